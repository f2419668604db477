" :Sprig query, which searches the buffers by syntax.

function! sprig#command#query#run(args) abort
  if trim(a:args) ==# 'clear'
    call sprig#query#clear()
  else
    call sprig#query#show(a:args)
  endif
endfunction

function! sprig#command#query#complete(lead, before) abort
  let values = {'highlight': getcompletion('', 'highlight'),
        \ 'buffer': map(getbufinfo({'buflisted': 1}), 'string(v:val.bufnr)')}
  let options = {'wait': 1, 'quiet': 1}
  let found = sprig#rpc#call('query_complete', {'typed': a:before . a:lead, 'values': values}, 3000, options)
  if found is v:null
    return []
  endif
  " The editor replaces all since the last blank.
  let kept = strpart(a:lead, 0, len(a:lead) - len(found.partial))
  return map(found.words, 'kept . v:val')
endfunction
