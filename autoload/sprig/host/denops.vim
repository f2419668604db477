" The backend as a plugin of denops.vim. denops/sprig/hosts/denops.ts is the other half.

" What denops#plugin#wait() gives for a plugin that threw while loading.
let s:FAILED = -3

" Requests wait here until denops has loaded the plugin, or a reply has been taken in.
let s:outbox = []
let s:is_receiving = 0
let s:is_started = 0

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
  if a:frozen && denops#server#status() ==# 'running'
    call denops#server#restart()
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
function! sprig#host#denops#receive(id, reply) abort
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
    call denops#notify('sprig', 'call', remove(s:outbox, 0))
  endwhile
endfunction

function! s:closed() abort
  if s:is_started
    call sprig#host#lost('denops stopped')
  endif
endfunction
