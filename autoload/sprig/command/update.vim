" :Sprig update, which brings grammars to their pinned versions.

function! sprig#command#update#run(args) abort
  call sprig#command#install#start('update', a:args)
endfunction

function! sprig#command#update#complete(lead, before) abort
  return sprig#command#install#complete(a:lead, a:before)
endfunction
