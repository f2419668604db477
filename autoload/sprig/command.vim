" :Sprig. Each subcommand is a file in autoload/sprig/command/.

let s:NAMES = map(sort(readdir(expand('<sfile>:p:r'), 'v:val =~# "\\.vim$"')), 'fnamemodify(v:val, ":r")')

" a:range is as <range>, <line1> and <line2> give it.
function! sprig#command#run(line, range = [0]) abort
  let [name, args] = matchlist(a:line, '^\s*\(\S*\)\s*\(.*\)')[1:2]
  if index(s:NAMES, name) < 0
    return sprig#message#show('error', printf('there is no command "%s". There are: %s', name, join(s:NAMES, ', ')))
  elseif !a:range[0]
    call sprig#command#{name}#run(args)
  elseif name ==# 'action'
    call sprig#command#action#run(args, sprig#action#selection#of_lines(a:range[1], a:range[2], a:range[0] == 2))
  else
    call sprig#message#show('error', printf('only "action" takes a range, not "%s"', name))
  endif
endfunction

function! sprig#command#complete(lead, line, position) abort
  let typed = matchstr(strpart(a:line, 0, a:position - len(a:lead)), '\C\<Sp\a*\s\+\zs.*')
  let [name, before] = matchlist(typed, '^\(\S*\)\s*\(.*\)')[1:2]
  let candidates = empty(name) ? copy(s:NAMES) : []
  if index(s:NAMES, name) >= 0
    try
      return sprig#command#{name}#complete(a:lead, before)
    catch /:E117:.*#complete$/
    endtry
  endif
  return filter(candidates, 'stridx(v:val, a:lead) == 0')
endfunction

" Shows the lines that a method gives, followed by a:more.
function! sprig#command#page(method, params, more = [], options = {}) abort
  let lines = sprig#rpc#call(a:method, a:params, 15000, extend({'wait': 1}, a:options))
  if lines isnot v:null || !empty(a:more)
    call sprig#message#page((lines is v:null ? [] : lines) + a:more)
  elseif has_key(get(b:, '_sprig', {}), 'excess')
    call sprig#message#page(['sprig is off for this buffer, because ' . b:_sprig.excess . '.'])
  elseif sprig#host#status() !=# 'ready'
    call sprig#message#page(['The backend is not running.'] + sprig#host#log())
  endif
endfunction
