function! sprig#command#inspect#run(args) abort
  call sprig#command#page('inspect', {'cursor': sprig#buffer#cursor()})
endfunction
