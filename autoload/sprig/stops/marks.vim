" Highlights tab stops and has the editor move them with the text: as extmarks in Neovim, and as
" text properties in Vim. Only the stop being edited grows by what is typed at its edges.

if has('nvim')
  let s:NAMESPACE = nvim_create_namespace('sprig_stops')
  let s:GROUPS = ['SnippetTabstop', hlexists('SnippetTabstopActive') ? 'SnippetTabstopActive' : 'SnippetTabstop']
else
  highlight default link SprigTabStop Underlined
  call prop_type_add('sprig_stop', {'highlight': 'SprigTabStop'})
  call prop_type_add('sprig_stop_active', {'highlight': 'SprigTabStop', 'start_incl': 1, 'end_incl': 1})
  let s:TYPES = ['sprig_stop', 'sprig_stop_active']
endif

" Vim looks for properties line by line, so the search is kept to the marked lines and this many more.
let s:MARGIN = 20
" The first and last marked line, and the buffer's line count then.
let s:marked = [1, 1, 1]

function! sprig#stops#marks#set(stops, active) abort
  call sprig#stops#marks#lift()
  if has('nvim')
    for stop in a:stops
      call nvim_buf_set_extmark(0, s:NAMESPACE, stop.start[0], stop.start[1], {
            \ 'id': stop.id, 'end_row': stop.end[0], 'end_col': stop.end[1], 'hl_group': s:GROUPS[stop.index == a:active.index],
            \ 'right_gravity': stop is a:active ? v:false : v:true, 'end_right_gravity': stop is a:active ? v:true : v:false})
    endfor
    return
  endif
  " Vim reports an internal error when a line of a property that spans lines is replaced.
  for stop in a:stops
    for line in range(stop.start[0], stop.end[0])
      let [from, to] = [line == stop.start[0] ? stop.start[1] : 0, line == stop.end[0] ? stop.end[1] : len(getline(line + 1))]
      call prop_add(line + 1, from + 1, {'type': s:TYPES[stop is a:active], 'id': stop.id, 'length': to - from})
    endfor
  endfor
  let s:marked = [a:stops[0].start[0] + 1, max(map(copy(a:stops), 'v:val.end[0]')) + 1, line('$')]
endfunction

" The `start` and `end` of each stop that is still there, by its id.
function! sprig#stops#marks#get() abort
  let found = {}
  if has('nvim')
    for [id, line, byte, details] in nvim_buf_get_extmarks(0, s:NAMESPACE, 0, -1, {'details': v:true})
      " Text that is inserted at an empty stop puts its start after its end.
      let [start, end] = [[line, byte], [details.end_row, details.end_col]]
      let end = sprig#text#compare(start, end) > 0 ? start : end
      if end[0] < line('$') && byte <= len(getline(line + 1)) && end[1] <= len(getline(end[0] + 1))
        let found[id] = {'start': start, 'end': end}
      endif
    endfor
    return found
  endif
  let [first, last] = s:lines_to_search()
  for piece in prop_list(first, {'end_lnum': last, 'types': s:TYPES})
    let [line, width] = [piece.lnum - 1, len(getline(piece.lnum))]
    let found[piece.id] = {'start': get(found, piece.id, {'start': [line, min([piece.col - 1, width])]}).start,
          \ 'end': [line, min([piece.col - 1 + piece.length, width])]}
  endfor
  return found
endfunction

" Takes the marks off until the next sprig#stops#marks#set().
function! sprig#stops#marks#lift() abort
  if has('nvim')
    return sprig#stops#marks#clear(bufnr())
  endif
  let [first, last] = s:lines_to_search()
  for type in s:TYPES
    call prop_remove({'type': type, 'all': 1}, first, last)
  endfor
endfunction

function! sprig#stops#marks#clear(buffer) abort
  if has('nvim')
    return nvim_buf_clear_namespace(a:buffer, s:NAMESPACE, 0, -1)
  endif
  for type in s:TYPES
    call prop_remove({'type': type, 'bufnr': a:buffer, 'all': 1})
  endfor
endfunction

function! s:lines_to_search() abort
  let [first, last, total] = s:marked
  let margin = abs(line('$') - total) + s:MARGIN
  return [min([line('$'), max([1, first - margin])]), min([line('$'), last + margin])]
endfunction
