" Searches the buffers by syntax. The backend does the work, and the sinks here take its result.

" A search that ends this soon is done before the next command of a script or a macro.
let s:PATIENCE_MS = 300
let s:FOREVER_MS = 24 * 3600 * 1000

let s:running = []

" Runs a line or a dictionary. It gives {value, error}: as its result, or if
" there is a:Callback, to that, without waiting.
function! sprig#query#run(spec, Callback = v:null) abort
  let search = s:start(a:spec, v:false, a:Callback)
  if a:Callback is v:null
    try
      call sprig#host#wait(s:FOREVER_MS, {-> has_key(search, 'outcome')})
    finally
      call sprig#rpc#cancel(search.call)
    endtry
    return get(search, 'outcome', {'error': 'the search was interrupted'})
  endif
endfunction

" Runs a line for :Sprig query: shows the result, and goes on in the background if it is slow.
function! sprig#query#show(line) abort
  let search = s:start(a:line, v:true, {outcome -> has_key(outcome, 'error') && !empty(outcome.error)
        \ ? sprig#message#show('error', outcome.error) : 0})
  call sprig#host#wait(s:PATIENCE_MS, {-> has_key(search, 'outcome')})
endfunction

" Removes the highlights, and ends the searches that could add more.
function! sprig#query#clear() abort
  for search in filter(s:running, '!v:val.call.done')
    call sprig#rpc#cancel(search.call)
    call s:settle(search, {'error': search.show ? '' : 'the search was cancelled'})
  endfor
  call sprig#query#highlight#clear()
endfunction

function! s:start(spec, show, Callback) abort
  let search = {'show': a:show, 'callbacks': a:Callback is v:null ? [] : [a:Callback],
        \ 'title': type(a:spec) == v:t_string ? ':Sprig query ' . a:spec : 'sprig'}
  let params = {'spec': sprig#config#encode(a:spec), 'show': a:show, 'current': bufnr()}
  let search.call = sprig#rpc#request('query', params, function('s:finished', [search]), {'buffers': []})
  call add(filter(s:running, '!v:val.call.done'), search)
  return search
endfunction

function! s:finished(search, result, done) abort
  " A backend that is down has had its own message.
  if a:result is v:null || has_key(a:result, 'error')
    return s:settle(a:search, a:result isnot v:null ? a:result
          \ : {'error': a:search.show ? '' : 'the backend did not answer. See :Sprig log'})
  endif
  let report = {'title': a:search.title, 'notes': a:result.notes, 'said': []}
  try
    let outcome = {'value': sprig#query#sinks#{a:result.sink}(a:result, report)}
  catch
    return s:settle(a:search, {'error': sprig#message#exception()})
  endtry
  let lines = (a:search.show ? report.said : []) + report.notes
  if !empty(lines)
    call sprig#message#show(empty(report.notes) ? 'info' : 'warn', join(lines, "\n"))
  endif
  call s:settle(a:search, outcome)
endfunction

function! s:settle(search, outcome) abort
  let a:search.outcome = a:outcome
  for Callback in a:search.callbacks
    call Callback(a:outcome)
  endfor
endfunction
