function! sprig#command#restart#run(args) abort
  call sprig#host#restart()
  call sprig#config#blame([])
endfunction
