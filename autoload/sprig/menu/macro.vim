" Lets a macro pick the item that was accepted while it was recorded.
"
" The keys that moved through the menu would pick another item on another line. So the register
" also gets <Plug>(sprig-replay) where the menu was shown, and a command that names the item where
" it was accepted. When the macro runs, the keys between the two are dropped.

let s:PICKED = "\<Cmd>call sprig#menu#macro#picked("

" Keys that are fed as if typed go into the register.
function! sprig#menu#macro#record_menu() abort
  if !empty(reg_recording())
    call feedkeys("\<Plug>(sprig-replay)", 'it')
  endif
endfunction

function! sprig#menu#macro#record_item(item) abort
  if !empty(reg_recording())
    call feedkeys(s:PICKED . json_encode([a:item.source, a:item.label]) . ")\<CR>", 'nt')
  endif
endfunction

" It only holds the item's name in the register.
function! sprig#menu#macro#picked(name) abort
endfunction

" In a running macro, takes the keys that accept an item, and returns that item's source and label.
" If the next keys accept none, they stay, and it returns an empty list.
function! sprig#menu#macro#take_pick() abort
  let [keys, key] = ['', '']
  while key !=# "\<Cmd>" && getcharstr(1) !~# '^[ -~\e]\=$'
    let key = getcharstr(0)
    let keys .= key
  endwhile
  let is_command = key ==# "\<Cmd>"
  while is_command && key !=# "\r" && !empty(getcharstr(1))
    let key = getcharstr(0)
    let keys .= key
  endwhile
  let start = stridx(keys, s:PICKED)
  if start >= 0
    return json_decode(keys[start + len(s:PICKED) : -3])
  endif
  call feedkeys(keys, 'im')
  return []
endfunction
