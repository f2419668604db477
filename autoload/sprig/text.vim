" Reads and replaces text in any loaded buffer. A point is [line, byte], both from 0.

function! sprig#text#line(buffer, line) abort
  return get(getbufline(a:buffer, a:line + 1), 0, '')
endfunction

function! sprig#text#line_count(buffer) abort
  return a:buffer == bufnr() ? line('$') : getbufinfo(a:buffer)[0].linecount
endfunction

function! sprig#text#get(buffer, start, end) abort
  let lines = getbufline(a:buffer, a:start[0] + 1, a:end[0] + 1)
  let lines[-1] = strpart(lines[-1], 0, a:end[1])
  let lines[0] = strpart(lines[0], a:start[1])
  return lines
endfunction

" Negative if a:a comes first, and 0 if they are the same.
function! sprig#text#compare(a, b) abort
  return a:a[0] != a:b[0] ? a:a[0] - a:b[0] : a:a[1] - a:b[1]
endfunction

" Where a:lines end, when they start at a:start.
function! sprig#text#end(start, lines) abort
  return [a:start[0] + len(a:lines) - 1, len(a:lines[-1]) + (len(a:lines) == 1 ? a:start[1] : 0)]
endfunction

" Where a:point moves to when a change that ended at a:end now ends at a:new_end.
function! sprig#text#follow(point, end, new_end) abort
  if sprig#text#compare(a:point, a:end) < 0
    return sprig#text#compare(a:point, a:new_end) < 0 ? a:point : a:new_end
  endif
  return [a:point[0] + a:new_end[0] - a:end[0],
        \ a:point[1] + (a:point[0] == a:end[0] ? a:new_end[1] - a:end[1] : 0)]
endfunction

" Replaces a range by a:lines. Marks, extmarks, text properties and the cursor stay with the text
" around it.
function! sprig#text#replace(buffer, start, end, lines) abort
  let new_end = sprig#text#end(a:start, a:lines)
  let marks = filter(getmarklist(a:buffer) + getmarklist(), {_, mark -> mark.pos[0] == a:buffer
        \ && mark.pos[1] > a:start[0] && mark.pos[1] <= a:end[0] + 1 && mark.mark =~# '\a'})
  let cursor = [line('.') - 1, col('.') - 1]
  if has('nvim')
    call nvim_buf_set_text(a:buffer, a:start[0], a:start[1], a:end[0], a:end[1], a:lines)
  else
    let properties = sprig#properties#around(a:buffer, a:start, a:end, new_end)
    call s:set_lines(a:buffer, a:start, a:end, copy(a:lines))
    call sprig#properties#restore(a:buffer, properties)
  endif
  for mark in marks
    let [line, byte] = sprig#text#follow([mark.pos[1] - 1, mark.pos[2] - 1], a:end, new_end)
    call setpos(mark.mark, [a:buffer, line + 1, byte + 1, 0])
  endfor
  if a:buffer == bufnr()
    let [line, byte] = sprig#text#follow(cursor, a:end, new_end)
    call cursor(line + 1, byte + 1)
  endif
endfunction

function! s:set_lines(buffer, start, end, lines) abort
  let a:lines[0] = strpart(sprig#text#line(a:buffer, a:start[0]), 0, a:start[1]) . a:lines[0]
  let a:lines[-1] .= strpart(sprig#text#line(a:buffer, a:end[0]), a:end[1])
  let old = a:end[0] - a:start[0] + 1
  let kept = min([old, len(a:lines)])
  call setbufline(a:buffer, a:start[0] + 1, a:lines[: kept - 1])
  if old > kept
    silent call deletebufline(a:buffer, a:start[0] + kept + 1, a:end[0] + 1)
  elseif len(a:lines) > kept
    call appendbufline(a:buffer, a:start[0] + kept, a:lines[kept :])
  endif
endfunction
