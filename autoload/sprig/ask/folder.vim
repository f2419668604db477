" The working folder of the current window.
function! sprig#ask#folder#answer(args, Reply) abort
  call a:Reply(sprig#wire#encode([getcwd()])[0])
endfunction
