" :Sprig split, which spreads the node at the cursor over lines.

function! sprig#command#split#run(args) abort
  call sprig#action#_command(['split'], a:args)
endfunction

function! sprig#command#split#complete(lead, before) abort
  return empty(a:before) && stridx('recursive', a:lead) == 0 ? ['recursive'] : []
endfunction
