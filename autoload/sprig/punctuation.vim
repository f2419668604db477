" Asks for punctuation once a key has had its own effect, whoever has mapped it.
"
" Each request to the backend is a <Cmd> put at the front of the typeahead. It
" runs before the next typed key, but after all that `.` or CTRL-R inserts. So
" several characters before it mean that they were not typed, and get no mark.
"
" An autocommand costs more than the key that it watches, so each is defined
" only while it can lead to a mark.

let s:TYPING_DEADLINE_MS = 400
" For finish, for a macro, whose result must not depend on the machine's load,
" and for a key that has to queue behind the compiling of a language's queries.
let s:COMMAND_DEADLINE_MS = 3000

" Whether the backend has a guess that the next character may change.
let s:is_watching = 0
" The characters since a question was put in the typeahead.
let s:typed = []
" The request that has the backend compile the queries. It is done once they are compiled.
let s:warm_up = {'done': 1}
" The indentation that Enter gave the new line.
let s:indent = ''

" Starts or stops watching a buffer's keys, once its settings have arrived.
function! sprig#punctuation#attach(buffer) abort
  call sprig#punctuation#space#reset(a:buffer)
  call s:listen(a:buffer)
  call sprig#punctuation#enter#watch(a:buffer, s:is_on('on_enter', a:buffer) || s:is_on('close_blocks', a:buffer))
  let s:warm_up = sprig#rpc#request('warmUpPunctuation', {}, {... -> 0}, {'buffers': [a:buffer], 'quiet': 1})
endfunction

