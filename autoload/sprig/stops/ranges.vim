" Works out where a session's stops are after a change, and which of them can still be trusted.

" Notes the state of the buffer that the stops now fit.
function! sprig#stops#ranges#remember(session) abort
  call sprig#stops#marks#set(a:session.stops, a:session.active)
  call extend(a:session, {'tick': b:changedtick, 'change': changenr(), 'count': line('$'),
        \ 'around': s:around(a:session.active)})
endfunction

" Updates each stop's range and text. Returns whether the session can go on.
function! sprig#stops#ranges#update(session) abort
  let [active, found] = [a:session.active, sprig#stops#marks#get()]
  let [end, old] = [s:typed_end(a:session, get(found, active.id, {})), active.text]
  " After an undo, the stops belong to text that is no longer there.
  if (empty(end) && !has_key(found, active.id)) || changenr() < a:session.change
    return 0
  elseif !empty(end)
    call extend(found, s:shifted(a:session, end))
  endif
  call map(filter(a:session.stops, 'has_key(found, v:val.id)'), 'extend(v:val, found[v:val.id])')
  call s:exclude_lines_above(active)
  call filter(a:session.stops, {_, stop -> s:read(stop, active)})
  if !a:session.has_mirrors
    return 1
  endif
  " A command of Normal mode that changes other text shows that the user has moved on.
  return active.text ==# old ? mode(1) !=# 'n' : s:is_edit_inside(a:session, old)
endfunction

" The text before a stop and after it, on its lines.
function! s:around(stop) abort
  return [strpart(getline(a:stop.start[0] + 1), 0, a:stop.start[1]), strpart(getline(a:stop.end[0] + 1), a:stop.end[1])]
endfunction

" Where the edited stop ends now, if the user has typed between the same text as before. That is
" surer than a:mark: Vim misplaces properties as lines join, and loses them when a line is replaced.
function! s:typed_end(session, mark) abort
  let [start, tail] = [a:session.active.start, a:session.around[1]]
  " After a burst of keys, Insert mode may have ended already.
  let typed_at = mode() ==# 'i' ? '.' : "'^"
  let [added, cursor] = [line('$') - a:session.count, [line(typed_at) - 1, col(typed_at) - 1]]
  let last = a:session.active.end[0] + added
  let end = [last, len(getline(last + 1)) - len(tail)]
  let is_inside = mode() !=# 's' && sprig#text#compare(start, cursor) <= 0
        \ && (added ? cursor == end : sprig#text#compare(cursor, end) <= 0)
  let has_stayed = empty(a:mark) ? added <= 0 : a:mark.start[0] == start[0]
  return is_inside && has_stayed && s:around({'start': start, 'end': end}) ==# a:session.around ? end : []
endfunction

" The stops' ranges by id, once the edited one ends at a:end, if their text is indeed there.
function! s:shifted(session, end) abort
  let [active, ranges] = [a:session.active, {}]
  for stop in a:session.stops
    let is_edited = stop is active || index(active.parents, stop.id) >= 0
    let [start, end] = [stop.start, stop.end]
    if is_edited
      let end = sprig#text#follow(end, active.end, a:end)
    elseif stop.id > active.id && index(stop.parents, active.id) < 0
      let [start, end] = [sprig#text#follow(start, active.end, a:end), sprig#text#follow(end, active.end, a:end)]
    endif
    if is_edited || (end[0] < line('$') && end[1] <= len(getline(end[0] + 1)) && sprig#text#get(bufnr(), start, end) ==# stop.text)
      let ranges[stop.id] = {'start': start, 'end': end}
    endif
  endfor
  return ranges
endfunction

" An import that is put above a stop at the start of a line is not part of the stop.
function! s:exclude_lines_above(stop) abort
  let line = a:stop.end[0] - len(a:stop.text) + 1
  if a:stop.start[1] == 0 && line > a:stop.start[0] && sprig#text#get(bufnr(), [line, 0], a:stop.end) ==# a:stop.text
    let a:stop.start = [line, 0]
  endif
endfunction

" Reads a stop's text, and returns whether it is still a stop. One that was typed over with the
" stop around it is not. Nor is a mirror that something else has changed: it must keep that change.
function! s:read(stop, active) abort
  let [stop, active] = [a:stop, a:active]
  let is_edited = stop is active || index(active.parents, stop.id) >= 0
  let is_child = index(stop.parents, active.id) >= 0
  " Stops that touch the edited one may have ended up on its wrong side.
  if is_edited
    let [stop.start, stop.end] = [s:first(stop.start, active.start), s:last(stop.end, active.end)]
  elseif stop.id < active.id && stop.end[0] >= active.start[0]
    let [stop.start, stop.end] = [s:first(stop.start, active.start), s:first(stop.end, active.start)]
  elseif stop.id > active.id && stop.start[0] <= active.end[0] && !is_child
    let [stop.start, stop.end] = [s:last(stop.start, active.end), s:last(stop.end, active.end)]
  endif
  let [old, stop.text] = [stop.text, sprig#text#get(bufnr(), stop.start, stop.end)]
  return is_edited || stop.text ==# old || !(is_child || stop.is_mirrored)
endfunction

" Whether the edited stop changed by itself, and not with the text around it, as after `dd` or `cc`.
function! s:is_edit_inside(session, old) abort
  let [head, tail, old_head, old_tail] = map(s:around(a:session.active) + a:session.around, 'trim(v:val)')
  return strpart(head, len(head) - len(old_head)) ==# old_head && strpart(tail, 0, len(old_tail)) ==# old_tail
        \ && (a:session.active.text !=# [''] || a:session.count - line('$') < len(a:old))
endfunction

function! s:first(a, b) abort
  return sprig#text#compare(a:a, a:b) < 0 ? a:a : a:b
endfunction

function! s:last(a, b) abort
  return sprig#text#compare(a:a, a:b) > 0 ? a:a : a:b
endfunction
