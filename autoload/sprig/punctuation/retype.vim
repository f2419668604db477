" Makes a small edit by the keys that would have made it. The editor then
" indents as it does for a typed mark, and `.` repeats the result.

let s:LEFT = "\<C-G>U\<Left>"
let s:RIGHT = "\<C-G>U\<Right>"
" CTRL-U stops once where the insertion began, so going up can take a few keys.
let s:MAX_STEPS = 6

" The edit under way.
let s:job = {}

function! sprig#punctuation#retype#is_busy() abort
  return !empty(s:job)
endfunction

" With `is_fresh`, all that the cursor's line holds came from Enter. With
" `keeps_indent` the user has indented it, so Enter must not be pressed anew.
function! sprig#punctuation#retype#edit(edit, options) abort
  let change = s:only_change(a:edit)
  let [line, head] = [line('.') - 1, strpart(getline('.'), 0, col('.') - 1)]
  let typed = a:options.is_fresh ? '' : trim(head, " \t", 1)
  if !empty(change) && change.start[0] == line && change.end[1] <= len(head)
    call s:start(a:options)
    call s:finish(s:keys(change, head))
  elseif !empty(change) && change.start[0] == line - 1 && !a:options.keeps_indent
        \ && typed !~# '[^ -~]' && s:can_go_up()
    call s:start(extend({'line': line, 'steps': 0,
          \ 'keys': s:keys(change, getline(line)) . "\<NL>" . typed}, a:options))
    call sprig#punctuation#retype#go_up()
  else
    call sprig#apply#edit(bufnr(), a:edit, {'join': 1})
  endif
endfunction

" Types an edit that only adds text at or after the cursor, and ends there.
" Returns whether it is such an edit.
function! sprig#punctuation#retype#append(edit) abort
  let change = s:only_change(a:edit)
  if empty(change) || change.start != change.end || change.start[0] != line('.') - 1
        \ || change.start[1] < col('.') - 1
        \ || a:edit.cursor != [change.start[0], change.start[1] + len(change.lines[0])]
    return 0
  endif
  let passed = strpart(getline('.'), col('.') - 1, change.start[1] - col('.') + 1)
  call s:start({})
  call s:finish(repeat(s:RIGHT, strchars(passed, 1)) . change.lines[0])
  return 1
endfunction

" Types an edit that moves the `;` before the cursor past some closing brackets, or back.
" Where the statement has its own `;`, the move only erases, and the way back only types.
" Returns whether it is such an edit.
function! sprig#punctuation#retype#move_semicolon(edit, key) abort
  let change = s:only_change(a:edit)
  if empty(change) || !has_key(a:edit, 'cursor')
    return 0
  endif
  let is_swap = change.end[1] - change.start[1] == len(change.lines[0])
  let [erases, types] = [is_swap || a:key ==# 'semicolon', is_swap || a:key ==# 'undo']
  let steps = (a:edit.cursor[1] - types) - (col('.') - 1 - erases)
  call s:start({})
  call s:finish(repeat("\<BS>", erases) . repeat(steps > 0 ? s:RIGHT : s:LEFT, abs(steps)) . repeat(';', types))
  return 1
endfunction

" Takes the new line away, one key at a time. The space makes the same keys
" right at any indentation, when `.` repeats them.
function! sprig#punctuation#retype#go_up() abort
  if empty(s:job)
    return
  elseif line('.') == s:job.line
    return s:finish(s:job.keys)
  endif
  let s:job.steps += 1
  if s:job.steps > s:MAX_STEPS
    return sprig#punctuation#retype#done()
  endif
  let head = strpart(getline('.'), 0, col('.') - 1)
  if head =~# '\S'
    let keys = "\<C-U>"
  elseif head !=# '' || !has_key(s:job, 'is_cleared')
    let [keys, s:job.is_cleared] = [has_key(s:job, 'is_cleared') ? "\<C-U>" : " \<C-U>", 1]
  else
    let keys = "\<BS>"
  endif
  call feedkeys(keys . "\<Cmd>call sprig#punctuation#retype#go_up()\<CR>", 'in')
endfunction

function! sprig#punctuation#retype#done() abort
  let [job, s:job] = [s:job, {}]
  if has_key(job, 'Done')
    call job.Done()
  endif
endfunction

function! s:start(job) abort
  let s:job = extend(a:job, {'is_started': 1})
  " An error may throw the typeahead away.
  call timer_start(0, {-> s:job is a:job ? sprig#punctuation#retype#done() : 0})
endfunction

function! s:finish(keys) abort
  call feedkeys(a:keys . "\<Cmd>call sprig#punctuation#retype#done()\<CR>", 'in')
endfunction

" The edit's change, if it is one that keys can make. Wrapping would move text under them.
function! s:only_change(edit) abort
  if len(a:edit.changes) != 1 || a:edit.tick != b:changedtick || &encoding !=# 'utf-8'
        \ || &revins || &delcombine || &formatoptions =~# 'a'
    return {}
  endif
  let change = a:edit.changes[0]
  let wraps = &formatoptions =~# '[tc]' && (&wrapmargin || &textwidth
        \ && virtcol([change.start[0] + 1, '$']) + len(change.lines[0]) > &textwidth
        \ && (&formatoptions =~# 't' || change.end[1] < len(getline(change.end[0] + 1))))
  return len(change.lines) == 1 && change.start[0] == change.end[0] && !wraps ? change : {}
endfunction

" The keys that make a:change, starting and ending with the cursor at the end of a:text.
function! s:keys(change, text) abort
  let [start, end] = [a:change.start[1], a:change.end[1]]
  let [removed, passed] = [strchars(strpart(a:text, start, end - start), 1), strchars(strpart(a:text, end), 1)]
  return repeat(s:LEFT, removed + passed) . repeat("\<Del>", removed) . a:change.lines[0] . repeat(s:RIGHT, passed)
endfunction

function! s:can_go_up() abort
  return &backspace =~# '^[23]$' || (&backspace =~# 'indent' && &backspace =~# 'eol' && &backspace =~# 'start\|nostop')
endfunction
