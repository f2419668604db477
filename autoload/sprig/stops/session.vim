" The tab stops that are being filled in, from the first jump to the last.
"
" The session's `stops` are in order of position, and `active` is the one being edited. Each gains
" an `id` that rises in that order, its `text`, and the ids of the `parents` that it lies in.

" The final position comes after every index.
let s:FINAL = v:numbermax

let s:session = {}

function! sprig#stops#session#start(stops, final) abort
  call sprig#stops#session#stop()
  let stops = deepcopy(a:stops)
  let at = len(filter(copy(stops), {_, stop -> sprig#text#compare(stop.start, a:final) < 0 || stop.end == a:final}))
  call s:prepare(insert(stops, {'index': s:FINAL, 'start': a:final, 'end': a:final}, at))
  let s:session = {'buffer': bufnr(), 'stops': stops, 'active': {'index': 0}, 'is_behind': 0,
        \ 'has_mirrors': max(map(copy(stops), 'v:val.is_mirrored'))}
  augroup sprig_stops
    autocmd TextChanged,TextChangedI,TextChangedP <buffer> call sprig#stops#session#changed()
    autocmd InsertLeave <buffer> call sprig#stops#session#update(s:session.is_behind, 1)
    autocmd CursorMoved,CursorMovedI <buffer> call s:moved()
    autocmd BufLeave,BufUnload <buffer> call sprig#stops#session#stop()
  augroup END
  if !has('nvim')
    " Vim has no TextChanged between a timer's edit and the next key.
    let s:session.listener = listener_add({-> mode() ==# 's' && s:session.tick != b:changedtick
          \ ? feedkeys("\<Cmd>call sprig#stops#session#changed()\<CR>", 'in') : 0})
  endif
  let s:session.tick = b:changedtick
  call s:go(s:next(1))
endfunction

function! sprig#stops#session#active(direction) abort
  return s:is_here() && !empty(s:next(a:direction))
endfunction

function! sprig#stops#session#jump(direction) abort
  call sprig#stops#session#update(1)
  if sprig#stops#session#active(a:direction)
    call s:go(s:next(a:direction))
  endif
endfunction

" Finds where the stops are now, and copies the edited one's text to its mirrors.
function! sprig#stops#session#update(is_leaving = 0, is_typed = 0) abort
  if !s:is_here()
    return
  endif
  let has_changed = s:session.tick != b:changedtick
  if !&modifiable || (has_changed && !sprig#stops#ranges#update(s:session))
    call sprig#stops#session#stop()
  elseif has_changed || s:session.is_behind || a:is_leaving
    call sprig#stops#mirrors#update(s:session, a:is_leaving)
  endif
  if (a:is_leaving || a:is_typed) && s:is_here()
    call sprig#stops#mirrors#refuse_taken(s:session)
  endif
endfunction

" An edit elsewhere, such as a late import, moves a selected stop. Vim and Neovim 0.11 leave one end
" of the selection behind, so that the next key would replace all that lies between.
function! sprig#stops#session#changed() abort
  let before = s:is_here() ? [s:session.active.start, s:session.active.end] : []
  call sprig#stops#session#update()
  if s:is_here() && mode() ==# 's' && before != [s:session.active.start, s:session.active.end]
    call sprig#stops#visit(s:session.active)
  endif
endfunction

" Ends the session with its mirrors up to date.
function! sprig#stops#session#finish() abort
  try
    call sprig#stops#session#update(1)
  catch /:E565:/
    " The text is locked, as it is in an <expr> mapping.
  endtry
  call sprig#stops#session#stop()
endfunction

function! sprig#stops#session#stop() abort
  if empty(s:session)
    return
  elseif has_key(s:session, 'listener')
    call listener_remove(s:session.listener)
  endif
  if bufloaded(s:session.buffer)
    call sprig#stops#marks#clear(s:session.buffer)
  endif
  autocmd! sprig_stops
  let s:session = {}
endfunction

function! s:is_here() abort
  return !empty(s:session) && s:session.buffer == bufnr()
endfunction

function! s:prepare(stops) abort
  let [open, id, indices] = [[], 0, map(copy(a:stops), 'v:val.index')]
  for stop in a:stops
    let id += 1
    call filter(open, 'sprig#text#compare(stop.start, v:val.end) < 0 && sprig#text#compare(stop.end, v:val.end) <= 0')
    call map(open, "extend(v:val, {'has_children': 1})")
    call extend(stop, {'id': id, 'text': sprig#text#get(bufnr(), stop.start, stop.end), 'has_children': 0,
          \ 'parents': stop.index == s:FINAL ? [] : map(copy(open), 'v:val.id'), 'is_mirrored': count(indices, stop.index) > 1})
    call add(open, stop)
  endfor
  for stop in filter(copy(a:stops), "has_key(v:val, 'transform')")
    let stop.input = sprig#stops#mirrors#primary(a:stops, stop.index).text
  endfor
endfunction

" The stop to type in for the nearest index in that direction.
function! s:next(direction) abort
  let indices = filter(map(copy(s:session.stops), 'v:val.index'),
        \ a:direction > 0 ? 'v:val > s:session.active.index' : 'v:val < s:session.active.index')
  return empty(indices) ? {} : sprig#stops#mirrors#primary(s:session.stops, a:direction > 0 ? min(indices) : max(indices))
endfunction

function! s:go(stop) abort
  if a:stop.index == s:FINAL
    call sprig#stops#session#stop()
  else
    call s:activate(a:stop)
  endif
  call sprig#stops#visit(a:stop)
endfunction

function! s:activate(stop) abort
  let s:session.active = a:stop
  call sprig#stops#ranges#remember(s:session)
endfunction

function! s:holds_cursor(stop) abort
  let here = [line('.') - 1, col('.') - 1]
  return sprig#text#compare(a:stop.start, here) <= 0 && sprig#text#compare(here, a:stop.end) <= 0
endfunction

" In Insert mode, the stop that the cursor moves into becomes the edited one, and any other place
" ends the session. In Normal mode, mirrors end once the cursor is on a line without a stop.
function! s:moved() abort
  call sprig#stops#session#changed()
  if !s:is_here() || s:holds_cursor(s:session.active)
    return
  elseif mode() ==# 'i'
    call sprig#stops#session#update(1)
    let stops = filter(copy(get(s:session, 'stops', [])), "v:val.index != s:FINAL && !has_key(v:val, 'transform') && s:holds_cursor(v:val)")
    return empty(stops) ? sprig#stops#session#stop() : s:activate(stops[-1])
  elseif mode(1) ==# 'n' && s:session.has_mirrors
        \ && empty(filter(copy(s:session.stops), "v:val.start[0] < line('.') && line('.') <= v:val.end[0] + 1"))
    call sprig#stops#session#finish()
  endif
endfunction
