" Runs the effects of an action that was accepted from a menu.
function! sprig#hook#action#accepted(effects) abort
  call sprig#action#effects#run(bufnr(), a:effects)
endfunction
