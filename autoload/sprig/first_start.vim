" Tells the user when Deno has to download the backend's packages before it can start.

let s:IMPORTS = expand('<sfile>:p:h:h:h') . '/denops/sprig/deno.json'
" The largest package, and so the last to arrive.
let s:BUNDLE = 'tree-sitter-wasms'

let s:has_told = 0

" For the stdio host. a:errors is what Deno has written to its standard error.
function! sprig#first_start#watch_output(errors) abort
  if !s:has_told && a:errors =~# 'Download \S*tree-sitter'
    call s:tell()
  endif
endfunction

" For denops.vim, whose server downloads in silence. Call it only when loading is slow.
function! sprig#first_start#look_in_cache() abort
  let cache = s:deno_cache()
  " With no such folder, Deno keeps its cache elsewhere, as a snap does.
  if !s:has_told && isdirectory(cache)
    let pinned = matchstr(json_decode(join(readfile(s:IMPORTS))).imports[s:BUNDLE], '[^@]*$')
    if empty(globpath(escape(cache, ','), printf('npm/*/%s/%s', s:BUNDLE, pinned), 1))
      call s:tell()
    endif
  endif
endfunction

function! s:tell() abort
  let s:has_told = 1
  call sprig#message#show('info', 'first start: downloading tree-sitter and its grammars from npm')
  call sprig#rpc#request('ping', {}, function('s:answered'), {'buffers': []})
endfunction

function! s:answered(result, done) abort
  if a:result isnot v:null
    call sprig#message#show('info', 'Installed tree-sitter and the bundled grammars.')
  endif
endfunction

function! s:deno_cache() abort
  let caches = has('win32') ? $LOCALAPPDATA
        \ : !empty($XDG_CACHE_HOME) ? $XDG_CACHE_HOME : $HOME . (has('mac') ? '/Library/Caches' : '/.cache')
  return filter([get(g:, 'denops#deno_dir', ''), $DENO_DIR, caches . '/deno'], '!empty(v:val)')[0]
endfunction
