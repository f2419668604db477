" Runs a user's source, filter, comparator or combinator, once for a whole list. The question has
" the function's `id`, `how` to run it, `lists` of items, and `args`: the context and any options.
" lua/sprig/part.lua does the same for a Lua function, which cannot be handed a Funcref.

function! sprig#ask#part#answer(question, Reply) abort
  let Function = sprig#config#function(a:question.id)
  call sprig#pending#start(a:Reply, {token -> Function is v:null
        \ ? luaeval('require("sprig.part").run(_A[1], _A[2])', [token, a:question])
        \ : s:run(token, Function, a:question)})
endfunction

" A function that returns a function is asynchronous: that one is given the callback.
function! s:run(token, Function, question) abort
  let Result = s:{a:question.how}(a:Function, a:question.lists, a:question.args)
  let Done = function('s:done', [a:token])
  return type(Result) == v:t_func ? Result(Done) : Done(Result)
endfunction

function! s:done(token, value = [], error = v:null) abort
  call sprig#pending#reply(a:token, sprig#config#encode(a:value), a:error)
endfunction

function! s:call(Function, lists, args) abort
  return call(a:Function, a:lists + a:args)
endfunction

" The ids of the items, in their new order.
function! s:sort(Function, lists, args) abort
  let failures = []
  let sorted = sort(a:lists[0], function('s:compare', [a:Function, a:args, failures]))
  if !empty(failures)
    throw failures[0]
  endif
  return map(sorted, 'v:val.id')
endfunction

" An error that reached sort() would be replaced by one that does not name the cause.
function! s:compare(Function, args, failures, a, b) abort
  try
    let order = empty(a:failures) ? call(a:Function, [a:a, a:b] + a:args) : 0
    return order < 0 ? -1 : order > 0
  catch
    call add(a:failures, sprig#message#exception())
  endtry
endfunction

function! s:combine(Function, lists, args) abort
  let Source = call(a:Function, map(a:lists, {_, items -> {... -> copy(items)}}))
  if type(Source) != v:t_func
    throw 'it must return a source'
  endif
  return call(Source, a:args)
endfunction
