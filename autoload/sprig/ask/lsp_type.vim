" Asks a language server about a postfix template's receiver. The next key cancels the question but
" not the request, whose result is kept for when the backend asks again with the same `key`.

let s:last = {'key': ''}

" The question is {key, method, cursor, timeout}. The answer lists each server's result as JSON.
function! sprig#ask#lsp_type#answer(args, Reply) abort
  if s:last.key !=# a:args.key
    let servers = sprig#ask#lsp#client#servers()
    let s:last = {'key': a:args.key, 'results': [], 'count': len(servers), 'replies': []}
    let [line, column] = a:args.cursor
    let before = getline(line + 1)
    let before = strpart(before, 0, sprig#wire#byte(before, column))
    for server in servers
      let position = {'line': line, 'character': sprig#ask#lsp#client#length(server, before)}
      call sprig#ask#lsp#client#request(server, a:args.method,
            \ json_encode({'textDocument': {'uri': server.uri}, 'position': position}),
            \ a:args.timeout, function('s:collect', [s:last]))
    endfor
  endif
  call add(s:last.replies, a:Reply)
  call s:deliver(s:last)
endfunction

function! s:collect(request, result) abort
  call add(a:request.results, a:result)
  call s:deliver(a:request)
endfunction

function! s:deliver(request) abort
  while len(a:request.results) == a:request.count && !empty(a:request.replies)
    call call(remove(a:request.replies, 0), [a:request.results])
  endwhile
endfunction
