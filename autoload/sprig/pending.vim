" Questions that users' code answers later. Each belongs to one keystroke, and is
" cancelled by the next. Lua cannot be handed a Funcref, so a question goes by a token.

" As MAX_WAIT_MS in denops/sprig/config/user_code.ts, after which the backend has given up.
let s:MAX_WAIT_MS = 5000

let s:open = {}
let s:last_token = 0

" Calls a:Start(token), which sees to it that sprig#pending#reply() is called, now or later. It may
" return a function that cancels its work. A `lasting` question outlives its keystroke.
function! sprig#pending#start(Reply, Start, options = {}) abort
  if !exists('#sprig_pending#ModeChanged')
    augroup sprig_pending
      autocmd TextChangedI,TextChangedP,CursorMovedI,BufEnter * call s:cancel_stale(s:place())
      autocmd ModeChanged i*:[^i]* call s:cancel_stale([])
    augroup END
  endif
  let s:last_token += 1
  let token = s:last_token
  let question = {'Reply': a:Reply, 'place': s:place(), 'timer': timer_start(s:MAX_WAIT_MS + 100, {-> s:cancel(token)})}
  let s:open[token] = extend(question, a:options)
  try
    let question.Cancel = a:Start(token)
  catch
    call sprig#pending#reply(token, v:null, sprig#message#exception())
  endtry
endfunction

" Only the first reply counts, and none after the question is cancelled.
function! sprig#pending#reply(token, value = v:null, error = v:null) abort
  if has_key(s:open, a:token)
    let question = remove(s:open, a:token)
    call timer_stop(question.timer)
    call call(question.Reply, [a:value, a:error])
  endif
endfunction

function! s:place() abort
  return [bufnr(), line('.'), col('.'), getline('.')]
endfunction

function! s:cancel_stale(place) abort
  for token in keys(filter(copy(s:open), {_, question -> !get(question, 'lasting') && question.place !=# a:place}))
    call s:cancel(token)
  endfor
  if empty(s:open)
    autocmd! sprig_pending
  endif
endfunction

function! s:cancel(token) abort
  let Cancel = get(get(s:open, a:token, {}), 'Cancel')
  call sprig#pending#reply(a:token)
  try
    if type(Cancel) == v:t_func
      call Cancel()
    endif
  catch
    call sprig#message#show('error', 'a source could not be cancelled: ' . sprig#message#exception())
  endtry
endfunction
