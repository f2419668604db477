" Asks the language servers about a postfix template's receiver. The next key cancels the question but
" not the request, whose result is kept for when the backend asks the same again.

" The requests made for the dot that was typed last. `ticket` is the backend's id for that dot.
let [s:ticket, s:requests] = ['', {}]

" The question has a `method`, a `timeout`, and either a `cursor` or a `uri` and a `position`.
" The answer lists each server's result as JSON.
function! sprig#ask#lsp_type#answer(args, Reply) abort
  if s:ticket !=# a:args.ticket
    let [s:ticket, s:requests] = [a:args.ticket, {}]
  endif
  let key = a:args.method . string(get(a:args, 'cursor', get(a:args, 'uri')))
  if !has_key(s:requests, key)
    let servers = sprig#ask#lsp#client#servers()
    let s:requests[key] = {'results': [], 'count': len(servers), 'replies': []}
    for server in servers
      call sprig#ask#lsp#client#request(server, a:args.method, json_encode(s:params(server, a:args)),
            \ a:args.timeout, function('s:collect', [s:requests[key]]))
    endfor
  endif
  call add(s:requests[key].replies, a:Reply)
  call s:deliver(s:requests[key])
endfunction

function! s:params(server, args) abort
  if has_key(a:args, 'uri')
    return {'textDocument': {'uri': a:args.uri}, 'position': a:args.position}
  endif
  let [row, column] = a:args.cursor
  let line = getline(row + 1)
  let character = sprig#ask#lsp#client#length(a:server, strpart(line, 0, sprig#wire#byte(line, column)))
  return {'textDocument': {'uri': a:server.uri}, 'position': {'line': row, 'character': character}}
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
