" Finds a Deno for the stdio backend, and installs one on request.

" The oldest version that works, as in denops/sprig/base/deno_version.ts, and the one to install.
let s:OLDEST = '2.3.0'
let s:PINNED = '2.9.6'

" Versions by path. Asking takes a process, so a program is asked only once the backend has failed
" to start on it.
let s:versions = {}
let s:is_installing = 0

" The path of the Deno to try, or nothing.
function! sprig#deno#find() abort
  return get(filter(s:candidates(), '!has_key(s:versions, v:val) || !sprig#deno#is_too_old(v:val)'), 0, '')
endfunction

" Why sprig#deno#find() gives nothing, and the remedy.
function! sprig#deno#problem() abort
  let found = s:candidates()
  let problem = empty(found) ? printf('"%s" was not found. Install Deno', sprig#config#string('deno', 'deno'))
        \ : printf('Deno %s or later is needed, and %s is %s. Upgrade it', s:OLDEST, found[0], s:version(found[0]))
  return problem . ' from https://deno.com' . (executable('npm') ? ', or run :Sprig install deno' : '')
endfunction

" Asks the program for its version. sprig#deno#find() passes over one that is too old from then on.
function! sprig#deno#is_too_old(path) abort
  let actual = s:version(a:path)
  return !empty(actual) && s:sortable(actual) <# s:sortable(s:OLDEST)
endfunction

" A program may have been upgraded since it was asked.
function! sprig#deno#forget() abort
  let s:versions = {}
endfunction

" Puts the pinned Deno into the data folder, unless there is one that will do.
" Calls a:Done() if there is one in the end.
function! sprig#deno#install(Done) abort
  call sprig#deno#forget()
  for path in s:candidates()
    if !sprig#deno#is_too_old(path) && !empty(s:version(path))
      call sprig#message#show('info', printf('Deno %s is there already, at %s', s:version(path), path))
      return a:Done()
    endif
  endfor
  if s:is_installing
    return sprig#message#show('info', 'Deno is being installed')
  elseif !executable('npm')
    return sprig#message#show('error', 'installing Deno needs npm, which is not on PATH. Install Deno from https://deno.com')
  endif
  " npm installs into a folder that is renamed at the end, so that no editor finds half a program.
  let draft = s:folder() . '.installing-' . getpid()
  try
    call mkdir(draft, 'p')
  catch /:E739:/
    return sprig#message#show('error', 'Deno cannot be installed: ' . fnamemodify(draft, ':h') . ' is not writable')
  endtry
  call sprig#message#show('info', printf('downloading Deno %s from npm into %s', s:PINNED, s:folder()))
  let [s:is_installing, output] = [1, []]
  let command = [exepath('npm'), 'install', '--prefix', draft, '--global=false', '--include=optional',
        \ '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error', 'deno@' . s:PINNED]
  let s:job = sprig#job#start(command, {'cwd': draft}, {_ -> 0}, {text -> add(output, text)},
        \ function('s:downloaded', [draft, output, a:Done]))
endfunction

function! sprig#deno#is_installing() abort
  return s:is_installing
endfunction

function! s:downloaded(draft, output, Done, status) abort
  let s:is_installing = 0
  let program = s:program_in(a:draft)
  if a:status != 0
    let problem = 'npm failed: ' . trim(join(split(join(a:output, ''), "\n")[: 2], "\n"))
  elseif empty(program) || !setfperm(program, 'rwxr-xr-x') || empty(s:version(program))
    let problem = 'npm has no build of it that runs on this system. See https://deno.com'
  else
    call delete(s:folder(), 'rf')
    let problem = rename(a:draft, s:folder()) == 0 ? '' : s:folder() . ' is not writable'
  endif
  if !empty(problem)
    call delete(a:draft, 'rf')
    return sprig#message#show('error', 'Deno cannot be installed: ' . problem)
  endif
  call sprig#message#show('info', printf('Installed Deno %s.', s:PINNED))
  call a:Done()
endfunction

" Deno's installer puts it in a folder that a desktop session may not have on PATH.
function! s:candidates() abort
  let named = sprig#config#string('deno', '')
  let places = empty(named) ? ['deno', get(g:, 'denops#deno', 'deno'), '~/.deno/bin/deno'] : [named]
  call map(places, {_, place -> exepath(place[0] ==# '~' ? fnamemodify(place, ':p') : place)})
  return map(filter(places + [s:program_in(s:folder())], '!empty(v:val)'), 'fnamemodify(v:val, ":p")')
endfunction

" Beside the default grammar folder of denops/sprig/base/paths.ts.
function! s:folder() abort
  let data = empty($XDG_DATA_HOME) ? $LOCALAPPDATA : $XDG_DATA_HOME
  return fnamemodify(data =~# '^\%([/~]\|\a:\)' ? data : '~/.local/share', ':p:s?[\\/]$??') . '/sprig/deno'
endfunction

" npm installs the one package under @deno that is for this system.
function! s:program_in(folder) abort
  let scope = a:folder . '/node_modules/@deno'
  let programs = map(isdirectory(scope) ? readdir(scope) : [], {_, name -> printf('%s/%s/deno%s', scope, name, has('win32') ? '.exe' : '')})
  return get(filter(programs, 'filereadable(v:val)'), 0, '')
endfunction

" Empty if the program does not run, or is not Deno.
function! s:version(path) abort
  if !has_key(s:versions, a:path)
    silent let output = system(shellescape(a:path) . ' --version')
    let s:versions[a:path] = matchstr(output, '\<deno \zs\d\+\.\d\+\.\d\+')
  endif
  return s:versions[a:path]
endfunction

function! s:sortable(version) abort
  return join(map(split(a:version, '\.'), 'printf("%05s", v:val)'), '.')
endfunction
