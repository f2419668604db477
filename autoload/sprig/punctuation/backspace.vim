" Maps Backspace to take back a mark, from the mark's insertion until the next character.

let s:KEYS = ['<BS>', '<C-H>']

function! sprig#punctuation#backspace#borrow() abort
  if !has_key(b:, '_sprig_backspace')
    let b:_sprig_backspace = map(copy(s:KEYS), {_, key -> maparg(key, 'i', 0, 1)})
    for key in s:KEYS
      execute 'inoremap <buffer>' key '<Cmd>call sprig#punctuation#undo()<CR>'
    endfor
  endif
endfunction

function! sprig#punctuation#backspace#release() abort
  if has_key(b:, '_sprig_backspace')
    for key in s:KEYS
      if maparg(key, 'i') =~# 'sprig#punctuation#undo'
        execute 'iunmap <buffer>' key
      endif
    endfor
    for mapping in filter(remove(b:, '_sprig_backspace'), 'get(v:val, "buffer")')
      call mapset('i', 0, mapping)
    endfor
  endif
endfunction
