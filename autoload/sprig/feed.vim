" Keeps the backend's copy of each buffer in step.
"
" A change only narrows the count of untouched lines at the top and at the
" bottom. The lines between are read when a request needs them, because the
" text is not reliable while the editor reports a change.

" As in denops/sprig/text/document.ts, but in bytes.
let s:MAX_BYTES = 20000000
let s:MAX_LINES = 500000
let s:MAX_LINE_BYTES = 100000
" Past this many changes at once, sending everything is quicker than adding them up.
let s:MAX_CHANGES = 500
" Each of Vim's reports of changes costs as much as sending about a hundred lines. Once those
" since the last request have cost as much as sending everything, they are stopped.
let s:LINES_PER_REPORT = 100
let s:MIN_REPORTS = 20

let s:feeds = {}
let s:epoch = 0

augroup sprig_feed
  autocmd!
  autocmd BufReadPost,BufFilePost * call sprig#feed#reset([str2nr(expand('<abuf>'))])
  autocmd BufUnload * call s:close(str2nr(expand('<abuf>')))
augroup END

" The BufferSync that brings the backend up to date, which must then be sent.
" For a buffer past a limit, a string that names the limit.
function! sprig#feed#take(buffer) abort
  let feed = s:feed(a:buffer)
  let tick = getbufvar(a:buffer, 'changedtick')
  let total = sprig#text#line_count(a:buffer)
  " Emptying a buffer is reported as leaving no line, and a reload not at all.
  " Writing it adds one tick.
  let whole = feed.tick < 0 || feed.count != total || (!feed.dirty && tick > feed.tick + 1)
  let [sync, feed.reports] = [{'id': a:buffer, 'tick': tick}, 0]

  if whole || feed.dirty || tick != feed.tick
    let top = whole ? 0 : min([feed.top, feed.sent, total])
    let bottom = whole ? 0 : min([feed.bottom, feed.sent - top, total - top])
    let lines = s:read(a:buffer, feed, top + 1, total - bottom, total)
    if type(lines) == v:t_string
      call s:close_copy(a:buffer, feed)
      return lines
    elseif whole
      let sync.lines = lines
    else
      let sync.change = {'base': feed.tick, 'start': top, 'end': feed.sent - bottom, 'lines': lines}
    endif
    call extend(feed, {'tick': tick, 'dirty': 0, 'sent': total, 'count': total, 'top': total, 'bottom': total})
  endif

  let settings = [bufname(a:buffer), getbufvar(a:buffer, 'sprig', v:null), getbufvar(a:buffer, '&filetype'),
        \ getbufvar(a:buffer, '&buftype'), getbufvar(a:buffer, '&tabstop'), getbufvar(a:buffer, '&shiftwidth'),
        \ getbufvar(a:buffer, '&expandtab')]
  if whole || settings !=# feed.settings
    let feed.settings = deepcopy(settings)
    let sync.options = call('s:options', [a:buffer] + settings)
  endif
  return sync
endfunction

" Sends these buffers, or all of them, whole the next time.
function! sprig#feed#reset(buffers = []) abort
  for buffer in empty(a:buffers) ? keys(s:feeds) : a:buffers
    if has_key(s:feeds, buffer)
      let s:feeds[buffer].tick = -1
    endif
  endfor
endfunction

" A number that stays the same for as long as no line but a:line (from 0) changes.
function! sprig#feed#epoch(buffer, line) abort
  let feed = s:feed(a:buffer)
  if feed.watched != a:line
    let s:epoch += 1
    let [feed.watched, feed.epoch] = [a:line, s:epoch]
  endif
  return feed.epoch
endfunction

" The buffer's feed, with all changes so far counted in.
function! s:feed(buffer) abort
  if !has_key(s:feeds, a:buffer)
    let s:feeds[a:buffer] = {'tick': -1, 'dirty': 0, 'count': 0, 'top': 0, 'bottom': 0,
          \ 'watched': -1, 'long_line': 0, 'binary_at': 0, 'settings': [], 'counted': -1, 'listener': 0, 'reports': 0}
  endif
  let [feed, tick] = [s:feeds[a:buffer], getbufvar(a:buffer, 'changedtick')]
  if !has('nvim')
    call listener_flush(a:buffer)
    if !feed.listener
      let [feed.listener, feed.reports] = [listener_add(function('s:report'), a:buffer), 0]
      " Vim searches all unreported changes for each new line, which takes quadratic time.
      execute 'autocmd! sprig_feed InsertEnter <buffer=' . a:buffer . '> call listener_flush()'
    endif
  elseif feed.counted != tick
    let feed.counted = tick
    call s:note(a:buffer, v:lua.require'sprig.changes'.take(a:buffer, s:MAX_CHANGES))
  endif
  return feed
