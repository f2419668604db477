" Rules out the spaces that can add nothing, which spares a macro most of its round trips.

" After an `=`, in a comment and after a word such as `return`, no `=` can be due.
let s:PAST_TARGET = '\%#=1=\|/[/*]\|# \|-- \|^\s*\%(return\|import\|from\|raise\|throw\) '
" The end of what may be assigned to.
let s:TARGET_END = '\%#=1[^-+*/%&|^<!~,.:;"''({[ \t]$'
" Keys that would take a guessed ` =` straight back.
let s:REFUSALS = '^[=,;)\]}>?^]$'

function! sprig#punctuation#space#reset(buffer) abort
  call setbufvar(a:buffer, '_sprig_keywords', {})
endfunction

" The backend has said that nothing is ever added after a:word.
function! sprig#punctuation#space#note_keyword(word) abort
  if a:word !=# ''
    let b:_sprig_keywords[a:word] = 1
  endif
endfunction

" Whether a space after a:text could add a mark that stays.
function! sprig#punctuation#space#may_add(text) abort
  return a:text !~# s:PAST_TARGET && a:text =~# s:TARGET_END && count(a:text, '"') % 2 == 0
        \ && !has_key(b:_sprig_keywords, matchstr(a:text, '\S*$')) && s:next_key() !~# s:REFUSALS
endfunction

" Whether such a space is the next key. It may then come from a register, and must add nothing.
function! sprig#punctuation#space#is_next(text) abort
  return s:next_key() ==# ' ' && sprig#punctuation#space#may_add(a:text)
endfunction

" The key that a macro, a register or a quick typist has waiting, or ''.
function! s:next_key() abort
  return state('m') ==# '' ? '' : getcharstr(1)
endfunction
