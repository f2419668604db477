" Asks for punctuation once a key has had its own effect, whoever has mapped it.
"
" Each question is a <Cmd> put at the front of the typeahead. It comes before
" the next typed key, but after all that `.` or CTRL-R inserts, which is thus
" told from typing and left alone.

let s:DEADLINE_MS = 400
let s:FINISH_DEADLINE_MS = 3000

" Whether the backend has a guess that the next character may change.
let s:is_watching = 0
" The characters since a question was put in the typeahead.
let s:typed = []
" The buffer, the line and the count of lines before Enter.
let s:before = []
" The indentation that Enter gave the new line.
let s:indent = ''

augroup sprig_punctuation
  autocmd!
  autocmd InsertEnter * call sprig#punctuation#enter#watch(s:is_on('on_enter'))
  autocmd InsertCharPre * call s:typing()
  autocmd ModeChanged i*:n* call s:forget()
  autocmd BufLeave * call s:forget()
augroup END

function! sprig#punctuation#attach(buffer) abort
  if a:buffer == bufnr()
    call sprig#punctuation#enter#watch(s:is_on('on_enter'))
  endif
endfunction

" <Plug>(sprig-enter). CTRL-J is an Enter that nothing watches.
function! sprig#punctuation#enter() abort
  call feedkeys((pumvisible() ? "\<CR>" : "\<C-]>\<NL>") . sprig#punctuation#before_enter(1), 'in')
endfunction

" Returns the keys that must follow the Enter about to be typed.
function! sprig#punctuation#before_enter(always = 0) abort
  if &paste || !(a:always || s:is_on('on_enter'))
    return ''
  endif
  let s:before = [bufnr(), line('.'), line('$')]
  return "\<Cmd>call sprig#punctuation#after_enter()\<CR>"
endfunction

" A menu may have taken the key, and then there is no new line.
function! sprig#punctuation#after_enter() abort
  let [before, s:before] = [s:before, []]
  if mode() ==# 'i' && before[:1] == [bufnr(), line('.') - 1] && line('$') > before[2]
    let s:indent = s:indentation()
    call s:ask('enter')
  endif
endfunction

function! sprig#punctuation#after_character() abort
  let [typed, s:typed] = [s:typed, []]
  if len(typed) > 1 || mode() !=# 'i'
    call s:forget()
  elseif typed ==# [' '] && s:is_on('on_space')
    call s:ask('space')
  elseif s:is_watching
    call s:ask('other')
  endif
endfunction

" Backspace, straight after an insertion.
function! sprig#punctuation#undo() abort
  if !s:ask('undo')
    call feedkeys("\<BS>", 'im')
  endif
endfunction

" <Plug>(sprig-finish).
function! sprig#punctuation#finish() abort
  call s:forget()
  if mode() ==# 'n'
    return feedkeys((col('$') > 1 ? 'a' : 'i') . "\<Cmd>call sprig#punctuation#finish()\<CR>", 'in')
  elseif mode(1) ==# 'ic'
    " An open menu would put its own text back.
    return feedkeys("\<C-X>\<C-Z>\<Cmd>call sprig#punctuation#finish()\<CR>", 'in')
  endif
  let edit = sprig#rpc#call('finish', {'cursor': sprig#buffer#cursor()}, s:FINISH_DEADLINE_MS, {'wait': 1})
  if !empty(edit) && !sprig#punctuation#retype#append(edit)
    call sprig#apply#edit(bufnr(), edit)
  endif
endfunction

function! s:is_on(setting) abort
  return !empty(sprig#buffer#settings().punctuation[a:setting])
endfunction

function! s:indentation() abort
  return matchstr(getline('.'), '^\s*')
endfunction

function! s:typing() abort
  if sprig#punctuation#retype#is_busy()
    return
  endif
  call sprig#punctuation#backspace#release()
  if !empty(s:typed)
    return add(s:typed, v:char)
  endif
  " With more keys waiting, this character may be the first of a register. A key
  " after 0 or ^ would part it from its CTRL-D.
  let may_lead = v:char ==# ' ' || (state('m') !=# '' && v:char !~# '[0^]')
  if s:is_watching ? v:char !~# '[0^]' : may_lead && s:is_on('on_space')
    let s:typed = [v:char]
    call feedkeys("\<Cmd>call sprig#punctuation#after_character()\<CR>", 'in')
    " An error may throw the typeahead away.
    call timer_stop(get(s:, 'timer', -1))
    let s:timer = timer_start(0, {-> execute('let s:typed = []')})
  endif
endfunction

" Returns whether there was an edit.
function! s:ask(key) abort
  let params = {'key': a:key, 'cursor': sprig#buffer#cursor(), 'watching': s:is_watching}
  call s:forget()
  let reply = sprig#rpc#call('punctuate', params, s:DEADLINE_MS, {'quiet': 1})
  if empty(reply)
    return 0
  endif
  let s:is_watching = reply.watch ? 1 : 0
  if empty(reply.edit)
    return 0
  endif
  if reply.undo
    call sprig#punctuation#backspace#borrow()
  endif
  call sprig#punctuation#retype#edit(reply.edit, {
        \ 'is_fresh': a:key ==# 'enter',
        \ 'keeps_indent': s:indentation() !=# s:indent,
        \ 'Done': function('s:note_indent'),
        \ })
  return 1
endfunction

function! s:note_indent() abort
  let s:indent = s:indentation()
endfunction

function! s:forget() abort
  let s:is_watching = 0
  call sprig#punctuation#backspace#release()
endfunction
