" sprig's functions for users and plugins. See :help sprig-functions.

" How long a question about the cursor may hold up the editor.
let s:DEADLINE_MS = 150
" A question that got no answer is not asked again at the same place for this long.
let s:RETRY_SECONDS = 0.5
" The queries that were asked about lately go along with every request, so that those of the next
" keystroke cost one round trip together.
let s:MAX_QUERIES = 32
let s:queries = []
let s:last = {'place': []}

" Adds sources, stages, templates and actions beneath the user's configuration.
function! sprig#register(additions) abort
  call sprig#config#register(a:additions)
  if exists('b:_sprig')
    call sprig#buffer#prepare()
  endif
endfunction

" What is at the cursor now. If the backend cannot say, it is plain code with no nodes.
function! sprig#context() abort
  let result = s:ask('')
  if result isnot v:null
    return deepcopy(result.context)
  endif
  let before = strpart(getline('.'), 0, col('.') - 1)
  return {'filetype': &filetype, 'path': expand('%:p'), 'line': getline('.'), 'cursor': [line('.') - 1, col('.') - 1],
        \ 'before': before, 'keyword': matchstr(before, '\k*$'), 'region': 'code', 'ancestors': [], 'captures': {}}
endfunction

" Whether a rule with this key would match at the cursor now. If the backend cannot say, 0.
function! sprig#matches(selector) abort
  if type(a:selector) != v:t_string
    throw 'sprig#matches() takes a node type or a query, as a string'
  endif
  " Every answer lists the node types that match.
  let result = s:ask(a:selector =~# '^\w*$' ? '' : a:selector)
  return result isnot v:null && index(result.matches, a:selector) >= 0
endfunction

" The backend's answer for the text as it is now, or v:null. It covers a:query, unless that is empty.
function! s:ask(query) abort
  if !empty(a:query) && index(s:queries, a:query) < 0
    let s:queries = [a:query] + s:queries[: s:MAX_QUERIES - 2]
  endif
  let last = s:last
  if last.place ==# s:place() && (last.result is v:null
        \ ? reltimefloat(reltime(last.time)) < s:RETRY_SECONDS
        \ : empty(a:query) || index(last.queries, a:query) >= 0)
    return last.result
  endif
  let [place, queries] = [deepcopy(s:place()), s:queries]
  let result = !sprig#buffer#is_editable() ? v:null
        \ : sprig#rpc#call('context', {'cursor': sprig#buffer#cursor(), 'selectors': queries}, s:DEADLINE_MS, {'quiet': 1})
  if exists('g:loaded_cmp')
    " A wait inside an `entry_filter` makes nvim-cmp's scheduler think that it has no work left, and
    " stop. An empty task starts it again.
    silent! call luaeval('require("cmp.utils.async").wrap(function() end)() and 0')
  endif
  let s:last = {'place': place, 'queries': queries, 'result': result, 'time': reltime()}
  return result
endfunction

" All that an answer depends on.
function! s:place() abort
  return [bufnr(), b:changedtick, line('.'), col('.'), getline('.'), &filetype, get(b:, 'sprig', {}),
        \ sprig#host#status(), sprig#rpc#generation()]
endfunction
