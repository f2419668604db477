" :Sprig restart, which starts a new backend, and tries functions that froze the old one again.

function! sprig#command#restart#run(args) abort
  call sprig#host#restart()
  call sprig#config#blame([])
endfunction
