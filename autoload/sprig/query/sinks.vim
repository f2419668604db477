" The editor's half of each sink. Each takes the backend's result, adds what
" the user should hear to a:report, and gives the value of the search.

function! sprig#query#sinks#value(result, report) abort
  return a:result.value
endfunction

function! sprig#query#sinks#print(result, report) abort
  let lines = s:decoded(a:result.lines)
  if len(lines) > 1
    call sprig#query#sinks#when_free({-> sprig#message#page(lines)})
  else
    call sprig#message#show('info', get(lines, 0, 'nothing was found'))
  endif
  return lines
endfunction

function! sprig#query#sinks#yank(result, report) abort
  let lines = s:decoded(a:result.lines)
  let registers = !empty(a:result.register) ? [a:result.register]
        \ : ['"'] + (&clipboard =~# 'unnamedplus' ? ['+'] : &clipboard =~# 'unnamed' ? ['*'] : [])
  for register in empty(lines) ? [] : registers
    call setreg(register, lines, len(lines) > 1 ? 'l' : 'c')
  endfor
  call s:say(a:report, len(lines), 'line', 'yanked')
  return lines
endfunction

function! sprig#query#sinks#highlight(result, report) abort
  call sprig#query#highlight#reset(a:result.group)
  let total = 0
  for part in s:unchanged(a:result.buffers, a:report)
    call sprig#query#highlight#add(part.buffer, a:result.group, s:ranges(part))
    let total += len(part.ranges)
  endfor
  return s:say(a:report, total, 'node', 'highlighted')
endfunction

function! sprig#query#sinks#quickfix(result, report) abort
  let items = []
  for part in filter(a:result.buffers, 'bufexists(v:val.buffer)')
    let items += map(s:ranges(part), {index, range -> {'bufnr': part.buffer, 'lnum': range[0] + 1, 'col': range[1] + 1,
          \ 'end_lnum': range[2] + 1, 'end_col': range[3] + 1, 'text': sprig#wire#decode(part.texts[index])}})
  endfor
  call setqflist([], ' ', {'title': a:report.title, 'items': items})
  call sprig#query#sinks#when_free(function('s:open_quickfix'))
  return s:say(a:report, len(items), 'node', 'listed')
endfunction

function! sprig#query#sinks#replace(result, report) abort
  let total = 0
  for part in s:unchanged(a:result.buffers, a:report)
    if getbufvar(part.buffer, '&modifiable') && sprig#apply#edit(part.buffer, part.edit)
      call sprig#apply#break_undo(part.buffer)
      let total += part.count
    else
      call add(a:report.notes, part.path . ' is left as it was, because it cannot be changed.')
    endif
  endfor
  return s:say(a:report, total, 'node', 'replaced')
endfunction

" Calls a:Open once the editor is in Normal mode, so that its window takes no keys that are being typed.
function! sprig#query#sinks#when_free(Open, ...) abort
  if mode(1) =~# '^\%(n\|c[ve]\|r\)$' && empty(getcmdwintype())
    call call(a:Open, [])
  else
    call timer_start(100, function('sprig#query#sinks#when_free', [a:Open]))
  endif
endfunction

function! s:open_quickfix() abort
  let window = win_getid()
  botright cwindow
  call win_gotoid(window)
endfunction

function! s:decoded(lines) abort
  return map(a:lines, 'sprig#wire#decode(v:val)')
endfunction

function! s:ranges(part) abort
  let Byte = {line, column -> sprig#wire#byte(sprig#text#line(a:part.buffer, line), column)}
  return &encoding ==# 'utf-8' ? copy(a:part.ranges)
        \ : map(copy(a:part.ranges), {_, range -> [range[0], Byte(range[0], range[1]), range[2], Byte(range[2], range[3])]})
endfunction

function! s:unchanged(parts, report) abort
  let kept = []
  for part in a:parts
    if bufloaded(part.buffer) && getbufvar(part.buffer, 'changedtick') == part.tick
      call add(kept, part)
    else
      call add(a:report.notes, part.path . ': skipped, because it changed during the search')
    endif
  endfor
  return kept
endfunction

function! s:say(report, count, noun, verb) abort
  if a:count > 0 || empty(a:report.notes)
    call add(a:report.said, printf('%s %s%s %s', a:count ? a:count : 'no', a:noun, a:count == 1 ? '' : 's', a:verb))
  endif
  return a:count
endfunction
