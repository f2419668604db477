" The backend as a child process: JSON-RPC in LSP frames on its standard streams.
"
" The frames are read here, because neither editor's own client can wait for
" a reply with a deadline and still deliver it when it comes late.

let s:LENGTH = 'Content-Length: '

let s:process = {}

" Returns why it could not start, or nothing.
function! sprig#host#stdio#start() abort
  let deno = s:find_deno()
  if empty(deno)
    return printf('"%s" was not found. Install Deno from https://deno.com', sprig#config#string('deno', 'deno'))
  endif
  let process = {'input': '', 'errors': ''}
  let [command, options] = [sprig#launch#command(deno), sprig#launch#options()]
  if has('nvim')
    let process.job = jobstart(command, extend(options, {
          \ 'on_stdout': {_, data -> s:read(process, join(data, "\n"))},
          \ 'on_stderr': {_, data -> s:complain(process, join(data, "\n"))},
          \ 'on_exit': {_, status -> s:exited(process, status)},
          \ }))
    let process.pid = jobpid(process.job)
  else
    " Without `noblock`, writing to a frozen backend would freeze Vim.
    let process.job = job_start(command, extend(options, {
          \ 'mode': 'raw', 'noblock': 1, 'stoponexit': 'kill',
          \ 'out_cb': {_, data -> s:read(process, data)},
          \ 'err_cb': {_, data -> s:complain(process, data)},
          \ 'exit_cb': {_, status -> s:exited(process, status)},
          \ }))
  endif
  let s:process = process
  return ''
endfunction

" A backend that is frozen or in a loop heeds no gentler signal.
function! sprig#host#stdio#stop(frozen) abort
  let [process, s:process] = [s:process, {}]
  if empty(process)
    return
  elseif has('nvim')
    call luaeval('vim.uv.kill(-_A, "sigkill")', process.pid)
    call jobstop(process.job)
  else
    call job_stop(process.job, 'kill')
    " Otherwise Vim goes on writing what is queued, and reports that it cannot.
    if ch_status(process.job) ==# 'open'
      call ch_close(process.job)
    endif
  endif
endfunction

function! sprig#host#stdio#send(id, request) abort
  let body = json_encode({'jsonrpc': '2.0', 'id': a:id, 'method': 'sprig/call', 'params': a:request})
  let frame = s:LENGTH . len(body) . "\r\n\r\n" . body
  try
    call call(has('nvim') ? 'chansend' : 'ch_sendraw', [s:process.job, frame])
  catch /^Vim(call):/
    " The process has just died, and its exit is about to be reported.
  endtry
endfunction

" Vim only: takes in what arrives within a:milliseconds.
function! sprig#host#stdio#poll(milliseconds) abort
  if job_status(s:process.job) ==# 'run' && ch_status(s:process.job, {'part': 'out'}) =~# 'open\|buffered'
    call s:read(s:process, ch_readraw(s:process.job, {'timeout': a:milliseconds}))
  endif
endfunction

" Deno's installer puts it in a folder that a desktop session may not have on PATH.
function! s:find_deno() abort
  let named = sprig#config#string('deno', '')
  let places = empty(named) ? ['deno', get(g:, 'denops#deno', 'deno'), '~/.deno/bin/deno'] : [named]
  let found = filter(map(places, {_, place -> exepath(place[0] ==# '~' ? fnamemodify(place, ':p') : place)}), '!empty(v:val)')
  return empty(found) ? '' : fnamemodify(found[0], ':p')
endfunction

function! s:read(process, data) abort
  let a:process.input .= a:data
  while a:process is s:process
    let head = stridx(a:process.input, "\r\n\r\n")
    if head < 0
      return
    endif
    let length = str2nr(strpart(a:process.input, stridx(a:process.input, s:LENGTH) + len(s:LENGTH), 20))
    if len(a:process.input) < head + 4 + length
      return
    endif
    let body = strpart(a:process.input, head + 4, length)
    let a:process.input = strpart(a:process.input, head + 4 + length)
    try
      let message = json_decode(body)
    catch
      return sprig#host#lost('it sent something that is not JSON')
    endtry
    if !has_key(message, 'method')
      call sprig#host#receive(message.id, has_key(message, 'error') ? {'error': message.error.message} : message.result)
    endif
  endwhile
endfunction

function! s:complain(process, data) abort
  let errors = a:process.errors . a:data
  let a:process.errors = strpart(errors, len(errors) - 4000)
endfunction

function! s:exited(process, status) abort
  if a:process is s:process
    " Vim may report the exit before the last words.
    if !has('nvim') && ch_status(a:process.job, {'part': 'err'}) =~# 'open\|buffered'
      call s:complain(a:process, ch_readraw(a:process.job, {'part': 'err', 'timeout': 20}))
    endif
    let lines = split(a:process.errors, "\n")
    call sprig#host#log(lines)
    call sprig#host#lost(get(lines, max([0, match(lines, '^error')]), 'it exited with status ' . a:status))
  endif
endfunction
