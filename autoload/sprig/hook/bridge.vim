" An item of another menu's source is resolved by that source, and then treated as a language
" server's. The arguments are those of autoload/sprig/hook/lsp.vim.

function! sprig#hook#bridge#describe(args, Reply) abort
  call s:ask('resolve', a:args, {resolved -> sprig#hook#lsp#describe(resolved, a:Reply)})
endfunction

function! sprig#hook#bridge#accepted(args) abort
  call s:ask('accept', a:args, function('s:accepted', [bufnr(), getline(1, a:args.line)]))
endfunction

" The item's additional edits are dropped if the lines above it have changed meanwhile.
function! s:accepted(buffer, above, resolved) abort
  if bufnr() == a:buffer && getline(1, a:resolved.line) ==# a:above
    call sprig#hook#lsp#accepted(a:resolved)
  endif
endfunction

" a:Callback gets a:args with the resolved item.
function! s:ask(method, args, Callback) abort
  call sprig#pending#start(function('s:answered', [a:args, a:Callback]),
        \ {token -> luaeval('require("sprig.bridge")[_A[1]](_A[2], _A[3])', [a:method, token, a:args.item])}, {'lasting': 1})
endfunction

function! s:answered(args, Callback, item, error) abort
  if !empty(a:error)
    call sprig#message#show('error', printf('the source %s failed: %s', a:args.server.id, a:error))
  endif
  let server = extend({'resolves': 0}, a:args.server, 'keep')
  call a:Callback(extend({'server': server, 'item': empty(a:item) ? a:args.item : a:item}, a:args, 'keep'))
endfunction
