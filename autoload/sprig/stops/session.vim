" Vim's tab stops. Each is a text property, whose id is its place in s:session.stops.

highlight default link SprigTabStop Underlined
" Only the stop being edited grows by what is typed at its edges.
call prop_type_add('sprig_stop', {'highlight': 'SprigTabStop'})
call prop_type_add('sprig_stop_active', {'highlight': 'SprigTabStop', 'start_incl': 1, 'end_incl': 1})
let s:TYPES = ['sprig_stop', 'sprig_stop_active']
" The final position comes after every index.
let s:FINAL = v:numbermax

let s:session = {}

function! sprig#stops#session#start(stops, final) abort
  call s:stop()
  let stops = deepcopy(a:stops)
  let at = len(filter(copy(stops), {_, stop -> sprig#text#compare(stop.end, a:final) <= 0}))
  call insert(stops, {'index': s:FINAL, 'start': a:final, 'end': a:final}, at)
  call map(stops, {id, stop -> extend(stop, {'id': id + 1})})
  let s:session = {'buffer': bufnr(), 'stops': stops, 'active': {'index': 0}}
  augroup sprig_stops
    autocmd TextChanged,TextChangedI,TextChangedP,InsertLeave <buffer> call sprig#stops#session#update()
    autocmd CursorMovedI <buffer> call s:moved()
    autocmd BufLeave,BufUnload <buffer> call s:stop()
  augroup END
  call sprig#stops#session#jump(1)
endfunction

function! sprig#stops#session#active(direction) abort
  return !empty(s:session) && s:session.buffer == bufnr() && !empty(s:next(a:direction))
endfunction

function! sprig#stops#session#jump(direction) abort
  let stop = empty(s:session) ? {} : s:next(a:direction)
  if empty(stop)
    return
  endif
  let s:session.active = stop
  call call(stop.index == s:FINAL ? 's:stop' : 's:mark', [])
  call sprig#stops#visit(stop)
endfunction

" Finds where the stops are now, and copies the edited one's text to its mirrors.
function! sprig#stops#session#update() abort
  if empty(s:session) || s:session.buffer != bufnr() || s:session.tick == b:changedtick
    return
  endif
  " After an undo, the stops belong to text that is no longer there.
  if changenr() < s:session.change || !&modifiable || !s:locate()
    return s:stop()
  endif
  for source in [s:session.active] + reverse(copy(s:session.parents))
    for mirror in filter(copy(s:session.stops), {_, stop -> stop.index == source.index && stop isnot source})
      call s:write(mirror, sprig#text#get(bufnr(), source.start, source.end))
    endfor
  endfor
  call s:mark()
endfunction

" The first stop with the nearest index in that direction.
function! s:next(direction) abort
  let ahead = filter(copy(s:session.stops), {_, stop -> a:direction > 0
        \ ? stop.index > s:session.active.index : stop.index < s:session.active.index})
  let indices = map(copy(ahead), 'v:val.index')
  return get(ahead, index(indices, a:direction > 0 ? min(indices) : max(indices)), {})
endfunction

function! s:contains(outer, inner) abort
  return a:outer.id < a:inner.id && sprig#text#compare(a:inner.start, a:outer.end) < 0
        \ && sprig#text#compare(a:inner.end, a:outer.end) <= 0
endfunction

function! s:mark() abort
  call s:unmark()
  let active = s:session.active
  for stop in s:session.stops
    call prop_add(stop.start[0] + 1, stop.start[1] + 1,
          \ {'type': s:TYPES[stop is active], 'id': stop.id, 'end_lnum': stop.end[0] + 1, 'end_col': stop.end[1] + 1})
  endfor
  call extend(s:session, {'tick': b:changedtick, 'change': changenr(), 'count': line('$'),
        \ 'parents': filter(copy(s:session.stops), 's:contains(v:val, active)'),
        \ 'children': filter(copy(s:session.stops), 's:contains(active, v:val)')})
endfunction

" The lines that the stops can be on, given how many have come or gone since they were marked.
function! s:reach() abort
  let total = sprig#text#line_count(s:session.buffer)
  let slack = abs(total - get(s:session, 'count', total)) + 20
  let last = max(map(copy(s:session.stops), 'v:val.end[0]')) + 1
  return [min([total, max([1, s:session.stops[0].start[0] + 1 - slack])]), min([total, last + slack])]
endfunction

function! s:unmark() abort
  let [first, last] = s:reach()
  for type in s:TYPES
    call prop_remove({'type': type, 'bufnr': s:session.buffer, 'all': 1}, first, last)
  endfor
endfunction

" Returns whether the edited stop is still there.
function! s:locate() abort
  let [first, last] = s:reach()
  let found = {}
  for piece in prop_list(first, {'end_lnum': last, 'types': s:TYPES})
    let [line, width] = [piece.lnum - 1, len(getline(piece.lnum))]
    let found[piece.id] = {'start': get(found, piece.id, {'start': [line, min([piece.col - 1, width])]}).start,
          \ 'end': [line, min([piece.col - 1 + piece.length, width])]}
  endfor
  let active = s:session.active
  if !has_key(found, active.id)
    return 0
  endif
  call filter(s:session.stops, {_, stop -> has_key(found, stop.id)})
  call map(s:session.stops, {_, stop -> extend(stop, found[stop.id])})

  " Stops that touch the edited one may have ended up on its wrong side.
  for stop in s:session.stops
    if index(s:session.parents, stop) >= 0
      let [stop.start, stop.end] = [s:first(stop.start, active.start), s:last(stop.end, active.end)]
    elseif stop.id < active.id
      let [stop.start, stop.end] = [s:first(stop.start, active.start), s:first(stop.end, active.start)]
    elseif stop isnot active && index(s:session.children, stop) < 0
      let [stop.start, stop.end] = [s:last(stop.start, active.end), s:last(stop.end, active.end)]
    endif
  endfor
  return 1
endfunction

function! s:first(a, b) abort
  return sprig#text#compare(a:a, a:b) < 0 ? a:a : a:b
endfunction

function! s:last(a, b) abort
  return sprig#text#compare(a:a, a:b) > 0 ? a:a : a:b
endfunction

function! s:write(mirror, lines) abort
  let [start, end] = [a:mirror.start, a:mirror.end]
  if sprig#text#get(bufnr(), start, end) ==# a:lines
    return
  endif
  call sprig#apply#join_undo()
  call sprig#text#replace(bufnr(), start, end, a:lines)
  let a:mirror.end = sprig#text#end(start, a:lines)
  for stop in s:session.stops
    if stop.id > a:mirror.id
      let stop.start = sprig#text#follow(stop.start, end, a:mirror.end)
    endif
    if stop.id > a:mirror.id || (stop.id < a:mirror.id && sprig#text#compare(stop.end, start) > 0)
      let stop.end = sprig#text#follow(stop.end, end, a:mirror.end)
    endif
  endfor
endfunction

" Typing somewhere else ends the session.
function! s:moved() abort
  call sprig#stops#session#update()
  let here = [line('.') - 1, col('.') - 1]
  if !empty(s:session) && empty(filter(copy(s:session.stops), {_, stop -> stop.index != s:FINAL
        \ && sprig#text#compare(stop.start, here) <= 0 && sprig#text#compare(here, stop.end) <= 0}))
    call s:stop()
  endif
endfunction

function! s:stop() abort
  if !empty(s:session)
    for type in bufloaded(s:session.buffer) ? s:TYPES : []
      call prop_remove({'type': type, 'bufnr': s:session.buffer, 'all': 1})
    endfor
    autocmd! sprig_stops
    let s:session = {}
  endif
endfunction
