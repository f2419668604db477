" Brings the backend's copy of a buffer up to date, after loading it if need be.
function! sprig#ask#sync#answer(buffer, Reply) abort
  if bufexists(a:buffer)
    " An error in the user's autocommands, or another editor's swap file, does not keep it from loading.
    silent! call bufload(a:buffer)
  endif
  call sprig#rpc#request('sync', {}, {result, _ -> a:Reply(result)}, {'buffers': [a:buffer], 'quiet': 1})
endfunction
