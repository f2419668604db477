" Child processes, alike in both editors.

" a:options has `cwd` and `env`. a:Out and a:Err get text, and a:Exit gets the exit status.
function! sprig#job#start(command, options, Out, Err, Exit) abort
  if has('nvim')
    return jobstart(a:command, extend({
          \ 'on_stdout': {_, data -> a:Out(join(data, "\n"))},
          \ 'on_stderr': {_, data -> a:Err(join(data, "\n"))},
          \ 'on_exit': {_, status -> a:Exit(status)},
          \ }, a:options))
  endif
  " Without `noblock`, writing to a frozen process would freeze Vim.
  return job_start(a:command, extend({
        \ 'mode': 'raw', 'noblock': 1, 'stoponexit': 'kill',
        \ 'out_cb': {_, data -> a:Out(data)},
        \ 'err_cb': {_, data -> a:Err(data)},
        \ 'exit_cb': function('s:exited', [a:Err, a:Exit]),
        \ }, a:options))
endfunction

" Vim only: what the job has written to a:part, "out" or "err". Its channel can close at any moment.
function! sprig#job#read(job, part, milliseconds) abort
  try
    return ch_readraw(a:job, {'part': a:part, 'timeout': a:milliseconds})
  catch /:E906:/
    return ''
  endtry
endfunction

" Vim may report the exit before the last of the error output.
function! s:exited(Err, Exit, job, status) abort
  if ch_status(a:job, {'part': 'err'}) =~# 'open\|buffered'
    call a:Err(sprig#job#read(a:job, 'err', 20))
  endif
  call a:Exit(a:status)
endfunction
