" Copies a stop's text to the other stops with its index, through their transforms if they have any.

" How long the backend may take for transforms: after a key, and when the stop is left.
let s:TYPING_MS = 100
let s:LEAVING_MS = 2000

" Sets `is_behind` in the session if some mirror must wait for a later call.
function! sprig#stops#mirrors#update(session, is_leaving) abort
  let a:session.is_behind = 0
  call sprig#stops#marks#lift()
  call s:copy(a:session, [a:session.active] + s:parents(a:session, a:session.active))
  call sprig#stops#ranges#remember(a:session)
  call s:transform(a:session, a:is_leaving)
endfunction

" A name that is in use would silently change the code's meaning, so the stop gets its first one back.
function! sprig#stops#mirrors#refuse_taken(session) abort
  let [active, name] = [a:session.active, trim(join(a:session.active.text))]
  for stop in filter(copy(a:session.stops), "v:val.index == active.index && has_key(v:val, 'taken')")
    if name !=# stop.taken.instead && index(stop.taken.names, name) >= 0
      call sprig#stops#marks#lift()
      let was_inside = line('.') - 1 == active.end[0] && col('.') > active.start[1] && col('.') <= active.end[1] + 1
      call s:write(a:session, active, [stop.taken.instead])
      if was_inside
        call cursor(active.end[0] + 1, active.end[1] + (mode() ==# 'i'))
      endif
      call sprig#stops#mirrors#update(a:session, 0)
      call sprig#message#show('warn', printf('`%s` is taken here, so the name is still `%s`', name, stop.taken.instead))
    endif
  endfor
endfunction

" The stop that the user types in for this index. Transforms only follow, unless there is no other.
function! sprig#stops#mirrors#primary(stops, index) abort
  let stops = filter(copy(a:stops), 'v:val.index == a:index')
  let ranks = map(copy(stops), "has_key(v:val, 'transform') ? 2 : !get(v:val, 'primary')")
  return get(stops, index(ranks, min(ranks)), {})
endfunction

" Innermost first.
function! s:parents(session, stop) abort
  return empty(a:stop.parents) ? [] : reverse(filter(copy(a:session.stops), 'index(a:stop.parents, v:val.id) >= 0'))
endfunction

" Writing a mirror changes the stops around it, whose own mirrors follow in turn.
function! s:copy(session, sources) abort
  let done = {}
  while !empty(a:sources)
    let source = remove(a:sources, 0)
    let source.text = sprig#text#get(bufnr(), source.start, source.end)
    if !has_key(done, source.index)
      let done[source.index] = 1
      for mirror in filter(copy(a:session.stops), "v:val.index == source.index && !has_key(v:val, 'transform')")
        if mirror.text !=# source.text && s:write(a:session, mirror, source.text)
          call extend(a:sources, s:parents(a:session, mirror))
        endif
      endfor
    endif
  endwhile
endfunction

" Patterns are JavaScript's, so the backend applies them. A stop's `input` is what it was last made from.
function! s:transform(session, is_leaving) abort
  let [active, due] = [a:session.active, []]
  for stop in filter(copy(a:session.stops), "has_key(v:val, 'transform') && (v:val isnot active || a:is_leaving)")
    let source = stop.index == active.index ? active : sprig#stops#mirrors#primary(a:session.stops, stop.index)
    if source.text !=# stop.input && (source is active || !has_key(source, 'transform'))
      call add(due, [stop, source.text])
    endif
  endfor
  if empty(due)
    return
  endif
  let jobs = map(copy(due), "{'transform': v:val[0].transform, 'lines': sprig#wire#encode(v:val[1])}")
  let results = sprig#rpc#call('transform', {'jobs': jobs}, a:is_leaving ? s:LEAVING_MS : s:TYPING_MS,
        \ {'buffers': [], 'wait': a:is_leaving})
  " Timers run during the wait, and may have changed the text.
  if results is v:null || [bufnr(), b:changedtick] != [a:session.buffer, a:session.tick]
    let a:session.is_behind = 1
    return
  endif
  call sprig#stops#marks#lift()
  for [stop, input] in due
    if s:write(a:session, stop, map(remove(results, 0), 'sprig#wire#decode(v:val)'))
      let stop.input = stop is active ? stop.text : input
      call s:copy(a:session, s:parents(a:session, stop))
    endif
  endfor
  call sprig#stops#ranges#remember(a:session)
endfunction

" Returns whether the mirror now holds a:lines.
function! s:write(session, mirror, lines) abort
  let [mirror, stops, end] = [a:mirror, a:session.stops, a:mirror.end]
  if mirror.text ==# a:lines
    return 1
  elseif s:disturbs_menu(mirror)
    let a:session.is_behind = 1
    return 0
  endif
  call sprig#apply#join_undo()
  let cursor = [line('.'), col('.')]
  call sprig#text#replace(bufnr(), mirror.start, end, a:lines)
  if mirror.id > a:session.active.id && cursor == [mirror.start[0] + 1, mirror.start[1] + 1]
    " An empty mirror right after the cursor would take the cursor with it.
    call cursor(cursor)
  endif
  let [mirror.end, mirror.text] = [sprig#text#end(mirror.start, a:lines), a:lines]
  if mirror.has_children
    call filter(stops, 'index(v:val.parents, mirror.id) < 0')
  endif
  for parent in s:parents(a:session, mirror)
    let parent.end = sprig#text#follow(parent.end, end, mirror.end)
  endfor
  for stop in stops[index(stops, mirror) + 1 :]
    if stop.start[0] > end[0] && mirror.end[0] == end[0]
      break
    endif
    let [stop.start, stop.end] = [sprig#text#follow(stop.start, end, mirror.end), sprig#text#follow(stop.end, end, mirror.end)]
  endfor
  return 1
endfunction

" A selected item is dropped if other text changes before it is accepted. And the editor's menu
" replaces text from the column where it opened, which a mirror before the cursor would move.
function! s:disturbs_menu(mirror) abort
  return pumvisible() && (complete_info(['selected']).selected >= 0
        \ || (a:mirror.end[0] == line('.') - 1 && a:mirror.end[1] < col('.')))
endfunction
