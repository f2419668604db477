" Text and columns, between the editor's bytes and the backend's Unicode.
" A byte that is NUL or not valid UTF-8 travels as U+10FF00 + byte.

let s:ESCAPE = 0x10FF00
let s:ESCAPE_LEAD = "\xf4\x8f"
" Escaping is slow, and a buffer that needs more of it than this is no text.
let s:MAX_ESCAPED_BYTES = 100000
let s:FEW_LINES = 32
" Byte sequences that Vim accepts, but that are NUL, are invalid UTF-8, or could clash with an escape.
" Each is a first byte and the second bytes that make it so. With none listed, the first is enough.
let s:SUSPECTS = [["\n", []], ["\xc0", []], ["\xc1", []], ["\xe0", range(0x80, 0x9f)],
      \ ["\xed", range(0xa0, 0xbf)], ["\xf0", range(0x80, 0x8f)]] + map(range(0xf4, 0xfd), '[printf("%c", v:val), []]')

" A copy of a:lines that can be sent, or v:null if they are binary data.
function! sprig#wire#encode(lines) abort
  if &encoding !=# 'utf-8'
    " Vim's JSON converts these itself, which leaves no way to spell an escape.
    return map(copy(a:lines), 'tr(v:val, "\n", "\x1a")')
  endif
  let s:budget = s:MAX_ESCAPED_BYTES
  let lines = len(a:lines) <= s:FEW_LINES && s:is_ascii(join(a:lines)) ? a:lines : s:encode(a:lines)
  return s:budget < 0 ? v:null : lines
endfunction

function! sprig#wire#decode(text) abort
  if stridx(a:text, s:ESCAPE_LEAD) < 0
    return a:text
  endif
  return join(map(str2list(a:text), {_, code -> code < s:ESCAPE ? nr2char(code)
        \ : code == s:ESCAPE ? "\n" : printf('%c', code - s:ESCAPE)}), '')
endfunction

" The backend's column for a byte index in a:line.
function! sprig#wire#column(line, byte) abort
  return &encoding ==# 'utf-8' ? a:byte : len(iconv(strpart(a:line, 0, a:byte), &encoding, 'utf-8'))
endfunction

" The byte index in a:line for a column from the backend.
function! sprig#wire#byte(line, column) abort
  if &encoding ==# 'utf-8'
    return a:column
  endif
  return len(iconv(strpart(iconv(a:line, &encoding, 'utf-8'), 0, a:column), 'utf-8', &encoding))
endfunction

" Lines are checked in bulk, since a loop over all of a long file would stall the editor.
function! s:encode(lines) abort
  if s:budget < 0 || s:is_clean(join(a:lines, ' '))
    return a:lines
  elseif len(a:lines) <= s:FEW_LINES
    return map(copy(a:lines), 's:is_ascii(v:val) || s:is_clean(v:val) ? v:val : s:escape(v:val)')
  endif
  let [lines, step] = [[], len(a:lines) / s:FEW_LINES + 1]
  for start in range(0, len(a:lines) - 1, step)
    let lines += s:encode(a:lines[start : start + step - 1])
  endfor
  return lines
endfunction

" The lengths are compared too, because a pattern takes an overlong sequence for an ASCII character.
function! s:is_ascii(text) abort
  return len(a:text) == strchars(a:text) && a:text !~# '[^\t -~]'
endfunction

" JSON is the quickest validator at hand: Neovim rejects what is invalid, and Vim alters it.
function! s:is_clean(text) abort
  for [first, seconds] in s:SUSPECTS
    if stridx(a:text, first) >= 0
          \ && (empty(seconds) || max(map(copy(seconds), 'stridx(a:text, first . printf("%c", v:val))')) >= 0)
      return 0
    endif
  endfor
  try
    let json = json_encode(a:text)
    return has('nvim') || json_decode(json) ==# a:text
  catch /:E474:/
    return 0
  endtry
endfunction

function! s:escape(line) abort
  let s:budget -= len(a:line)
  let [text, at] = ['', 0]
  while at < len(a:line) && s:budget >= 0
    let code = char2nr(strpart(a:line, at, 4))
    let char = nr2char(code)
    if code != 0 && code != 10 && code < s:ESCAPE && (code < 0xD800 || code > 0xDFFF)
          \ && strpart(a:line, at, len(char)) ==# char
      let text .= char
      let at += len(char)
    else
      let text .= nr2char(s:ESCAPE + (a:line[at] ==# "\n" ? 0 : char2nr(a:line[at])))
      let at += 1
    endif
  endwhile
  return text
endfunction
