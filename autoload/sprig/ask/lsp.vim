" Asks the buffer's language servers for the items at the cursor.

let [s:INVOKED, s:TRIGGER_CHARACTER] = [1, 2]
" The requests for the last keystroke.
let s:open = {'place': [], 'tokens': []}

" The answer lists {server, result}. Unless `invoked`, only a server that has `character` for a
" trigger is asked.
function! sprig#ask#lsp#answer(args, Reply) abort
  let place = [bufnr(), b:changedtick, getpos('.')]
  if s:open.place != place
    for token in s:open.tokens
      call sprig#ask#lsp#client#cancel(token)
    endfor
    let s:open = {'place': place, 'tokens': []}
  endif
  let servers = filter(sprig#ask#lsp#client#servers(), {_, server -> s:is_wanted(server, a:args)})
  if empty(servers) || sprig#buffer#cursor() != a:args.cursor
    return a:Reply([])
  endif
  let answers = map(copy(servers), {_, server -> {'server': server}})
  for answer in answers
    call add(s:open.tokens, sprig#ask#lsp#client#request(answer.server, 'textDocument/completion',
          \ json_encode(s:params(answer.server, a:args)), a:args.timeout, function('s:collect', [answers, answer, a:Reply])))
  endfor
endfunction

function! s:is_wanted(server, args) abort
  return (empty(a:args.servers) || index(a:args.servers, a:server.name) >= 0)
        \ && (a:args.invoked || index(a:server.triggers, a:args.character) >= 0)
endfunction

function! s:params(server, args) abort
  let character = sprig#ask#lsp#client#length(a:server, strpart(getline('.'), 0, col('.') - 1))
  return {'textDocument': {'uri': a:server.uri}, 'position': {'line': line('.') - 1, 'character': character},
        \ 'context': a:args.invoked ? {'triggerKind': s:INVOKED}
        \   : {'triggerKind': s:TRIGGER_CHARACTER, 'triggerCharacter': a:args.character}}
endfunction

function! s:collect(answers, answer, Reply, result) abort
  let a:answer.result = a:result
  if empty(filter(copy(a:answers), '!has_key(v:val, "result")'))
    call a:Reply(a:answers)
  endif
endfunction