" <Plug>(sprig-enter). CTRL-J is an Enter that nothing watches.
function! sprig#punctuation#enter() abort
  call feedkeys((pumvisible() ? "\<CR>" : "\<C-]>\<NL>") . sprig#punctuation#before_enter(1), 'in')
endfunction

" Returns the keys that must follow the Enter about to be typed.
function! sprig#punctuation#before_enter(always = 0) abort
  return printf("\<Cmd>call sprig#punctuation#after_enter(%d, %d, %d, %d)\<CR>", bufnr(), line('.'), line('$'), a:always)
endfunction

" The arguments are from before Enter. A menu may have taken the key, and then there is no new line.
function! sprig#punctuation#after_enter(buffer, line, line_count, always = 0) abort
  if mode() ==# 'i' && !&paste && [bufnr(), line('.') - 1] == [a:buffer, a:line] && line('$') > a:line_count
    let s:indent = s:indentation()
    call s:ask('enter', {'always': a:always})
  endif
endfunction

function! sprig#punctuation#after_character() abort
  let [typed, s:typed] = [s:typed, []]
  if len(typed) != 1 || mode() !=# 'i'
    return s:forget()
  endif
  let before = strpart(getline('.'), 0, col('.') - 1 - len(typed[0]))
  let key = s:question(before, typed[0])
  if key !=# ''
    call s:ask(key)
  endif
endfunction

" Takes back the mark that was just inserted, or else types Backspace.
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

" Defines the autocommands that the buffer needs now, and no others.
function! s:listen(buffer) abort
  let here = '<buffer=' . a:buffer . '>'
  let has_pending = getbufvar(a:buffer, '_sprig_has_pending', 0)
  let is_watching = s:is_watching && a:buffer == bufnr()
  let tests = filter({
        \ 'on_space': "v:char ==# ' ' || state('m') !=# '' && getchar(1) is 32",
        \ 'on_semicolon': "v:char ==# ';'",
        \ }, 's:is_on(v:key, a:buffer)')
  augroup sprig_punctuation
    execute 'autocmd! *' here
    if is_watching || has_pending
      execute 'autocmd InsertCharPre' here 'call s:typing()'
    elseif !empty(tests)
      execute 'autocmd InsertCharPre' here 'if !empty(s:typed) ||' join(values(tests), '||') '| call s:typing() | endif'
    endif
    if is_watching
      execute 'autocmd ModeChanged' here "if v:event.new_mode[0] ==# 'n' | call s:forget() | endif"
      execute 'autocmd BufLeave' here 'call s:forget()'
    endif
    if has_pending || !empty(filter(['on_leave', 'on_semicolon', 'close_blocks'], 's:is_on(v:val, a:buffer)'))
      execute 'autocmd InsertEnter' here 'call sprig#punctuation#leave#begin()'
      execute 'autocmd InsertLeave' here 'call s:leaving()'
    endif
  augroup END
endfunction

" What to ask about a:char, which is typed after a:before. '' if it can change nothing.
function! s:question(before, char) abort
  if a:char ==# ' ' && s:is_on('on_space') && sprig#punctuation#space#may_add(a:before)
    return 'space'
  elseif a:char ==# ';' && s:is_on('on_semicolon') && getline('.')[col('.') - 1 :] =~# '^\s*[)\]}]'
    return s:may_be_block_insert() ? '' : 'semicolon'
  elseif s:is_watching
    " A letter in the middle of a word cannot confirm or take back a guessed mark.
    return a:before[-1 :] . a:char =~# '\w\w' ? '' : 'other'
  endif
  let may_settle = get(b:, '_sprig_has_pending') && (a:before !~# '\S' || a:before =~# '[;,:]$')
  return may_settle && !s:may_be_block_insert() ? 'other' : ''
endfunction

" After I, A or c on a Visual block, the editor copies as many characters as the line has grown by.
" A change away from the cursor would make it copy the wrong ones.
function! s:may_be_block_insert() abort
  return visualmode() ==# "\<C-V>" && line("'<") == line('.') && line("'>") > line('.')
endfunction

function! s:typing() abort
  if sprig#punctuation#retype#is_busy()
    return
  endif
  call sprig#punctuation#backspace#release()
  if !empty(s:typed)
    return add(s:typed, v:char)
  endif
  let before = strpart(getline('.'), 0, col('.') - 1)
  " `0 CTRL-D` and `^ CTRL-D` remove the indentation only if no key, not even a <Cmd>, is between.
  if v:char =~# '[0^]'
    return
  endif
  if s:question(before, v:char) !=# '' || s:is_on('on_space') && sprig#punctuation#space#is_next(before . v:char)
    let s:typed = [v:char]
    call feedkeys("\<Cmd>call sprig#punctuation#after_character()\<CR>", 'in')
    " An error may throw the typeahead away.
    call timer_stop(get(s:, 'timer', -1))
    let s:timer = timer_start(0, {-> execute('let s:typed = []')})
  endif
endfunction

function! s:leaving() abort
  let visit = sprig#punctuation#leave#end()
  if empty(visit) || s:may_be_block_insert()
    return
  elseif visit.repeated && visit.ends_in_semicolon && s:is_on('on_semicolon')
    " The keys that `.` replays pass as many brackets as there were the first time.
    call s:ask('semicolon', visit)
  elseif visit.repeated || get(b:, '_sprig_has_pending') || visit.typed && s:is_on('on_leave')
    call s:ask('leave', visit)
  endif
  call s:forget()
endfunction

" Asks the backend what a:key adds or takes back, and makes that edit. Returns whether there was one.
function! s:ask(key, params = {}) abort
  let params = extend({'key': a:key, 'cursor': sprig#buffer#cursor(), 'watching': s:is_watching}, a:params)
  let deadline = empty(reg_executing()) && s:warm_up.done ? s:TYPING_DEADLINE_MS : s:COMMAND_DEADLINE_MS
  call sprig#punctuation#backspace#release()
  let reply = sprig#rpc#call('punctuate', params, deadline, {'quiet': 1})
  if empty(reply)
    call s:forget()
    return 0
  endif
  call s:watch(reply.watch, reply.pending)
  call sprig#punctuation#space#note_keyword(reply.keyword)
  call sprig#punctuation#leave#note_key(a:key, !empty(reply.edit))
  if reply.undo
    call sprig#punctuation#backspace#borrow()
  endif
  if empty(reply.edit)
    return 0
  elseif reply.revisits || mode() !=# 'i'
    call sprig#apply#edit(bufnr(), reply.edit, {'join': 1})
  elseif !sprig#punctuation#retype#move_semicolon(reply.edit, a:key)
    call sprig#punctuation#retype#edit(reply.edit, {
          \ 'is_fresh': a:key ==# 'enter',
          \ 'keeps_indent': s:indentation() !=# s:indent,
          \ 'Done': function('s:note_indent'),
          \ })
  endif
  return 1
endfunction

function! s:note_indent() abort
  let s:indent = s:indentation()
endfunction

function! s:watch(is_watching, has_pending) abort
  let wanted = [!empty(a:is_watching), !empty(a:has_pending)]
  if wanted != [s:is_watching, get(b:, '_sprig_has_pending')]
    let [s:is_watching, b:_sprig_has_pending] = wanted
    call s:listen(bufnr())
  endif
endfunction

function! s:forget() abort
  call s:watch(0, get(b:, '_sprig_has_pending'))
  call sprig#punctuation#backspace#release()
endfunction
