" How the stdio backend is started. The `sprig` task in deno.json grants the
" same, and docs/languages.md gives the reason for each permission.

let s:root = expand('<sfile>:p:h:h:h')

" A keystroke's objects die young. Left alone, V8 grows their space to over
" 50 MB, three times what the backend keeps alive.
let s:HEAP_FLAG = '--v8-flags=--max-semi-space-size=2'
" Compiling a grammar takes up to 50 MB for a moment. Left alone, glibc keeps
" that memory, in an arena for each of the compiler's threads.
let s:MALLOC = {'MALLOC_ARENA_MAX': '1', 'MALLOC_MMAP_THRESHOLD_': '32768'}

function! sprig#launch#command(deno) abort
  return [a:deno, 'run', '--no-prompt', '--no-check', s:HEAP_FLAG,
        \ '--config=' . s:root . '/deno.json', s:lock_flag(),
        \ '--allow-read', '--allow-env', '--allow-run=' . s:installer_programs(a:deno)]
        \ + split($SPRIG_DENO_FLAGS)
        \ + [s:root . '/denops/sprig/cli.ts', 'lsp']
endfunction

" Deno looks for deno.json, package.json and .npmrc from its working folder,
" so that must never be the one being edited.
function! sprig#launch#options() abort
  let env = {'NO_COLOR': '1', 'DENO_NO_UPDATE_CHECK': '1', 'DENO_NO_PACKAGE_JSON': '1'}
  for name in ['SPRIG_GRAMMAR_DIR', 'DENO_DIR']
    if !empty(getenv(name))
      let env[name] = fnamemodify(getenv(name), ':p')
    endif
  endfor
  return {'cwd': s:root, 'env': extend(env, s:MALLOC)}
endfunction

" Deno adds the packages that a user's module imports to the lock. A copy
" takes those, so that the plugin's folder stays as its manager left it.
function! s:lock_flag() abort
  let copy = tempname()
  try
    call writefile(readfile(s:root . '/deno.lock', 'b'), copy, 'bS')
    return '--lock=' . copy
  catch /:E48[24]:/
    return '--frozen'
  endtry
endfunction

" The backend runs only Deno, for the grammar installer. Where a:deno is a
" version manager's shim, it cannot know the real path and runs `deno`.
function! s:installer_programs(deno) abort
  let programs = [resolve(exepath(a:deno))] + (executable('deno') ? ['deno'] : [])
  return join(filter(programs, '!empty(v:val)'), ',')
endfunction
