" Works out what was typed during one visit to Insert mode, so that Esc can add the mark that is due.

" The buffer as the visit found it.
let s:start = {}
" The keys of the visit that the backend has answered, and whether they led to an edit.
let s:answered = {}
" The text of the last visit, if sprig added to it in a way that `.` does not replay.
let s:repeatable = ''

function! sprig#punctuation#leave#begin() abort
  let s:start = {'tick': b:changedtick, 'line': line('.'), 'count': line('$'), 'text': getline('.'),
        \ 'has_copies': v:count > 1}
  let s:answered = {}
endfunction

function! sprig#punctuation#leave#note_key(key, has_edit) abort
  let s:answered[a:key] = get(s:answered, a:key) || a:has_edit
endfunction

" The parameters of the request that is made on leaving. Empty after CTRL-O, and if nothing was inserted.
function! sprig#punctuation#leave#end() abort
  let [start, s:start] = [empty(s:start) ? {'tick': -1, 'line': line('.'), 'count': line('$'), 'text': ''} : s:start, {}]
  if mode(1) !=# 'n' || v:insertmode !=# 'i' || &paste || start.tick == b:changedtick
    return {}
  endif
  let is_repeated = empty(s:answered) && @. !=# '' && @. ==# s:repeatable
  if !is_repeated
    let has_added = get(s:answered, 'enter') || get(s:answered, 'semicolon')
    let s:repeatable = has_added && !get(s:answered, 'undo') ? @. : ''
  endif
  " The cursor has stepped back onto the last character.
  let last = matchstr(getline('.'), '.', col('.') - 1)
  return {
        \ 'cursor': [line('.') - 1, sprig#wire#column(getline('.'), col('.') - 1 + len(last))],
        \ 'written': {'first': start.line - 1, 'last': start.line - 1 + line('$') - start.count},
        \ 'typed': s:has_typed_here(start),
        \ 'repeated': is_repeated,
        \ 'has_copies': get(start, 'has_copies', 0),
        \ 'ends_in_semicolon': last ==# ';',
        \ }
endfunction

" Whether text was typed into this line. Only deleting text, or just deleting a mark, does not count.
function! s:has_typed_here(start) abort
  let text = getline('.')
  let has_only_deleted = a:start.line == line('.')
        \ && (stridx(a:start.text, text) == 0 || tr(a:start.text, ';,:', '   ')->split() ==# tr(text, ';,:', '   ')->split())
  let has_erased_mark = @.->substitute("\<BS>", "\<C-H>", 'g') =~# "[;,:]\<C-H>$"
  return line("'.") == line('.') && !has_only_deleted && !has_erased_mark
endfunction
