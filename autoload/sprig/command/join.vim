" :Sprig join, which puts the node at the cursor on one line.

function! sprig#command#join#run(args) abort
  call sprig#action#_command(['join'], a:args)
endfunction

function! sprig#command#join#complete(lead, before) abort
  return empty(a:before) && stridx('recursive', a:lead) == 0 ? ['recursive'] : []
endfunction
