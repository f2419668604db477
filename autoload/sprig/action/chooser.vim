" Calls a:Chosen with one of a:offers, now or later, unless the user cancels.
function! sprig#action#chooser#open(offers, Chosen) abort
  let titles = map(copy(a:offers), 'v:val.title')
  let s:Pick = {number -> number >= 1 && number <= len(a:offers) ? a:Chosen(a:offers[number - 1]) : 0}
  if has('nvim')
    return v:lua.require'sprig.action'._choose(titles)
  endif
  let rows = map(titles, {index, title -> printf('%d: %s', index + 1, title)})
  if sprig#host#name() !=# 'denops'
    return sprig#action#chooser#pick(inputlist(['Node action:'] + rows))
  endif
  " denops redraws the screen after a reply, which would wipe inputlist()'s rows.
  call popup_menu(rows, {'title': ' Node action ', 'pos': 'topleft', 'line': 'cursor+1', 'col': 'cursor',
        \ 'filter': function('s:filter', [{'digits': ''}]), 'callback': {_, number -> s:Pick(number)}})
endfunction

function! sprig#action#chooser#pick(number) abort
  " Or the list would stay on the screen, and ask for Enter.
  redraw
  call s:Pick(a:number)
endfunction

" A number moves to its row, so that the keys for inputlist(), such as 2<CR>, work here too.
function! s:filter(typed, popup, key) abort
  if a:key =~# '^\d$'
    let digits = a:typed.digits . a:key
    let a:typed.digits = str2nr(digits) <= line('$', a:popup) ? digits : a:key
    call win_execute(a:popup, printf('call cursor(%d, 1)', str2nr(a:typed.digits)))
    return 1
  endif
  let a:typed.digits = ''
  return popup_filter_menu(a:popup, a:key ==# 'q' ? "\<Esc>" : a:key)
endfunction
