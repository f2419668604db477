" Lets `.` repeat an accepted template or action.
"
" The editor repeats keys, and an item's edit is made of none. So accepting also types a marker and
" a Backspace, which leave no trace but are repeated. Once a repeat has inserted all its text, the
" item is looked up again and applied at the marker, to whatever code is there.

let s:MARKER = nr2char(0xf8fe, 1)

" The items accepted in the last insertion that had any, and whether that has ended.
let s:items = []
let s:has_ended = 1
" Where the markers of the repeat under way came.
let s:points = []

function! s:listen(...) abort
  augroup sprig_repeat
    autocmd!
    autocmd InsertCharPre * if v:char ==# s:MARKER | call add(s:points, [line('.') - 1, col('.') - 1]) | endif
    autocmd InsertLeavePre * call s:leave()
  augroup END
endfunction

" Types the marker, and then calls a:Accept. It must be called between two keys.
function! sprig#menu#repeat#mark(item, is_manual, Accept) abort
  if &encoding !=# 'utf-8'
    return a:Accept()
  endif
  call s:listen()
  let s:items = (s:has_ended ? [] : s:items) + [{'label': a:item.label, 'source': a:item.source, 'is_manual': a:is_manual}]
  let [s:has_ended, s:pending] = [0, [a:Accept, &eventignore, &l:formatoptions]]
  set eventignore+=InsertCharPre
  noautocmd setlocal formatoptions=
  call feedkeys(s:MARKER . "\<BS>\<Cmd>call sprig#menu#repeat#marked()\<CR>", 'in')
endfunction

function! sprig#menu#repeat#marked() abort
  let [Accept, &eventignore, &l:formatoptions] = remove(s:, 'pending')
  call Accept()
endfunction

function! s:leave() abort
  if empty(s:points) && s:has_ended
    " `.` has no marker now, so the rest of a macro need not pay for the autocommands. They come
    " back, because the end of a function gives `.` its earlier keys again.
    autocmd! sprig_repeat
    return timer_start(0, function('s:listen'))
  endif
  let end = [line('.') - 1, col('.') - 1]
  let points = filter(s:points, {_, point -> sprig#text#compare(point, end) <= 0})
  let [s:points, s:has_ended] = [[], 1]
  if empty(points) || empty(s:items)
    return
  endif
  " What was typed after each marker belongs where that item leaves the cursor.
  let tails = map(copy(points), {at, point -> s:tail(point, get(points, at + 1, end))})
  call sprig#text#replace(bufnr(), points[0], end, [''])
  " An arrow key starts the repeat afresh, and a count goes through the items again.
  let items = s:items[-min([len(points), len(s:items)]) :]
  for at in range(len(points))
    call s:apply(items[at % len(items)])
    let [here, indent] = [[line('.') - 1, col('.') - 1], s:indent(line('.') - 1)]
    call sprig#text#replace(bufnr(), here, here, map(tails[at], {row, text -> row && !empty(text) ? indent . text : text}))
  endfor
endfunction

" The text between two points, less the first one's indentation.
function! s:tail(start, end) abort
  let indent = '^\s\{,' . len(s:indent(a:start[0])) . '}'
  return map(sprig#text#get(bufnr(), a:start, a:end), {row, text -> row ? substitute(text, indent, '', '') : text})
endfunction

function! s:indent(line) abort
  return matchstr(getline(a:line + 1), '^\s*')
endfunction

function! s:apply(wanted) abort
  let items = sprig#complete#now(a:wanted.is_manual).items
  let item = get(filter(items, {_, each -> each.label ==# a:wanted.label && each.source ==# a:wanted.source}), 0, {})
  if !has_key(item, 'edit')
    return sprig#message#show('warn', printf('"%s" is not on offer here, so its name stays as typed', a:wanted.label))
  endif
  let edit = item.edit
  if has_key(edit, 'stops')
    let edit.cursor = sort(remove(edit, 'stops'), {a, b -> a.index - b.index})[0].start
  endif
  call sprig#apply#edit(bufnr(), edit, {'join': 1})
endfunction
