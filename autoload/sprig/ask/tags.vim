" The tag files of the current buffer.
function! sprig#ask#tags#answer(args, Reply) abort
  call a:Reply(sprig#wire#encode(map(tagfiles(), 'fnamemodify(v:val, ":p")')))
endfunction
