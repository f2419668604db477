" Asks a source of nvim-cmp or blink.cmp. The answer has the form of sprig#ask#lsp#answer()'s.
function! sprig#ask#bridge#answer(question, Reply) abort
  if sprig#buffer#cursor() != a:question.cursor
    return a:Reply([])
  endif
  call sprig#pending#start(a:Reply, {token -> luaeval('require("sprig.bridge").complete(_A[1], _A[2])', [token, a:question])})
endfunction
