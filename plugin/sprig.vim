" Syntax-aware completion. See :help sprig.

if exists('g:loaded_sprig')
  finish
elseif !(has('nvim') ? has('nvim-0.11') : has('patch-9.0.1378') && has('job'))
  command! -nargs=* Sprig call sprig#too_old#explain()
  finish
endif
let g:loaded_sprig = 1

command! -nargs=+ -range -complete=customlist,sprig#command#complete Sprig
      \ call sprig#command#run(<q-args>, [<range>, <line1>, <line2>])

inoremap <Plug>(sprig-complete) <Cmd>call sprig#menu#open()<CR>
inoremap <expr> <Plug>(sprig-accept) sprig#menu#popup#accept_keys()
inoremap <Plug>(sprig-replay) <Cmd>call sprig#menu#replay()<CR>
inoremap <Plug>(sprig-jump-next) <Cmd>call sprig#stops#jump(1)<CR>
snoremap <Plug>(sprig-jump-next) <Cmd>call sprig#stops#jump(1)<CR>
inoremap <Plug>(sprig-jump-prev) <Cmd>call sprig#stops#jump(-1)<CR>
snoremap <Plug>(sprig-jump-prev) <Cmd>call sprig#stops#jump(-1)<CR>
inoremap <Plug>(sprig-enter) <Cmd>call sprig#punctuation#enter()<CR>
inoremap <Plug>(sprig-finish) <Cmd>call sprig#punctuation#finish()<CR>
nnoremap <Plug>(sprig-finish) <Cmd>call sprig#punctuation#finish()<CR>
nnoremap <expr> <Plug>(sprig-action) sprig#action#operator('')
xnoremap <Plug>(sprig-action) <Cmd>call sprig#action#run()<CR>
nnoremap <expr> <Plug>(sprig-split) sprig#action#operator('split')
nnoremap <expr> <Plug>(sprig-join) sprig#action#operator('join')
nnoremap <expr> <Plug>(sprig-toggle) sprig#action#operator('toggle')

" The backend starts once the editor has come to rest on a file that has a type.
function! s:soon() abort
  if v:vim_did_enter && !empty(&filetype) && empty(&buftype)
    call timer_stop(get(s:, 'timer', -1))
    let s:timer = timer_start(50, {-> sprig#buffer#prepare()})
  endif
endfunction

augroup sprig
  autocmd!
  autocmd VimEnter,BufEnter,FileType * call s:soon()
  autocmd InsertEnter * ++once call sprig#menu#enter()
  if has('nvim')
    autocmd User CmpReady if !has('vim_starting') | call v:lua.require'sprig.cmp'.register() | endif
  endif
augroup END
call s:soon()
