" Calls several Lua or Vim functions from the user's configuration, for one question.
" Each call is {id, args}, and is answered by {value} or {error}.

function! sprig#ask#calls#answer(calls, Reply) abort
  let outcomes = []
  for call in a:calls
    call sprig#ask#function#answer(call, {value, ... -> add(outcomes, {'value': value, 'error': get(a:000, 0, '')})})
  endfor
  call a:Reply(outcomes)
endfunction
