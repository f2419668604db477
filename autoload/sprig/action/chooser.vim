" The list of actions at the cursor, with a preview of the marked one below it.

let s:MAX_WIDTH = 80
let s:MOVES = {'j': 1, "\<Down>": 1, "\<C-N>": 1, "\<Tab>": 1, 'k': -1, "\<Up>": -1, "\<C-P>": -1, "\<S-Tab>": -1}

highlight default link SprigPreviewAdded DiffAdd
highlight default link SprigPreviewRemoved DiffDelete

" Calls a:Chosen with one of a:offers, now or later, unless the user cancels.
function! sprig#action#chooser#open(offers, Chosen) abort
  let s:Pick = {number -> number >= 1 && number <= len(a:offers) ? a:Chosen(a:offers[number - 1]) : 0}
  if !has('nvim') || !luaeval("require('sprig.action')._choose(_A)", a:offers)
    call sprig#action#chooser#pick(s:ask(a:offers))
  endif
endfunction

function! sprig#action#chooser#pick(number) abort
  " Without a redraw, the list would stay on the screen, and ask for Enter.
  redraw
  call s:Pick(a:number)
endfunction

" The number of the chosen row, or 0. Digits move to their row, so 2<CR> takes the second.
function! s:ask(offers) abort
  let [number, digits, count_] = [1, '', len(a:offers)]
  let pages = map(copy(a:offers), {_, offer -> s:page(a:offers, offer)})
  let window = s:open(min([s:MAX_WIDTH, &columns - 4, max(map(flattennew(pages), 'strdisplaywidth(v:val)'))]),
        \ max(map(copy(pages), 'len(v:val)')))
  try
    while 1
      call s:show(window, pages[number - 1], number)
      let key = getcharstr()
      let digits = key !~# '^\d$' ? '' : str2nr(digits . key) <= count_ ? digits . key : key
      if !empty(digits)
        let number = str2nr(digits) <= count_ ? str2nr(digits) : 0
      elseif has_key(s:MOVES, key)
        let number = (number - 1 + s:MOVES[key] + count_) % count_ + 1
      elseif key ==# "\<LeftMouse>"
        return getmousepos().winid == window ? getmousepos().line : 0
      elseif index(["\<CR>", "\<NL>", ' '], key) >= 0
        return number
      elseif index(["\<Esc>", "\<C-C>", 'q', 'x', ''], key) >= 0
        return 0
      endif
    endwhile
  catch /^Vim:Interrupt$/
    return 0
  finally
    call call(has('nvim') ? 'nvim_win_close' : 'popup_close', [window, v:true])
  endtry
endfunction

function! s:page(offers, offer) abort
  let rows = map(copy(a:offers), {index, offer -> printf('%d: %s', index + 1, offer.title)})
  return rows + (empty(a:offer.preview) ? [] : [''] + a:offer.preview)
endfunction

" Opens the window on the side of the cursor that has room for the longest page.
function! s:open(width, height) abort
  let row = screenpos(0, line('.'), col('.')).row
  let [above, below] = [row - 1, &lines - &cmdheight - row]
  let is_below = below >= a:height + 2 || below >= above
  let height = max([1, min([a:height, (is_below ? below : above) - 2])])
  if has('nvim')
    let buffer = nvim_create_buf(v:false, v:true)
    call setbufvar(buffer, '&bufhidden', 'wipe')
    let window = nvim_open_win(buffer, v:false, {'relative': 'cursor', 'row': is_below, 'col': 0,
          \ 'anchor': is_below ? 'NW' : 'SW', 'width': a:width, 'height': height, 'style': 'minimal',
          \ 'border': 'single', 'title': ' Node action ', 'noautocmd': v:true})
    call setwinvar(window, '&wrap', 0)
  else
    let window = popup_create('', {'line': is_below ? 'cursor+1' : 'cursor-1', 'col': 'cursor',
          \ 'pos': is_below ? 'topleft' : 'botleft', 'minwidth': a:width, 'maxwidth': a:width,
          \ 'minheight': height, 'maxheight': height, 'border': [], 'title': ' Node action ', 'wrap': 0, 'scrollbar': 0})
  endif
  return window
endfunction

function! s:show(window, lines, number) abort
  if has('nvim')
    call nvim_buf_set_lines(winbufnr(a:window), 0, -1, v:true, a:lines)
  else
    call popup_settext(a:window, a:lines)
  endif
  call clearmatches(a:window)
  for [group, pattern] in [['PmenuSel', '^' . a:number . ': .*'], ['SprigPreviewAdded', '^+ .*'], ['SprigPreviewRemoved', '^- .*']]
    call matchadd(group, pattern, 10, -1, {'window': a:window})
  endfor
  call win_execute(a:window, printf('call cursor(%d, 1)', max([1, a:number])))
  redraw
endfunction
