" Runs code between two keys of Insert mode.
"
" Vim runs callbacks even while CTRL-V or CTRL-R waits for its character, and
" keys fed then would be taken for that character. <Ignore> is the one key that
" they pass over, so it is fed alone, and mapped for the moment to the real work.

let s:pending = []

" Calls a:Function before the next key, unless Insert mode is in mid-command or ends.
function! sprig#keys#between(Function) abort
  let s:pending = [a:Function]
  inoremap <buffer> <expr> <Ignore> <SID>trigger()
  call feedkeys("\<Ignore>", 'im')
endfunction

function! sprig#keys#cancel() abort
  let s:pending = []
  if maparg('<Ignore>', 'i') =~# 'trigger()$'
    iunmap <buffer> <Ignore>
  endif
endfunction

function! sprig#keys#run() abort
  let pending = s:pending
  call sprig#keys#cancel()
  for Function in pending
    call Function()
  endfor
endfunction

" Types nothing in CTRL-X mode, which any key would end.
function! s:trigger() abort
  return mode(1) ==# 'ix' ? '' : "\<Cmd>call sprig#keys#run()\<CR>"
endfunction
