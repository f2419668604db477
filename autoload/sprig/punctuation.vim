" Asks for punctuation once a key has had its own effect, whoever has mapped it.
"
" Each question is a <Cmd> put at the front of the typeahead. It comes before
" the next typed key, but after all that `.` or CTRL-R inserts, which is thus
" told from typing and left alone.
"
" One autocommand costs more than the key it watches, so each exists only
" while it can lead to a mark.

let s:TYPING_DEADLINE_MS = 400
" For finish, and for a macro, whose result must not depend on the machine's load.
let s:COMMAND_DEADLINE_MS = 3000

" After an `=`, in a comment and after a word such as `return`, no `=` can be due.
let s:PAST_TARGET = '\%#=1=\|/[/*]\|# \|-- \|^\s*\%(return\|import\|from\|raise\|throw\) '
" The end of what may be assigned to.
let s:TARGET_END = '\%#=1[^-+*/%&|^<!~,.:;"''({[ \t]$'
" Keys that take a guessed ` =` straight back.
let s:REFUSES_EQUALS = '^[ =,;)\]}>?^]$'

" Whether the backend has a guess that the next character may change.
let s:is_watching = 0
" The characters since a question was put in the typeahead.
let s:typed = []
" The indentation that Enter gave the new line.
let s:indent = ''

" The buffer's settings have arrived.
function! sprig#punctuation#attach(buffer) abort
  " The words after which, as the backend has said, Space never adds anything.
  call setbufvar(a:buffer, '_sprig_keywords', {})
  call s:listen(a:buffer)
  call sprig#punctuation#enter#watch(a:buffer, s:is_on('on_enter', a:buffer))
  if s:is_on('on_enter', a:buffer) || s:is_on('on_space', a:buffer)
    call sprig#rpc#request('warmUpPunctuation', {}, {... -> 0}, {'buffers': [a:buffer], 'quiet': 1})
  endif
endfunction

" <Plug>(sprig-enter). CTRL-J is an Enter that nothing watches.
function! sprig#punctuation#enter() abort
  call feedkeys((pumvisible() ? "\<CR>" : "\<C-]>\<NL>") . sprig#punctuation#before_enter(), 'in')
endfunction

" Returns the keys that must follow the Enter about to be typed.
function! sprig#punctuation#before_enter() abort
  return printf("\<Cmd>call sprig#punctuation#after_enter(%d, %d, %d)\<CR>", bufnr(), line('.'), line('$'))
endfunction

" The arguments are from before Enter. A menu may have taken the key, and then there is no new line.
function! sprig#punctuation#after_enter(buffer, line, line_count) abort
  if mode() ==# 'i' && !&paste && [bufnr(), line('.') - 1] == [a:buffer, a:line] && line('$') > a:line_count
    let s:indent = s:indentation()
    call s:ask('enter')
  endif
endfunction

function! sprig#punctuation#after_character() abort
  let [typed, s:typed] = [s:typed, []]
  if len(typed) > 1 || mode() !=# 'i'
    call s:forget()
  elseif typed ==# [' '] && s:may_take_equals(s:before_cursor()[: -2]) && s:next_key() !~# s:REFUSES_EQUALS
    call s:ask('space')
  elseif s:is_watching && s:before_cursor()[-2 :] !~# '\w\w'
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
  let edit = sprig#rpc#call('finish', {'cursor': sprig#buffer#cursor()}, s:COMMAND_DEADLINE_MS, {'wait': 1})
  if !empty(edit) && !sprig#punctuation#retype#append(edit)
    call sprig#apply#edit(bufnr(), edit)
  endif
endfunction

function! s:is_on(setting, buffer = bufnr()) abort
  return !empty(get(getbufvar(a:buffer, '_sprig', {}), 'settings', {'punctuation': {}}).punctuation->get(a:setting))
endfunction

function! s:indentation() abort
  return matchstr(getline('.'), '^\s*')
endfunction

function! s:before_cursor() abort
  return strpart(getline('.'), 0, col('.') - 1)
endfunction

" The key that a macro, a register or a quick typist has waiting, or ''.
function! s:next_key() abort
  return state('m') ==# '' ? '' : getcharstr(1)
endfunction

function! s:may_take_equals(text) abort
  return a:text !~# s:PAST_TARGET && a:text =~# s:TARGET_END && count(a:text, '"') % 2 == 0
        \ && s:is_on('on_space') && !has_key(b:_sprig_keywords, matchstr(a:text, '\S*$'))
endfunction

" Defines the autocommands that the buffer needs now, and no others.
function! s:listen(buffer) abort
  let here = '<buffer=' . a:buffer . '>'
  augroup sprig_punctuation
    execute 'autocmd! *' here
    if s:is_watching && a:buffer == bufnr()
      execute 'autocmd InsertCharPre' here 'call s:typing()'
      execute 'autocmd ModeChanged' here "if v:event.new_mode[0] ==# 'n' | call s:forget() | endif"
      execute 'autocmd BufLeave' here 'call s:forget()'
    elseif s:is_on('on_space', a:buffer)
      execute 'autocmd InsertCharPre' here "if v:char ==# ' ' || !empty(s:typed) || state('m') !=# '' && getchar(1) is 32"
            \ '| call s:typing() | endif'
    endif
  augroup END
endfunction

function! s:typing() abort
  if sprig#punctuation#retype#is_busy()
    return
  endif
  call sprig#punctuation#backspace#release()
  if !empty(s:typed)
    return add(s:typed, v:char)
  endif
  let text = s:before_cursor()
  if v:char ==# ' '
    let is_wanted = s:is_watching || s:may_take_equals(text)
  else
    " The middle of a word settles no guess. The character before a space is
    " looked at because both may come from a register.
    let is_wanted = s:is_watching && text[-1 :] . v:char !~# '\w\w'
          \ || s:next_key() ==# ' ' && s:may_take_equals(text . v:char)
  endif
  " A key after 0 or ^ would part it from its CTRL-D.
  if is_wanted && v:char !~# '[0^]'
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
  let deadline = empty(reg_executing()) ? s:TYPING_DEADLINE_MS : s:COMMAND_DEADLINE_MS
  call sprig#punctuation#backspace#release()
  let reply = sprig#rpc#call('punctuate', params, deadline, {'quiet': 1})
  call s:watch(!empty(reply) && reply.watch)
  if !empty(reply) && !empty(reply.keyword)
    let b:_sprig_keywords[reply.keyword] = 1
  endif
  if empty(reply) || empty(reply.edit)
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

function! s:watch(is_watching) abort
  if s:is_watching != a:is_watching
    let s:is_watching = a:is_watching
    call s:listen(bufnr())
  endif
endfunction

function! s:forget() abort
  call s:watch(0)
  call sprig#punctuation#backspace#release()
endfunction
