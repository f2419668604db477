" The user's configuration as data. The backend validates it.

" Lua's functions have the even ids, and these the odd ones.
let s:functions = []
let s:seen = []
let s:version = 0

" setup{} over g:sprig.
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
    let s:config = empty(now[1]) ? base : s:merge(base, now[1])
    let s:version += 1
  endif
  return s:version
endfunction

" One of the strings that the client reads for itself.
function! sprig#config#string(key, default) abort
  let config = sprig#config#get()
  return type(config) == v:t_dict && type(get(config, a:key)) == v:t_string ? config[a:key] : a:default
endfunction

" A copy of a:value with {"$function": id} for each function.
function! sprig#config#encode(value) abort
  let type = type(a:value)
  if type == v:t_func
    if index(s:functions, a:value) < 0
      call add(s:functions, a:value)
    endif
    return {'$function': 2 * index(s:functions, a:value) + 1}
  elseif type == v:t_dict || type == v:t_list
    return map(copy(a:value), 'sprig#config#encode(v:val)')
  endif
  return a:value
endfunction

" Calls the function that was encoded with a:id.
function! sprig#config#call(id, args) abort
  if a:id % 2
    return call(s:functions[a:id / 2], a:args)
  endif
  return v:lua.require'sprig.config'.call(a:id, a:args)
endfunction

function! s:merge(base, over) abort
  " Lua's empty table arrives as a list.
  if type(a:over) == v:t_list && empty(a:over) && type(a:base) == v:t_dict
    return a:base
  elseif !s:is_table(a:base) || !s:is_table(a:over)
    return a:over
  endif
  let merged = copy(a:base)
  for [key, value] in items(a:over)
    let merged[key] = has_key(merged, key) ? s:merge(merged[key], value) : value
  endfor
  return merged
endfunction

function! s:is_table(value) abort
  return type(a:value) == v:t_dict && !has_key(a:value, '$function')
endfunction
