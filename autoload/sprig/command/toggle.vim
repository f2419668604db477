" :Sprig toggle, which joins a node that spans lines, and splits any other.

function! sprig#command#toggle#run(args) abort
  call sprig#action#_command(['toggle'], a:args)
endfunction

function! sprig#command#toggle#complete(lead, before) abort
  return empty(a:before) && stridx('recursive', a:lead) == 0 ? ['recursive'] : []
endfunction
