" Calls a:Chosen with one of a:offers, now or later, unless the user cancels.
function! sprig#action#chooser#open(offers, Chosen) abort
  let titles = map(copy(a:offers), 'v:val.title')
  let s:Pick = {number -> number >= 1 && number <= len(a:offers) ? a:Chosen(a:offers[number - 1]) : 0}
  if has('nvim')
    return v:lua.require'sprig.action'._choose(titles)
  endif
  let number = inputlist(['Node action:'] + map(titles, {index, title -> printf('%d: %s', index + 1, title)}))
  call sprig#action#chooser#pick(number)
endfunction

function! sprig#action#chooser#pick(number) abort
  " Or the list would stay on the screen, and ask for Enter.
  redraw
  call s:Pick(a:number)
endfunction
