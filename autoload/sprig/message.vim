" What sprig says to the user.

let s:HIGHLIGHTS = {'info': 'None', 'warn': 'WarningMsg', 'error': 'ErrorMsg'}

" Adds a:text to :messages and shows it, and never asks for a key.
function! sprig#message#show(level, text) abort
  let text = 'sprig: ' . a:text
  if has('nvim')
    return v:lua.require'sprig.notice'.show(a:level, text, s:HIGHLIGHTS[a:level])
  endif
  execute 'echohl' s:HIGHLIGHTS[a:level]
  for line in split(text, "\n")
    echowindow line
  endfor
  echohl None
endfunction

" The exception being handled, without the editor's prefix and Lua's traceback.
function! sprig#message#exception() abort
  return substitute(v:exception, '^Vim\%((\a\+)\)\=:\%(E5108: [^:]*: \)\=\|\nstack traceback:.*', '', 'g')
endfunction

" Shows a:lines in a scratch window, which `q` closes.
function! sprig#message#page(lines) abort
  let lines = flatten(map(copy(a:lines), 'split(v:val, "\n", 1)'))
  if !empty(getcmdwintype())
    return sprig#message#show('info', join(lines, "\n"))
  endif
  let windows = filter(range(1, winnr('$')), 'getwinvar(v:val, "&filetype") ==# "sprig"')
  execute empty(windows) ? 'botright new' : windows[0] . 'wincmd w'
  setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile nomodeline modifiable
  silent call deletebufline('', 1, '$')
  call setline(1, lines)
  setlocal nomodifiable nonumber norelativenumber nospell filetype=sprig
  execute 'resize' max([3, min([len(lines), &lines / 2])])
  nnoremap <buffer> <nowait> q <Cmd>close<CR>
endfunction
