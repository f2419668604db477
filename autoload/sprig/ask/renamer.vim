" Whether a language server can rename in the current buffer.
function! sprig#ask#renamer#answer(args, Reply) abort
  call a:Reply(has('nvim') && luaeval('#vim.lsp.get_clients({ bufnr = 0, method = "textDocument/rename" })') > 0)
endfunction
