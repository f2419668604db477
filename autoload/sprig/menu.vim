" Decides when the editor's own menu asks for items, and which answers it shows.

" The line on which a character was typed since the last request, or 0.
let s:typed = 0
" Set by <Plug>(sprig-complete), for as long as its menu stays open.
let s:is_manual = 0
let s:has_rival = 0

" One autocommand costs more than the key that it watches. So after this many insertions and
" characters with no wait for the user between them, as under :global or in a macro, the
" autocommands are removed until the editor next waits.
let s:MAX_UNATTENDED = 20
let s:unattended = 0
" While they are removed: the buffer and its b:changedtick at that time.
let s:paused = []

function! s:listen() abort
  let s:paused = []
  augroup sprig_menu
    autocmd!
    autocmd InsertEnter * call sprig#menu#enter() | call s:count_unattended()
    autocmd InsertCharPre * call s:typing()
    autocmd TextChangedI,TextChangedP * call sprig#menu#changed()
    autocmd ModeChanged i*:[^i]* call s:leave()
  augroup END
endfunction
call s:listen()

" The plugin file calls this for the first insertion.
function! sprig#menu#enter() abort
  if has('nvim') && exists('g:loaded_cmp')
    call v:lua.require'sprig.cmp'.register()
  endif
  let s:has_rival = sprig#menu#rivals#any()
  call sprig#buffer#attach()
endfunction

" A menu is about to open, and needs the autocommands even in a macro.
function! sprig#menu#resume() abort
  if !empty(s:paused)
    call s:listen()
  endif
  let s:unattended = min([s:unattended, 1])
endfunction

function! sprig#menu#open() abort
  call sprig#menu#resume()
  let s:is_manual = 1
  if empty(reg_executing())
    call s:request()
  else
    call sprig#menu#replay()
  endif
endfunction

" <Plug>(sprig-replay), which a macro has wherever the menu was shown while it was recorded.
function! sprig#menu#replay() abort
  if empty(reg_executing()) || getcharstr(1) =~# '^[ -~\e]$' || !s:is_free()
    return
  endif
  let [pick, offer] = [sprig#menu#macro#take_pick(), sprig#complete#now(s:is_manual)]
  if empty(pick)
    return s:show(offer)
  elseif empty(filter(offer.items, {_, item -> [item.source, item.label] ==# pick}))
    " An error ends the macro, whose other keys count on the item.
    echoerr printf('sprig: the macro stops, because "%s" is not on offer here', pick[1])
  endif
  call sprig#menu#popup#show(offer)
  call feedkeys("\<C-N>\<C-Y>", 'in')
endfunction

" Asks again, as if a character had just been typed.
function! sprig#menu#refresh() abort
  let s:typed = line('.')
  call sprig#menu#changed()
endfunction

function! sprig#menu#changed() abort
  if sprig#menu#popup#reopen()
    return s:request()
  elseif s:typed != line('.')
    return
  endif
  let s:is_manual = s:is_manual && sprig#menu#popup#is_open()
  if s:is_manual || s:is_automatic()
    let s:typed = 0
    if s:is_free()
      call s:request()
    endif
  else
    " Its answer comes back here, and may switch the menu on.
    call sprig#buffer#attach()
  endif
endfunction

function! s:typing() abort
  let s:typed = line('.')
  if &digraph
    call sprig#menu#keys#join_digraph()
  endif
  call sprig#menu#popup#typing()
  if state('m') !=# ''
    call s:count_unattended()
  endif
endfunction

function! s:count_unattended() abort
  let s:unattended += 1
  if s:unattended == 1
    call timer_start(0, function('s:waiting'))
  elseif s:unattended > s:MAX_UNATTENDED && !sprig#menu#popup#is_open()
    call s:leave()
    let s:paused = [bufnr(), b:changedtick]
    autocmd! sprig_menu
  endif
endfunction

" Keys that came in a rush may have ended in the middle of a word, which then gets its menu.
function! s:waiting(timer) abort
  let [paused, s:unattended] = [s:paused, 0]
  call sprig#menu#resume()
  if !empty(paused) && mode() ==# 'i'
    call sprig#menu#enter()
    if paused != [bufnr(), b:changedtick] && state('m') ==# ''
      call sprig#menu#refresh()
    endif
  endif
endfunction

function! s:leave() abort
  let [s:typed, s:is_manual] = [0, 0]
  call sprig#keys#cancel()
  call sprig#menu#popup#forget()
endfunction

function! s:is_automatic() abort
  let settings = sprig#buffer#settings()
  return settings.enabled && (settings.menu.auto is# 'auto' ? !s:has_rival : !empty(settings.menu.auto))
        \ && !&paste && empty(reg_executing())
endfunction

" Whether no other completion is under way, and the user is not choosing an item.
function! s:is_free() abort
  return sprig#menu#popup#is_open() ? !sprig#menu#popup#is_held() : mode(1) ==# 'i'
endfunction

function! s:request() abort
  call sprig#complete#request('builtin', s:is_manual, function('s:offered'))
endfunction

function! s:offered(offer, done) abort
  " An empty list that may yet grow would only make the menu blink.
  let has_news = !empty(a:offer.items) || has_key(a:offer, 'keys') || (a:done && sprig#menu#popup#is_open())
  if has_news && mode() ==# 'i' && has_key(a:offer, 'buffer')
    call sprig#keys#between(function('s:show', [a:offer]))
  endif
endfunction

" A menu leaves keys in a macro's register, and CTRL-N may be meant for the editor's own completion.
" So there it opens by itself only for a template whose whole name is typed.
function! s:narrow_for_macro(offer) abort
  if !a:offer.is_manual && !empty(reg_recording() . reg_executing())
    call filter(a:offer.items, {_, item -> item.source ==# 'postfix'
          \ && strpart(a:offer.text, item.start, a:offer.byte - item.start) ==# item.word})
    call filter(a:offer, 'v:key !=# "keys"')
  endif
endfunction

function! s:show(offer) abort
  call s:narrow_for_macro(a:offer)
  if [col('.') - 1, getline('.')] !=# [a:offer.byte, a:offer.text] || !sprig#complete#is_current(a:offer) || !s:is_free()
    return
  elseif has_key(a:offer, 'keys')
    call sprig#complete#cancel()
    call sprig#menu#ctrl_x#start(a:offer.keys, s:is_manual)
  elseif empty(a:offer.items)
    call sprig#menu#popup#close()
  else
    call sprig#menu#popup#show(a:offer)
  endif
endfunction
