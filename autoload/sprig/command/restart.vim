function! sprig#command#restart#run(args) abort
  call sprig#host#restart()
endfunction
