" The one step by which every feature changes a buffer.

" Applies a WireEdit as one undo step, or with `join` as part of the last one.
" Returns whether it did: an edit made for another state of the buffer is dropped.
function! sprig#apply#edit(buffer, edit, options = {}) abort
  let buffer = a:buffer == 0 ? bufnr() : a:buffer
  if !bufloaded(buffer) || getbufvar(buffer, 'changedtick') != a:edit.tick
    return 0
  elseif !getbufvar(buffer, '&modifiable')
    call sprig#message#show('warn', "the buffer cannot be changed: 'modifiable' is off")
    return 0
  endif
  let changes = map(copy(a:edit.changes), {_, change -> s:located(buffer, change)})
  if !empty(filter(copy(changes), {_, change -> !s:fits(buffer, change)}))
    return 0
  endif

  if !get(a:options, 'join', 0)
    call sprig#apply#break_undo(buffer)
  elseif buffer == bufnr() && !empty(changes)
    call sprig#apply#join_undo()
  endif
  try
    for change in changes
      call sprig#text#replace(buffer, change.start, change.end, map(copy(change.lines), 'sprig#wire#decode(v:val)'))
    endfor
  catch /E565:/
    " The text is locked, as it is in an <expr> mapping.
    return 0
  endtry
  if buffer == bufnr()
    call s:place_cursor(buffer, a:edit)
  endif
  return 1
endfunction

" Setting 'undolevels' closes the undo step, in any mode.
function! sprig#apply#break_undo(buffer) abort
  if a:buffer == bufnr()
    noautocmd let &l:undolevels = &l:undolevels
  else
    noautocmd call setbufvar(a:buffer, '&undolevels', getbufvar(a:buffer, '&l:undolevels'))
  endif
endfunction

" Straight after an undo there is no step to join.
function! sprig#apply#join_undo() abort
  try
    undojoin
  catch /:E790:/
  endtry
endfunction

function! s:place_cursor(buffer, edit) abort
  let final = has_key(a:edit, 'cursor') ? s:point(a:buffer, a:edit.cursor) : []
  if !empty(final)
    call cursor(final[0] + 1, final[1] + 1)
    if foldclosed('.') >= 0
      execute '.foldopen!'
    endif
  endif
  let stops = map(copy(get(a:edit, 'stops', [])), {_, stop -> s:located(a:buffer, stop)})
  if !empty(stops)
    call sprig#stops#start(stops, empty(final) ? stops[-1].end : final)
  elseif mode() ==# 'i' && !empty(a:edit.changes)
    " Insert mode assumes that the cursor's line is saved for undo. An empty change saves it.
    let here = [line('.') - 1, col('.') - 1]
    call sprig#text#replace(a:buffer, here, here, [''])
  endif
endfunction

function! s:point(buffer, point) abort
  return [a:point[0], sprig#wire#byte(sprig#text#line(a:buffer, a:point[0]), a:point[1])]
endfunction

function! s:located(buffer, range) abort
  return extend({'start': s:point(a:buffer, a:range.start), 'end': s:point(a:buffer, a:range.end)}, a:range, 'keep')
endfunction

" Whether a change lies inside the buffer, and can be made without loss.
function! s:fits(buffer, change) abort
  for [line, byte] in [a:change.start, a:change.end]
    if line < 0 || line >= sprig#text#line_count(a:buffer) || byte < 0 || byte > len(sprig#text#line(a:buffer, line))
      return 0
    endif
  endfor
  " In other encodings the backend saw a stand-in for NUL, and would write that back.
  return sprig#text#compare(a:change.start, a:change.end) <= 0 && (&encoding ==# 'utf-8'
        \ || stridx(join(sprig#text#get(a:buffer, a:change.start, a:change.end)), "\n") < 0)
endfunction
