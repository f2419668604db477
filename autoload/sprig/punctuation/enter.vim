" Sees Enter without taking it from whatever else has mapped it.
"
" Neovim reports each key after mappings. In Vim a mapping for the buffer runs
" the one that it hides, between two steps of its own.

let s:THEIRS = '<Plug>(sprig-hidden-enter)'
" Set while the hidden mapping runs, which may itself press Enter.
let s:is_inside = 0

function! sprig#punctuation#enter#watch(buffer, is_on) abort
  if has('nvim')
    return v:lua.require'sprig.punctuation'.watch(a:buffer, a:is_on ? v:true : v:false)
  endif
  call setbufvar(a:buffer, '_sprig_watches_enter', a:is_on)
  if a:buffer == bufnr()
    call s:map()
  endif
  call s:map_at_next_insert(a:buffer)
endfunction

" Another plugin may map Enter at any time, so look again when Insert mode next starts. A timer
" renews the autocommand, so a macro pays for it only once.
function! s:map_at_next_insert(buffer, ...) abort
  if bufexists(a:buffer)
    augroup sprig_punctuation_enter
      execute 'autocmd! InsertEnter <buffer=' . a:buffer . '> ++once call s:entering()'
    augroup END
  endif
endfunction

function! s:entering() abort
  call s:map()
  call timer_start(0, function('s:map_at_next_insert', [bufnr()]))
endfunction

function! s:map() abort
  let is_on = get(b:, '_sprig_watches_enter')
  let current = maparg('<CR>', 'i', 0, 1)
  let is_ours = get(current, 'rhs', '') =~# 'sprig#punctuation#enter#'
  if is_on && !is_ours
    let b:_sprig_enter = get(current, 'buffer') ? current : {}
    inoremap <buffer> <expr> <silent> <CR> sprig#punctuation#enter#keys()
  elseif !is_on && get(current, 'rhs', '') ==# 'sprig#punctuation#enter#keys()'
    iunmap <buffer> <CR>
    if !empty(get(b:, '_sprig_enter'))
      call mapset('i', 0, b:_sprig_enter)
    endif
  endif
endfunction

function! sprig#punctuation#enter#keys() abort
  return s:is_inside ? s:plain() : "\<Cmd>call sprig#punctuation#enter#press()\<CR>"
endfunction

function! sprig#punctuation#enter#press() abort
  let hidden = s:hidden()
  let after = sprig#punctuation#before_enter()
  if empty(hidden)
    return feedkeys(s:plain() . after, 'in')
  endif
  let lhs = eval('"\' . s:THEIRS . '"')
  let copy = extend({'lhs': s:THEIRS, 'lhsraw': lhs, 'buffer': 1}, hidden, 'keep')
  call mapset('i', 0, filter(copy, 'v:key !=# "lhsrawalt"'))
  let s:is_inside = 1
  call feedkeys("\<Cmd>call sprig#punctuation#enter#leave()\<CR>" . after, 'in')
  call feedkeys(lhs, 'im')
  " An error may throw the typeahead away.
  call timer_start(0, {-> sprig#punctuation#enter#leave()})
endfunction

function! sprig#punctuation#enter#leave() abort
  let s:is_inside = 0
endfunction

" A key that is not remapped expands no abbreviation by itself.
function! s:plain() abort
  return (pumvisible() ? '' : "\<C-]>") . "\<CR>"
endfunction

" The buffer's own mapping, or else the global one as it is now.
function! s:hidden() abort
  if !empty(get(b:, '_sprig_enter'))
    return b:_sprig_enter
  endif
  let own = maparg('<CR>', 'i', 0, 1)
  if !get(own, 'buffer')
    return {}
  endif
  iunmap <buffer> <CR>
  let global = maparg('<CR>', 'i', 0, 1)
  call mapset('i', 0, own)
  return global
endfunction
