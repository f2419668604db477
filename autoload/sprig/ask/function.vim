" Calls a Lua or Vim function from the user's configuration.
function! sprig#ask#function#answer(args, Reply) abort
  try
    let value = sprig#config#encode(sprig#config#call(a:args.id, get(a:args, 'args', [])))
  catch
    return a:Reply(v:null, sprig#message#exception())
  endtry
  call a:Reply(value)
endfunction
