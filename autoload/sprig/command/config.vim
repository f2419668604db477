" :Sprig config, which shows the configuration in force.

function! sprig#command#config#run(args) abort
  call sprig#command#page('config', {})
endfunction
