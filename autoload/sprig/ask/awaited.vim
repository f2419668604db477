" Polls for the user's TypeScript functions that the backend is waiting for. If it freezes meanwhile,
" the next backend is told to leave them out.
" denops/sprig/completion/awaited.ts is the other half.

let s:POLL_MS = 500

let s:paths = []
let s:is_following = 0

function! sprig#ask#awaited#answer(paths, Reply) abort
  call a:Reply()
  let s:paths = a:paths
  if !s:is_following
    call s:follow(sprig#rpc#generation()[0], a:paths, 1)
  endif
endfunction

function! s:follow(backend, paths, done) abort
  let s:is_following = !empty(a:paths)
  if a:paths is v:null
    call sprig#config#blame(s:paths)
  elseif s:is_following
    let s:paths = a:paths
    call timer_start(s:POLL_MS, {-> s:poll(a:backend)})
  endif
endfunction

function! s:poll(backend) abort
  if a:backend == sprig#rpc#generation()[0]
    call sprig#rpc#request('awaited', {}, function('s:follow', [a:backend]), {'buffers': []})
  else
    let s:is_following = 0
  endif
endfunction
