" Makes keys do in the editor's own menu what they would do without it, and Enter expand a template.

let s:CLOSE = "\<C-X>\<C-Z>"
let s:MOVES = ['Up', 'Down', 'PageUp', 'PageDown']

" The keys that are mapped while the menu is open, each with the buffer's own mapping before.
let s:borrowed = {}
let s:buffer = 0
" For 'digraph': the last character typed, and where it went.
let s:last = ['', []]

" A key that the user has mapped is left to that mapping.
function! sprig#menu#keys#opened() abort
  for name in s:MOVES
    if empty(maparg('<' . name . '>', 'i'))
      call s:borrow('<' . name . '>', printf('<SID>move(%s)', string(name)))
    endif
  endfor
endfunction

" By itself, Enter would leave the template's name and break the line.
function! sprig#menu#keys#selected(item) abort
  if has_key(a:item, 'edit') || has_key(a:item, 'hook')
    call s:borrow('<CR>', '"\<C-Y>"')
  else
    call s:give_back('<CR>')
  endif
endfunction

function! sprig#menu#keys#closed() abort
  for key in keys(s:borrowed)
    call s:give_back(key)
  endfor
endfunction

" In InsertCharPre. The keys that show the menu make the editor forget the last character, which
" 'digraph' joins with the one after a Backspace.
function! sprig#menu#keys#join_digraph() abort
  let [before, s:last] = [s:last, [v:char, [bufnr()] + getpos('.')]]
  if before[1] == s:last[1] && strchars(before[0] . v:char) == 2
    let v:char = digraph_get(before[0] . v:char)
  endif
endfunction

" In InsertCharPre. An open menu takes a letter past indenting and wrapping. If this one would set
" off either, it is typed again once the menu is closed. Returns whether it is.
function! sprig#menu#keys#retype(indent_keys) abort
  let typed = strpart(getline('.'), 0, col('.') - 1) . v:char
  let width = &textwidth > 0 ? &textwidth : &wrapmargin > 0 ? winwidth(0) / 2 - &wrapmargin : v:numbermax
  if strdisplaywidth(typed) <= width && &formatoptions !~# 'a' && typed !~? s:indent_pattern(a:indent_keys)
    return 0
  endif
  call feedkeys(s:CLOSE . v:char, 'in')
  let [v:char, s:last] = ['', ['', []]]
  return 1
endfunction

" Accepting `elseif` indents its line, as typing it would have done at `else`.
function! sprig#menu#keys#indent_after(item, indent_keys) abort
  let starts = map(range(len(a:item.word)), 'a:item.word[: v:val]')
  if a:item.kind ==# 'Keyword' && (&cindent || !empty(&indentexpr)) && a:indent_keys =~# '!\^F'
        \ && trim(strpart(getline('.'), 0, col('.') - 1)) ==# a:item.word && match(starts, s:indent_pattern(a:indent_keys)) >= 0
    call feedkeys("\<C-F>", 'in')
  endif
endfunction

" Matches a text that ends in one of the words or letters of an 'indentkeys' value.
function! s:indent_pattern(keys) abort
  if get(s:, 'pattern', [0])[0] isnot# a:keys
    let words = map(split(a:keys, ','), 'v:val ==# "e" ? "else" : substitute(v:val, ''^[*!]\=0\=\(=\~\=\)\='', "", "")')
    let words = map(filter(words, 'v:val =~# ''\k$'' && v:val !~# ''^[oO]$\|^\^'''), 'escape(v:val, "\\")')
    let s:pattern = [a:keys, '\V\%(' . join(words + ['\n'], '\|') . '\)\$']
  endif
  return s:pattern[1]
endfunction

" On the last line Down has nowhere to go, and so it selects.
function! s:move(name) abort
  let key = eval('"\<' . a:name . '>"')
  let selects = complete_info(['selected']).selected >= 0 || (a:name ==# 'Down' && line('.') == line('$'))
  return selects ? key : s:CLOSE . key
endfunction

function! s:borrow(key, expression) abort
  if !has_key(s:borrowed, a:key)
    let own = maparg(a:key, 'i', 0, 1)
    let [s:borrowed[a:key], s:buffer] = [get(own, 'buffer') ? own : {}, bufnr()]
    execute 'inoremap <buffer> <expr>' a:key a:expression
  endif
endfunction

function! s:give_back(key) abort
  if has_key(s:borrowed, a:key) && s:buffer == bufnr()
    let own = remove(s:borrowed, a:key)
    execute 'silent! iunmap <buffer>' a:key
    if !empty(own)
      call mapset('i', 0, own)
    endif
  endif
endfunction
