" The backend as a plugin of denops.vim. denops/sprig/hosts/denops.ts is the other half.

" What denops#plugin#wait() gives for a plugin that threw while loading.
let s:FAILED = -3

" Requests wait here until denops has loaded the plugin, or a reply has been taken in.
let s:outbox = []
let s:is_receiving = 0
let s:is_started = 0
" The process that last replied.
let s:pid = -1

" Returns why it could not start, or nothing.
function! sprig#host#denops#start() abort
  if denops#plugin#is_loaded('sprig') && denops#plugin#wait('sprig', {'silent': 1}) == s:FAILED
    return 'denops could not load the backend. See :messages'
  endif
  let s:is_started = 1
  augroup sprig_denops
    autocmd!
    autocmd User DenopsPluginPost:sprig call s:flush()
    autocmd User DenopsPluginFail:sprig call sprig#host#lost('denops could not load it')
    autocmd User DenopsClosed,DenopsPluginUnloadPost:sprig call s:closed()
  augroup END
  return ''
endfunction

" A frozen server serves no other plugin either, so restarting it takes nothing from them.
function! sprig#host#denops#stop(frozen) abort
  let [s:outbox, s:is_started] = [[], 0]
  autocmd! sprig_denops
  if a:frozen && denops#server#status() ==# 'running' && !s:kill()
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

function! s:flush() abort
  while !empty(s:outbox) && denops#plugin#is_loaded('sprig')
    try
      call denops#notify('sprig', 'call', remove(s:outbox, 0))
    catch /Channel doesn't exist\|Channel is not ready\|:E63[01]:\|:E906:/
      " The server has just gone, and DenopsClosed is about to end what is open.
    endtry
  endwhile
endfunction

" Returns whether the server was the editor's own job, which denops then starts again. Asked to
" restart it, denops would wait for it in vain, and say so at a prompt that takes a typed key.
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
