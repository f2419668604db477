" :Sprig log, which shows the backend's messages and errors.

function! sprig#command#log#run(args) abort
  call sprig#command#page('log', {}, sprig#host#log(), {'buffers': []})
endfunction
