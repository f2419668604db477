" Calls the backend's methods, as denops/sprig/hosts/protocol.ts lays down.

" The version of the configuration that the backend has, and how often it was sent.
let s:configured = -1
let s:generation = 0
" The synchronous calls under way, and the callbacks that wait for them to end.
let s:waits = 0
let s:postponed = []
" Synchronous calls in a row that ran out of time.
let s:late = 0

" Calls a:Callback(result, done) for each partial result and for the final one,
" which is v:null if the call failed. `buffers` lists those to sync first, and
" `quiet` keeps back the message about one that is past a limit.
function! sprig#rpc#request(method, params, Callback, options = {}) abort
  let call = s:new(a:method, a:params, a:options)
  let call.callbacks = [a:Callback]
  call s:start(call)
  return call
endfunction

" Cancels a request. Its callback is not called again.
function! sprig#rpc#cancel(call) abort
  if !empty(a:call)
    let a:call.callbacks = []
    if !a:call.done && a:call.running >= 0
      call sprig#rpc#notify('cancel', {'call': a:call.running})
    endif
    let a:call.done = 1
  endif
endfunction

" The final result, or v:null if it is late or the call failed. Only with
" `wait` does it wait for a backend that is starting or has fallen silent.
function! sprig#rpc#call(method, params, milliseconds, options = {}) abort
  if !get(a:options, 'wait', 0) && !s:is_responsive()
    return v:null
  endif
  let call = s:new(a:method, a:params, a:options)
  let s:waits += 1
  try
    call s:start(call)
    call sprig#host#wait(a:milliseconds, {-> call.done})
    let s:late += !call.done
  finally
    let s:waits -= 1
    call sprig#rpc#cancel(call)
    if !empty(s:postponed)
      call timer_start(0, function('s:catch_up'))
    endif
  endtry
  return call.result
endfunction

" For methods whose result does not matter. It starts no backend.
function! sprig#rpc#notify(method, params) abort
  if sprig#host#status() !=# 'down'
    call s:send(s:new(a:method, a:params, {}), {'method': a:method, 'params': a:params})
  endif
endfunction

" Changes whenever the backend is new or newly configured.
function! sprig#rpc#generation() abort
  return [s:generation, sprig#config#version()]
endfunction

" A new backend has started, so the configuration and the buffers must be sent again.
function! sprig#rpc#reset() abort
  let [s:configured, s:late] = [-1, 0]
  let s:generation += 1
  call sprig#feed#reset()
endfunction

" Whether a synchronous call is worth making: the backend is up, and was not late twice in a row.
function! s:is_responsive() abort
  if sprig#host#ensure() && (s:late >= 2 || sprig#host#status() ==# 'starting')
    " Under typeahead its answer may be there already, unread.
    let s:waits += 1
    try
      call s:configure()
      call sprig#host#wait(1, {-> 0})
    finally
      let s:waits -= 1
      call timer_start(0, function('s:catch_up'))
    endtry
  endif
  return s:late < 2 && sprig#host#status() ==# 'ready'
endfunction

function! s:new(method, params, options) abort
  return {'method': a:method, 'params': a:params, 'buffers': get(a:options, 'buffers', [bufnr()]),
        \ 'quiet': get(a:options, 'quiet', 0), 'callbacks': [], 'tries': 0, 'running': -1, 'done': 0, 'result': v:null}
endfunction

function! s:configure() abort
  if s:configured != sprig#config#version()
    let s:configured = sprig#config#version()
    call sprig#rpc#notify('configure', {
          \ 'config': sprig#config#get(),
          \ 'runtimepath': has('nvim') ? nvim_list_runtime_paths() : globpath(&runtimepath, '', 1, 1),
          \ 'editor': has('nvim') ? 'nvim' : 'vim',
          \ 'host': sprig#host#name(),
          \ })
  endif
endfunction

function! s:start(call) abort
  let buffers = a:call.buffers
  if (!empty(buffers) && !bufloaded(buffers[0])) || !sprig#host#ensure()
    return s:finish(a:call, v:null)
  endif
  call s:configure()
  let syncs = []
  for buffer in buffers
    let sync = bufloaded(buffer) ? sprig#feed#take(buffer) : ''
    if type(sync) == v:t_dict
      call add(syncs, sync)
    elseif buffer == buffers[0]
      if !a:call.quiet
        call sprig#buffer#stand_down(buffer, sync)
      endif
      return s:finish(a:call, v:null)
    endif
  endfor
  let a:call.tries += 1
  let a:call.tick = empty(syncs) ? 0 : syncs[0].tick
  let a:call.generation = s:generation
  call s:send(a:call, {'method': a:call.method, 'params': a:call.params, 'buffers': syncs})
