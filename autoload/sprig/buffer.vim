" Gets each buffer's settings from the backend, and keeps them in b:_sprig.

let s:SPECIAL_TYPES = ['terminal', 'prompt', 'quickfix', 'popup']
let s:UNKNOWN = {'enabled': v:true, 'menu': {'auto': v:false},
      \ 'punctuation': {'on_enter': v:false, 'on_space': v:false}}

" The cursor as the backend takes it: a line and a UTF-8 column, both from 0.
function! sprig#buffer#cursor() abort
  return [line('.') - 1, sprig#wire#column(getline('.'), col('.') - 1)]
endfunction

" The result of `attach` for the current buffer. Until that comes, nothing is automatic.
function! sprig#buffer#settings() abort
  return get(get(b:, '_sprig', {}), 'settings', s:UNKNOWN)
endfunction

" Whether the current buffer is one that people type text into.
function! sprig#buffer#is_editable() abort
  return &modifiable && index(s:SPECIAL_TYPES, &buftype) < 0 && empty(getcmdwintype())
endfunction

" Attaches before the user asks for anything, so a buffer that is too large gets no message yet.
function! sprig#buffer#prepare() abort
  call sprig#buffer#attach(1)
endfunction

" Asks for the current buffer's settings, unless all that they depend on is as it was.
function! sprig#buffer#attach(quiet = 0) abort
  let state = s:state(bufnr())
  if state.key ==# s:key() || !sprig#buffer#is_editable() || !sprig#host#ensure()
    return
  endif
  let state.key = deepcopy(s:key())
  call sprig#rpc#cancel(state.call)
  let state.call = sprig#rpc#request('attach', {}, function('s:attached', [bufnr(), state]), {'quiet': a:quiet})
endfunction

" Tells the user, once, why sprig is off for a buffer.
function! sprig#buffer#stand_down(buffer, reason) abort
  let state = s:state(a:buffer)
  if get(state, 'excess', '') !=# a:reason
    let state.excess = a:reason
    call sprig#message#show('warn', 'off for this buffer, because ' . a:reason)
  endif
endfunction

function! s:key() abort
  return [sprig#rpc#generation(), &filetype, get(b:, 'sprig', v:null)]
endfunction

function! s:state(buffer) abort
  let variables = getbufvar(a:buffer, '')
  if !has_key(variables, '_sprig')
    let variables._sprig = {'key': [], 'call': {}, 'settings': s:UNKNOWN}
  endif
  return variables._sprig
endfunction

function! s:attached(buffer, state, settings, done) abort
  if a:settings is v:null || !bufloaded(a:buffer)
    let a:state.key = []
    return
  endif
  call sprig#command#install#follow()
  let [before, a:state.settings] = [a:state.settings, a:settings]
  if !empty(filter(values(before.punctuation) + values(a:settings.punctuation), '!empty(v:val)'))
    call sprig#punctuation#attach(a:buffer)
  endif
  if a:buffer == bufnr() && mode() ==# 'i'
    call sprig#menu#changed()
  endif
endfunction
