" Tab stops. A stop is as in WireEdit (hosts/protocol.ts), with points as in text.vim.

" The cursor ends at a:final, after the last of a:stops.
function! sprig#stops#start(stops, final) abort
  " An empty stop at the start of another comes before it, and is not part of it.
  call sort(a:stops, {a, b -> a.start != b.start ? sprig#text#compare(a.start, b.start) : (b.start == b.end) - (a.start == a.end)})
  if has('nvim')
    call v:lua.require'sprig.stops'.take_over()
  endif
  call sprig#stops#session#start(a:stops, a:final)
  let b:_sprig_stops = 1
endfunction

" Whether there is a stop to jump to, forwards (1) or backwards (-1). In Neovim, these two
" functions also serve a snippet that vim.snippet has expanded.
function! sprig#stops#active(direction = 1) abort
  if has('nvim')
    return luaeval('vim.snippet.active({direction = _A})', a:direction) ? 1 : 0
  endif
  return sprig#stops#session#active(a:direction)
endfunction

function! sprig#stops#jump(direction) abort
  if !sprig#stops#active(a:direction)
    return
  elseif mode(1) ==# 'ic'
    call feedkeys(printf("\<C-X>\<C-Z>\<Cmd>call sprig#stops#jump(%d)\<CR>", a:direction), 'in')
  elseif sprig#stops#session#active(a:direction)
    call sprig#stops#session#jump(a:direction)
  else
    call v:lua.vim.snippet.jump(a:direction)
  endif
endfunction

" Brings mirrors up to date now. The events that do so skip keys typed in a burst.
function! sprig#stops#mirror() abort
  call sprig#stops#session#update()
endfunction

" Selects a stop's text, or types at its end if it has none or has choices.
function! sprig#stops#visit(stop) abort
  let [start, end] = [a:stop.start, a:stop.end]
  " Typing over a selection in a closed fold would replace the whole fold.
  if foldclosed(start[0] + 1) >= 0 || foldclosed(end[0] + 1) >= 0
    execute printf('%d,%dfoldopen!', start[0] + 1, end[0] + 1)
  endif
  call cursor(end[0] + 1, end[1] + 1)
  if start != end && empty(get(a:stop, 'choices'))
    let last = &selection ==# 'exclusive' ? end
          \ : end[1] > 0 ? [end[0], end[1] - 1] : [end[0] - 1, len(getline(end[0]))]
    let keys = "\<C-\>\<C-N>" . s:move(start) . 'gh' . s:move(last) . "\<C-R>_"
  elseif mode() ==# 'i'
    let keys = "\<C-G>u"
  else
    let keys = "\<C-\>\<C-N>" . s:move([end[0], max([0, end[1] - 1])]) . (end[1] > 0 ? 'a' : 'i')
  endif
  if !empty(get(a:stop, 'choices')) && start[0] == end[0]
    let s:choosing = a:stop
    let keys .= "\<Cmd>call sprig#stops#choose()\<CR>"
  endif
  call feedkeys(keys, 'in')
endfunction

function! sprig#stops#choose() abort
  let start = s:choosing.start[1]
  let items = map(copy(s:choosing.choices), {_, text -> {'label': text, 'word': text, 'kind': '', 'start': start}})
  call sprig#menu#popup#show({'choices': 1, 'text': getline('.'), 'items': items})
endfunction

function! s:move(point) abort
  return printf("\<Cmd>call cursor(%d, %d)\<CR>", a:point[0] + 1, a:point[1] + 1)
endfunction