endfunction

function! s:send(call, request) abort
  try
    call sprig#host#send(a:request, function('s:receive', [a:call]))
  catch /:E\d\+:/
    let problem = sprig#message#exception()
    if a:call.method ==# 'answer' && !has_key(a:call.params, 'error')
      return sprig#rpc#notify('answer', {'id': a:call.params.id, 'error': problem})
    endif
    call sprig#message#show('error', printf('"%s" could not be sent: %s', a:call.method, problem))
    call s:finish(a:call, v:null)
  endtry
endfunction

function! s:receive(call, reply) abort
  if a:reply is v:null
    return s:finish(a:call, v:null)
  endif
  let s:late = 0
  for message in get(a:reply, 'messages', [])
    call sprig#message#show(message.level, message.text)
  endfor
  if has_key(a:reply, 'resync') || has_key(a:reply, 'unconfigured')
    return s:retry(a:call, a:reply)
  endif

  let a:call.running = get(a:reply, 'call', -1)
  if a:call.running >= 0
    let method = a:call.done ? 'cancel' : 'resume'
    call s:send(a:call.done ? s:new(method, {}, {}) : a:call, {'method': method, 'params': {'call': a:call.running}})
  endif
  for ask in get(a:reply, 'asks', [])
    call s:answer(ask, a:call.done)
  endfor
  if a:call.done
    return
  elseif has_key(a:reply, 'error')
    call s:report(a:call.method, a:reply.error)
    call s:finish(a:call, v:null)
  elseif a:call.running < 0
    call s:finish(a:call, get(a:reply, 'result', v:null))
  elseif get(a:reply, 'result', v:null) isnot v:null
    call s:deliver(a:call, a:reply.result, 0)
  endif
endfunction

" Shows an error. For the methods that run on every keystroke, the same one is not shown twice in a row.
function! s:report(method, error) abort
  if a:method !~# '^\%(complete\|attach\)$' || a:error !=# get(s:, 'last_error', '')
    let s:last_error = a:error
    call sprig#message#show('error', a:error)
  endif
endfunction

function! s:retry(call, reply) abort
  if has_key(a:reply, 'resync')
    call sprig#feed#reset(a:reply.resync)
  elseif get(a:call, 'generation', -1) == s:generation
    call sprig#rpc#reset()
  endif
  " Its parameters, such as the cursor, only hold for the text that it was made for.
  if a:call.done || a:call.tries == 0 || a:call.tries > 2
        \ || (!empty(a:call.buffers) && getbufvar(a:call.buffers[0], 'changedtick', -1) != a:call.tick)
    return s:finish(a:call, v:null)
  endif
  call s:start(a:call)
endfunction

function! s:answer(ask, is_cancelled) abort
  let Reply = function('s:reply', [a:ask.id, s:generation])
  if a:is_cancelled
    return Reply(v:null, 'cancelled')
  endif
  try
    call sprig#ask#{a:ask.name}#answer(get(a:ask, 'args', v:null), Reply)
  catch
    call Reply(v:null, sprig#message#exception())
  endtry
endfunction

function! s:reply(id, generation, value = v:null, error = v:null) abort
  if a:generation == s:generation
    call sprig#rpc#notify('answer', empty(a:error) ? {'id': a:id, 'value': a:value} : {'id': a:id, 'error': a:error})
  endif
endfunction

function! s:finish(call, result) abort
  if !a:call.done
    let [a:call.done, a:call.result] = [1, a:result]
    call s:deliver(a:call, a:result, 1)
  endif
endfunction

" Callbacks do not run inside a synchronous call, whose caller counts on the text staying as it is.
function! s:deliver(call, result, done) abort
  if !empty(a:call.callbacks)
    call add(s:postponed, [a:call, a:result, a:done])
    call s:catch_up()
  endif
endfunction

function! s:catch_up(...) abort
  while !s:waits && !empty(s:postponed)
    let [call, result, done] = remove(s:postponed, 0)
    for Callback in call.callbacks
      call Callback(result, done)
    endfor
  endwhile
endfunction
