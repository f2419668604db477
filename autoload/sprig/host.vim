" Keeps a backend running under either host, and pairs replies with requests.

" The wait before each further start. After the last, only a request starts it.
let s:BACKOFF_MS = [50, 500, 2000, 5000, 15000, 30000]
" A backend that has run this long counts as having recovered.
let s:HEALTHY_SECONDS = 30
" Seconds without a reply to an open request, until a ping is sent and until the backend counts as
" frozen. One that is starting gets longer, because the first start downloads packages.
let s:PING_AFTER = 2
let s:FROZEN_AFTER = {'ready': 6, 'starting': 180}

" 'down', 'starting' or 'ready'.
let s:status = 'down'
let s:host = ''
let s:handlers = {}
" What was sent to a backend that has not answered yet, as [id, request].
let s:first_requests = []
" Why denops was given up, which lasts until :Sprig restart.
let s:denops_problem = ''
let s:next_id = 0
let s:failures = 0
let s:has_complained = 0
let s:since = reltime()
let s:pause_ms = 0
let s:silence = 0
let s:timers = {'watch': -1, 'retry': -1}
let s:log = []

augroup sprig_host
  autocmd!
  autocmd VimLeavePre * call s:stop(0) | let [s:since, s:pause_ms] = [reltime(), 1.0e9]
augroup END

function! sprig#host#status() abort
  return s:status
endfunction

" 'stdio' or 'denops', once it has been started.
function! sprig#host#name() abort
  return s:host
endfunction

" Starts the backend if it is down and may start. Returns whether it takes requests.
function! sprig#host#ensure() abort
  if s:status !=# 'down' || reltimefloat(reltime(s:since)) * 1000 < s:pause_ms
    return s:status !=# 'down'
  endif
  if !s:start()
    return 0
  endif
  call sprig#rpc#reset()
  return 1
endfunction

" The backend cannot start in the way that was tried: under denops, or on that Deno.
" The next way is tried at once, and is sent the requests that were waiting.
function! sprig#host#fall_back(reason) abort
  if s:status !=# 'starting'
    return sprig#host#lost(a:reason)
  endif
  call sprig#host#log([printf('The %s host cannot start: %s', s:host, a:reason)])
  if s:host ==# 'denops'
    let s:denops_problem = a:reason
  endif
  call sprig#host#{s:host}#stop(0)
  if !s:start()
    return s:stop(0)
  endif
  for [id, request] in s:first_requests
    if request.method ==# 'configure'
      let request.params.host = s:host
    endif
    call sprig#host#{s:host}#send(id, request)
  endfor
endfunction

" Why denops.vim, though it is installed, does not serve sprig. Empty otherwise.
function! sprig#host#denops_problem() abort
  return s:denops_problem
endfunction

" a:Handler gets the Reply, or v:null if the backend goes away first.
function! sprig#host#send(request, Handler) abort
  let s:next_id += 1
  call sprig#host#{s:host}#send(s:next_id, a:request)
  let s:handlers[s:next_id] = a:Handler
  if s:status ==# 'starting'
    call add(s:first_requests, [s:next_id, a:request])
  endif
  if s:timers.watch < 0
    let s:timers.watch = timer_start(1000, function('s:watch'), {'repeat': -1})
  endif
endfunction

function! sprig#host#receive(id, reply) abort
  if has_key(s:handlers, a:id)
    let [s:status, s:silence, s:first_requests] = ['ready', 0, []]
    call call(remove(s:handlers, a:id), [a:reply])
  endif
endfunction

" Takes in replies until a:Done() holds, for a:milliseconds at most. CTRL-C ends it too.
function! sprig#host#wait(milliseconds, Done) abort
  let start = reltime()
  while !a:Done() && s:status !=# 'down'
    let left = a:milliseconds - float2nr(reltimefloat(reltime(start)) * 1000)
    if left <= 0
      break
    elseif !has('nvim')
      call sprig#host#{s:host}#poll(min([left, 20]))
    elseif wait(left, a:Done, 10) == -2
      " wait() has used up the CTRL-C, which must also stop a macro or :global.
      call interrupt()
    endif
  endwhile
endfunction

