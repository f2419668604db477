" The variables of VS Code's snippets that only the editor knows.
function! sprig#ask#variables#answer(args, Reply) abort
  let [open, close] = map(split(&commentstring . '%s', '%s', 1)[: 1], 'trim(v:val)')
  let has_block = &comments =~# ':/\*' && close !=# '*/'
  let values = {
        \ 'WORKSPACE_FOLDER': getcwd(),
        \ 'WORKSPACE_NAME': fnamemodify(getcwd(), ':t'),
        \ 'RELATIVE_FILEPATH': expand('%:.'),
        \ 'LINE_COMMENT': close ==# '*/' && &comments =~# '://' ? '//' : open,
        \ 'BLOCK_COMMENT_START': has_block ? '/*' : open,
        \ 'BLOCK_COMMENT_END': has_block ? '*/' : close}
  call a:Reply(map(values, 'sprig#wire#encode([v:val])[0]'))
endfunction
