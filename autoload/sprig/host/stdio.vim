" The backend as a child process: JSON-RPC in LSP frames on its standard streams.
"
" The frames are read here, because neither editor's own client can wait for
" a reply with a deadline and still deliver it when it comes late.

let s:LENGTH = 'Content-Length: '

let s:process = {}

" Returns why it could not start, or nothing.
function! sprig#host#stdio#start() abort
  let deno = sprig#deno#find()
  if empty(deno)
    return sprig#deno#problem()
  endif
  let process = {'deno': deno, 'input': '', 'errors': ''}
  let process.job = sprig#job#start(sprig#launch#command(deno), sprig#launch#options(),
        \ function('s:read', [process]), function('s:keep_errors', [process]), function('s:exited', [process]))
  if has('nvim')
    let process.pid = jobpid(process.job)
  endif
  let s:process = process
  return ''
endfunction

" Sends SIGKILL, because a backend that is frozen or in a loop handles no other signal.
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
    call s:read(s:process, sprig#job#read(s:process.job, 'out', a:milliseconds))
  endif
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

function! s:keep_errors(process, data) abort
  let errors = a:process.errors . a:data
  let a:process.errors = strpart(errors, len(errors) - 4000)
  if a:process is s:process && sprig#host#status() ==# 'starting'
    call sprig#first_start#watch_output(errors)
  endif
endfunction

function! s:exited(process, status) abort
  if a:process isnot s:process
    return
  endif
  let lines = filter(split(a:process.errors, "\n"), 'v:val !~# "^Download "')
  call sprig#host#log(lines)
  if sprig#host#status() ==# 'starting' && sprig#deno#is_too_old(a:process.deno)
    return sprig#host#fall_back(a:process.deno . ' is too old')
  endif
  call sprig#host#lost(get(lines, max([0, match(lines, '^error')]), 'it exited with status ' . a:status))
endfunction
