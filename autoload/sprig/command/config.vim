function! sprig#command#config#run(args) abort
  call sprig#command#page('config', {})
endfunction
