" How the stdio backend is started.

let s:root = expand('<sfile>:p:h:h:h')

function! sprig#launch#command(deno) abort
  return [a:deno, 'run', '--quiet', '--no-prompt', '--no-check', '-A',
        \ '--config', s:root . '/deno.json', s:root . '/denops/sprig/cli.ts', 'lsp']
endfunction

function! sprig#launch#options() abort
  return {'cwd': s:root, 'env': {'NO_COLOR': '1', 'DENO_NO_UPDATE_CHECK': '1'}}
endfunction
