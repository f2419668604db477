" LuaSnip's snippets for the cursor, as JSON.
function! sprig#ask#luasnip#answer(args, Reply) abort
  call a:Reply(v:lua.require'sprig.luasnip'.list(a:args.filetype))
endfunction