" The backend has died or frozen, so restart it. The user hears only of a freeze or of repeated deaths.
function! sprig#host#lost(reason, frozen = 0) abort
  if s:status ==# 'down'
    return
  elseif s:status ==# 'ready' && reltimefloat(reltime(s:since)) > s:HEALTHY_SECONDS
    let [s:failures, s:has_complained] = [0, 0]
  endif
  call sprig#host#log(['The backend stopped: ' . a:reason])
  if a:frozen || s:failures >= 2
    call s:complain(printf('the backend stopped (%s), and will be restarted. See :Sprig log', a:reason))
  endif
  let [s:since, s:pause_ms] = [reltime(), get(s:BACKOFF_MS, s:failures, s:BACKOFF_MS[-1])]
  let s:failures += 1
  call s:stop(a:frozen)
  if s:failures <= len(s:BACKOFF_MS)
    let s:timers.retry = timer_start(s:pause_ms, function('s:retry'))
  endif
endfunction

function! sprig#host#restart() abort
  let [s:failures, s:has_complained, s:pause_ms, s:denops_problem] = [0, 0, 0, '']
  call sprig#deno#forget()
  call s:stop(0)
  if s:host ==# 'denops'
    call sprig#host#denops#reload()
  endif
  call s:retry()
endfunction

" Adds a:lines to the editor's half of :Sprig log, and returns all of that.
function! sprig#host#log(lines = []) abort
  let s:log += map(copy(a:lines), 'strftime("%H:%M:%S ") . v:val')
  let s:log = s:log[max([0, len(s:log) - 200]) :]
  return s:log
endfunction

" Returns whether a backend is starting.
function! s:start() abort
  let [s:host, s:status, s:since, s:silence] = [s:choose(), 'starting', reltime(), 0]
  try
    let problem = sprig#host#{s:host}#start()
  catch
    let problem = 'the backend could not start: ' . sprig#message#exception()
  endtry
  if !empty(problem)
    call s:complain(problem)
    let [s:status, s:pause_ms] = ['down', 2000]
  endif
  return empty(problem)
endfunction

function! s:choose() abort
  let host = sprig#config#string('host', 'auto')
  if host ==# 'stdio' || host !=# 'denops' && !exists('g:loaded_denops')
    return 'stdio'
  elseif empty(s:denops_problem)
    let s:denops_problem = sprig#host#denops#problem()
  endif
  if host ==# 'denops' && !empty(s:denops_problem) && s:denops_problem !=# get(s:, 'told', '')
    let s:told = s:denops_problem
    call sprig#message#show('error', 'denops.vim is not running, so the stdio host is used: ' . s:denops_problem)
  endif
  return empty(s:denops_problem) ? 'denops' : 'stdio'
endfunction

function! s:retry(...) abort
  let s:pause_ms = 0
  if sprig#host#ensure()
    call sprig#buffer#prepare()
  endif
endfunction

function! s:stop(frozen) abort
  call map(s:timers, {_, timer -> [timer_stop(timer), -1][1]})
  if s:status !=# 'down'
    let s:status = 'down'
    call sprig#host#{s:host}#stop(a:frozen)
  endif
  let [handlers, s:handlers, s:first_requests] = [s:handlers, {}, []]
  for Handler in v:exiting is v:null ? values(handlers) : []
    call Handler(v:null)
  endfor
endfunction

" Looks for a frozen backend once a second. It counts its own ticks, not the clock, so that time
" during which the editor was suspended does not count.
" A slow request still lets a ping through. A frozen or looping backend does not.
function! s:watch(timer) abort
  if empty(s:handlers)
    call timer_stop(a:timer)
    let [s:timers.watch, s:silence] = [-1, 0]
    return
  endif
  let s:silence += 1
  if s:silence >= s:FROZEN_AFTER[s:status]
    call sprig#host#lost('it did not answer', 1)
  elseif s:silence == 1 && s:status ==# 'ready'
    " The request may be waiting for a grammar, such as that of a code block.
    call sprig#command#install#follow()
  elseif s:silence == s:PING_AFTER
    call sprig#host#send({'method': 'ping'}, {_ -> 0})
  endif
endfunction

function! s:complain(text) abort
  if !s:has_complained
    let s:has_complained = 1
    call sprig#host#log([a:text])
    call sprig#message#show('error', a:text)
  endif
endfunction
