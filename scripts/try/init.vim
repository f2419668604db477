" The configuration of `deno task try`.

set nocompatible encoding=utf-8
let s:root = expand('<sfile>:p:h:h:h')
let &runtimepath = escape(s:root, ',') . ',' . &runtimepath
" Neovim looks for one whenever a Python file opens, which can take seconds.
let g:loaded_python3_provider = 0
filetype plugin indent on
syntax enable
set autoindent backspace=indent,eol,start expandtab hidden laststatus=2 number shiftwidth=4
" The steps are comments, and the line that o opens below one is for code.
autocmd FileType * setlocal formatoptions-=o formatoptions-=r
autocmd FileType typescript setlocal shiftwidth=2
" Space waits for its letter, however long it takes to read the step.
set notimeout ttimeout ttimeoutlen=50
set statusline=%t%m%=%<^Y\ accept\ \ ^L\ finish\ \ Tab\ next\ stop\ \ Space\ a/s/j/t\ action\ \ :qa!\ quit

let g:sprig = {'punctuation': v:true, 'splitjoin': {'reshape': v:true}}

nmap <Space>a <Plug>(sprig-action)
xmap <Space>a <Plug>(sprig-action)
nmap <Space>s <Plug>(sprig-split)
nmap <Space>j <Plug>(sprig-join)
nmap <Space>t <Plug>(sprig-toggle)
imap <C-L> <Plug>(sprig-finish)
imap <C-Space> <Plug>(sprig-complete)
" What most terminals send for CTRL-Space.
imap <C-@> <Plug>(sprig-complete)
imap <Tab> <Plug>(sprig-jump-next)
smap <Tab> <Plug>(sprig-jump-next)
imap <S-Tab> <Plug>(sprig-jump-prev)
smap <S-Tab> <Plug>(sprig-jump-prev)