endfunction

function! s:report(buffer, start, end, added, changes) abort
  call s:note(a:buffer, a:changes)
  let feed = s:feeds[a:buffer]
  " Moving through a menu changes its line again and again, and must leave the offer good.
  let feed.reports += feed.watched < 0
  if feed.reports > s:MIN_REPORTS + feed.count / s:LINES_PER_REPORT
    call s:stop_listening(a:buffer, feed)
  endif
endfunction

function! s:stop_listening(buffer, feed) abort
  if a:feed.listener
    call listener_remove(a:feed.listener)
    execute 'autocmd! sprig_feed InsertEnter <buffer=' . a:buffer . '>'
    let [a:feed.listener, a:feed.tick] = [0, -1]
  endif
endfunction

" a:changes are as listener_add() gives them, or v:null if they are not known.
function! s:note(buffer, changes) abort
  let feed = s:feeds[a:buffer]
  if a:changes is v:null || len(a:changes) > s:MAX_CHANGES
    let [feed.tick, feed.watched] = [-1, -1]
    return
  endif
  for change in a:changes
    let feed.dirty = 1
    let feed.top = min([feed.top, change.lnum - 1])
    let feed.bottom = max([0, min([feed.bottom, feed.count - change.end + 1])])
    let feed.count += change.added
    if change.added != 0 || change.lnum != feed.watched + 1 || change.end != change.lnum + 1
      let feed.watched = -1
    endif
  endfor
endfunction

" The lines ready to send, or the limit that they are past. The checks that
" read little come first, since a buffer past a limit meets them on every key.
function! s:read(buffer, feed, first, last, total) abort
  let too_long = 'a line has over 100,000 bytes'
  let too_large = 'it has over 20,000,000 bytes'
  let binary = 'it holds binary data'
  if a:total > s:MAX_LINES
    return 'it has over 500,000 lines'
  elseif a:feed.binary_at && a:total > a:feed.binary_at / 2
    return binary
  elseif a:feed.long_line && len(sprig#text#line(a:buffer, a:feed.long_line - 1)) > s:MAX_LINE_BYTES
    return too_long
  elseif a:last > a:first && a:buffer == bufnr() && line2byte(a:total + 1) > s:MAX_BYTES
    return too_large
  endif
  let lines = getbufline(a:buffer, a:first, a:last)
  let lengths = map(copy(lines), 'len(v:val)')
  if max(lengths) > s:MAX_LINE_BYTES
    let a:feed.long_line = a:first + index(lengths, max(lengths))
    return too_long
  elseif a:buffer != bufnr() && len(join(lines, '')) > s:MAX_BYTES
    return too_large
  endif
  let lines = sprig#wire#encode(lines)
  let [a:feed.long_line, a:feed.binary_at] = [0, lines is v:null ? a:total : 0]
  return lines is v:null ? binary : lines
endfunction

function! s:options(buffer, name, config, filetype, buftype, tabstop, shiftwidth, expandtab) abort
  let is_file = a:buftype =~# '^$\|write' && !empty(a:name)
  let options = {
        \ 'filetype': a:filetype,
        \ 'path': is_file ? sprig#wire#encode([expand('#' . a:buffer . ':p', 1)])[0] : '',
        \ 'shiftwidth': a:shiftwidth ? a:shiftwidth : a:tabstop,
        \ 'tabstop': a:tabstop,
        \ 'expandtab': a:expandtab ? v:true : v:false,
        \ }
  return a:config is v:null ? options : extend(options, {'config': sprig#config#encode(a:config)})
endfunction

function! s:close_copy(buffer, feed) abort
  if a:feed.tick >= 0
    call sprig#rpc#notify('close', {'id': a:buffer})
  endif
  let a:feed.tick = -1
endfunction

function! s:close(buffer) abort
  if has_key(s:feeds, a:buffer)
    call s:stop_listening(a:buffer, s:feeds[a:buffer])
    unlet s:feeds[a:buffer]
    call sprig#rpc#notify('close', {'id': a:buffer})
  endif
endfunction
