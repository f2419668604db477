" The backend as a plugin of denops.vim.

" Requests wait here until denops has loaded the plugin.
let s:outbox = []
let s:is_started = 0

function! sprig#host#denops#start() abort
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
  if denops#plugin#is_loaded('sprig')
    call s:flush()
  endif
endfunction

" Vim only. denops#request() has no deadline, and :sleep lets callbacks run.
function! sprig#host#denops#poll(milliseconds) abort
  sleep 1m
endfunction

function! s:flush() abort
  while !empty(s:outbox)
    let [id, request] = remove(s:outbox, 0)
    call denops#request_async('sprig', 'call', [request],
          \ function('sprig#host#receive', [id]), function('s:failed', [id]))
  endwhile
endfunction

" The dispatcher gives its own errors as replies, so this one is from denops.
function! s:failed(id, error) abort
  call sprig#host#log(['denops: ' . string(a:error)])
  call sprig#host#receive(a:id, {})
endfunction

function! s:closed() abort
  if s:is_started
    call sprig#host#lost('denops stopped')
  endif
endfunction
