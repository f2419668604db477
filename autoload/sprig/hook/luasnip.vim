" Previews and expands LuaSnip's snippets. Accepting one inserts only its trigger, for LuaSnip to expand.

function! sprig#hook#luasnip#accepted(args) abort
  call v:lua.require'sprig.luasnip'.expand(a:args.id)
endfunction

function! sprig#hook#luasnip#describe(args, Reply) abort
  call a:Reply(v:lua.require'sprig.luasnip'.describe(a:args.id))
endfunction
