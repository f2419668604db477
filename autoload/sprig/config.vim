" The user's configuration as data. The backend validates it.

" Functions go to the backend as ids: odd ones for these, and even ones for Lua's.
let s:functions = []
let s:seen = []
let s:version = 0
" What goes to the backend beside the user's keys: the tables that plugins have registered, which it
" puts beneath all else, and the paths of the functions that froze an earlier backend.
let s:extras = {'$registered': [], '$blamed': []}

" g:sprig, or else the table from setup() with g:sprig as its "$beneath". The backend merges them.
function! sprig#config#get() abort
  call sprig#config#version()
  return s:config
endfunction

" Rises whenever the configuration or 'runtimepath' has changed.
function! sprig#config#version() abort
  let now = [get(g:, 'sprig', {}), get(g:, '_sprig_setup', {}), &runtimepath]
  if now !=# s:seen
    let s:seen = deepcopy(now)
    let base = sprig#config#encode(now[0])
    let s:config = empty(now[1]) ? base : type(now[1]) == v:t_dict ? extend({'$beneath': base}, now[1]) : now[1]
    if type(s:config) == v:t_dict
      let s:config = extend(filter(copy(s:extras), '!empty(v:val)'), s:config)
    endif
    let s:version += 1
  endif
  return s:version
endfunction

function! sprig#config#register(additions) abort
  call add(s:extras['$registered'], sprig#config#encode(a:additions))
  let s:seen = []
endfunction

" Has the backend leave out the functions at a:paths too. With none, it tries them all again.
function! sprig#config#blame(paths) abort
  let before = s:extras['$blamed']
  let s:extras['$blamed'] = empty(a:paths) ? [] : before + a:paths
  let s:seen = before ==# s:extras['$blamed'] ? s:seen : []
endfunction

" The option at the path a:keys, for the few that are needed without the backend.
function! sprig#config#option(keys, default) abort
  for path in [a:keys, ['$beneath'] + a:keys]
    let value = sprig#config#get()
    for key in path
      let value = type(value) == v:t_dict ? get(value, key, v:null) : v:null
    endfor
    if value isnot v:null
      return value
    endif
  endfor
  return a:default
endfunction

" A top-level string option, such as `host` or `deno`.
function! sprig#config#string(key, default) abort
  let value = sprig#config#option([a:key], a:default)
  return type(value) == v:t_string ? value : a:default
endfunction

" A copy of a:value with {"$function": id} for each function, and {"$cycle": true} where a
" table holds itself. a:outer are the tables that a:value is in.
function! sprig#config#encode(value, outer = []) abort
  let type = type(a:value)
  if type == v:t_func
    if index(s:functions, a:value) < 0
      call add(s:functions, a:value)
    endif
    return {'$function': 2 * index(s:functions, a:value) + 1}
  elseif type == v:t_dict || type == v:t_list
    for table in a:outer
      if table is a:value
        return {'$cycle': v:true}
      endif
    endfor
    let outer = a:outer + [a:value]
    return map(copy(a:value), 'sprig#config#encode(v:val, outer)')
  endif
  return a:value
endfunction

" The Vim script function that was encoded with a:id, or v:null if that is Lua's.
function! sprig#config#function(id) abort
  return a:id % 2 ? s:functions[a:id / 2] : v:null
endfunction

" Calls the function that was encoded with a:id.
function! sprig#config#call(id, args) abort
  if a:id % 2
    return call(sprig#config#function(a:id), a:args)
  endif
  return v:lua.require'sprig.config'.call(a:id, a:args)
endfunction
