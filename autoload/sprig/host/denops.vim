" The backend as a plugin of denops.vim. denops/sprig/hosts/denops.ts is the other half.

" What denops#plugin#wait() gives for a plugin that threw while loading.
let s:FAILED = -3

let s:MAIN = expand('<sfile>:p:h:h:h:h') . '/denops/sprig/main.ts'

" How long denops may take to load sprig before it is given up, in ms, by its server's status. A
" server is 'stopped' for a moment between two tries. One that is 'running' may be downloading
" sprig's packages. With `host = "denops"`, all but 'stopped' get s:INSISTING_MS.
let s:PATIENCE_MS = {'stopped': 1500, 'starting': 5000, 'running': 15000}
let s:INSISTING_MS = 120000
let s:CHECK_MS = 250
" How often a load that goes on is checked for being a download, in ms.
let s:SLOW_MS = 500

" Requests wait here until denops has loaded the plugin, or a reply has been taken in.
let s:outbox = []
let s:is_receiving = 0
let s:is_started = 0
" The process that last replied.
let s:pid = -1
let s:timer = -1
" Why the backend declined to run in the present server.
let s:refusal = ''

augroup sprig_denops_server
  autocmd!
  autocmd User DenopsClosed let s:refusal = ''
augroup END

" Why denops cannot serve sprig, as far as that is known without waiting.
function! sprig#host#denops#problem() abort
  if !exists('g:loaded_denops')
    return 'it is not loaded'
  elseif !exists('#User#DenopsReady')
    return 'it did not start in this editor, or found no Deno'
  elseif get(g:, 'denops#disabled', 0)
    return 'it is disabled'
  elseif denops#plugin#is_loaded('sprig') && denops#plugin#wait('sprig', {'silent': 1}) == s:FAILED
    return 'it could not load sprig'
  endif
  return s:refusal
endfunction

" The backend calls this while it is being loaded.
function! sprig#host#denops#refuse(reason) abort
  let s:refusal = a:reason
endfunction

" Returns why it could not start, or nothing.
function! sprig#host#denops#start() abort
  let s:is_started = 1
  augroup sprig_denops
    autocmd!
    autocmd User DenopsPluginPost:sprig call s:flush()
    autocmd User DenopsClosed,DenopsPluginUnloadPost:sprig call s:closed()
  augroup END
  call s:load()
  let s:timer = timer_start(s:CHECK_MS, function('s:check', [{'total': 0, 'stopped': 0}]), {'repeat': -1})
  return ''
endfunction

" A frozen server serves no other plugin either, so restarting it takes nothing from them.
function! sprig#host#denops#stop(frozen) abort
  let [s:outbox, s:is_started] = [[], 0]
  call timer_stop(s:timer)
  autocmd! sprig_denops
  if a:frozen && denops#plugin#is_loaded('sprig') && denops#server#status() ==# 'running' && !s:kill()
    " A shared server is not this editor's to stop, and gives each connection a thread of its own.
    call call(empty(get(g:, 'denops_server_addr')) ? 'denops#server#restart' : 'denops#server#reconnect', [])
  endif
endfunction

function! sprig#host#denops#reload() abort
  if denops#plugin#is_loaded('sprig')
    call denops#plugin#reload('sprig')
  endif
endfunction

function! sprig#host#denops#send(id, request) abort
  call add(s:outbox, [a:id, a:request])
  if !s:is_receiving
    call s:flush()
  endif
endfunction

" The requests that a reply leads to go back in the result: Vim's socket would delay a second write.
function! sprig#host#denops#receive(id, reply, pid) abort
  let s:pid = a:pid
  if has('nvim')
    call sprig#host#receive(a:id, json_decode(a:reply))
    return {'requests': [], 'may_redraw': 0}
  endif
  let s:is_receiving += 1
  try
    call sprig#host#receive(a:id, a:reply)
  finally
    let s:is_receiving -= 1
  endtry
  let [requests, s:outbox] = [s:outbox, []]
  return {'requests': requests, 'may_redraw': mode() =~# '[ins]'}
endfunction

" Vim only. denops#request() has no deadline, and :sleep lets callbacks run.
function! sprig#host#denops#poll(milliseconds) abort
  call s:flush()
  sleep 1m
endfunction

" denops looks for plugins only when its server starts, which a lazily loaded sprig has missed.
function! s:load() abort
  if denops#server#status() ==# 'running' && !denops#plugin#is_loaded('sprig')
    silent! call denops#plugin#load('sprig', s:MAIN)
  endif
endfunction

" Watches denops until it has loaded sprig. a:waited counts ticks in ms, and not the clock, so that
" time during which the editor was suspended does not count.
function! s:check(waited, timer) abort
  let problem = sprig#host#denops#problem()
  if !empty(problem)
    return sprig#host#fall_back(problem)
  elseif denops#plugin#is_loaded('sprig')
    return timer_stop(a:timer)
  endif
  let status = denops#server#status()
  let a:waited.total += s:CHECK_MS
  let a:waited.stopped = status ==# 'stopped' ? a:waited.stopped + s:CHECK_MS : 0
  let patience = sprig#config#string('host', 'auto') ==# 'denops' ? s:INSISTING_MS
        \ : s:PATIENCE_MS[status ==# 'running' ? status : 'starting']
  if a:waited.stopped >= s:PATIENCE_MS.stopped
    call sprig#host#fall_back('its server is not running')
  elseif a:waited.total >= patience
    call sprig#host#fall_back(printf('it did not load sprig in %d s', patience / 1000))
  elseif status ==# 'running' && a:waited.total % s:SLOW_MS == 0
    call sprig#first_start#look_in_cache()
  endif
endfunction

function! s:flush() abort
  while !empty(s:outbox) && denops#plugin#is_loaded('sprig') && (sprig#host#status() ==# 'ready' || empty(sprig#host#denops#problem()))
    try
      call denops#notify('sprig', 'call', remove(s:outbox, 0))
    catch /Channel doesn't exist\|Channel is not ready\|:E63[01]:\|:E906:/
      " The server has just gone, and DenopsClosed is about to end what is open.
    endtry
  endwhile
endfunction

" Kills the server. Returns whether it was the editor's own job, which denops then starts again.
" denops#server#restart() would wait for it in vain, and say so at a prompt that takes a typed key.
function! s:kill() abort
  if !has('nvim')
    let jobs = filter(job_info(), 'job_info(v:val).process == s:pid && job_status(v:val) ==# "run"')
    return !empty(jobs) && job_stop(jobs[0], 'kill')
  endif
  return index(nvim_get_proc_children(getpid()), s:pid) >= 0 && luaeval('vim.uv.kill(_A, "sigkill") == 0', s:pid)
endfunction

function! s:closed() abort
  if s:is_started
    call sprig#host#lost('denops stopped')
  endif
endfunction
