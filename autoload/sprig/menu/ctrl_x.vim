" Hands over to one of the editor's own CTRL-X modes.

" The buffer whose options are borrowed, its 'completeopt', and 'shortmess'.
let s:borrowed = []

" A menu that nobody asked for must insert nothing and say nothing, whatever the user's options.
function! sprig#menu#ctrl_x#start(keys, is_manual) abort
  if a:is_manual
    return feedkeys("\<C-X>" . a:keys, 'in')
  endif
  call s:restore()
  let s:borrowed = [bufnr(), &l:completeopt, &shortmess]
  noautocmd setlocal completeopt=menuone,noselect shortmess+=c
  autocmd sprig_ctrl_x ModeChanged i*:[^i]* call s:restore()
  call feedkeys("\<C-X>" . a:keys . "\<Cmd>call sprig#menu#ctrl_x#started()\<CR>", 'in')
endfunction

" CTRL-X itself can fire CompleteDone, so that is only heeded from here on.
function! sprig#menu#ctrl_x#started() abort
  if pumvisible()
    autocmd sprig_ctrl_x CompleteDone * call s:restore()
  else
    call s:restore()
  endif
endfunction

function! s:restore() abort
  augroup sprig_ctrl_x
    autocmd!
  augroup END
  if !empty(s:borrowed)
    noautocmd call setbufvar(s:borrowed[0], '&completeopt', s:borrowed[1])
    noautocmd let &shortmess = s:borrowed[2]
    let s:borrowed = []
  endif
endfunction
