" Describes every buffer, for a search to choose from.
function! sprig#ask#buffers#answer(args, Reply) abort
  call a:Reply(map(getbufinfo(), {_, info -> s:describe(info)}))
endfunction

function! s:describe(info) abort
  let [path, file] = sprig#wire#encode([fnamemodify(a:info.name, ':.'), a:info.name])
  return {'buffer': a:info.bufnr, 'path': empty(file) ? '[No Name]' : path, 'file': file,
        \ 'filetype': getbufvar(a:info.bufnr, '&filetype'), 'unlisted': a:info.listed ? v:false : v:true}
endfunction
