" What an action does besides its edit. See denops/sprig/actions/effects.ts.
function! sprig#action#effects#run(buffer, effects) abort
  let callback = get(a:effects, 'callback', v:null)
  if type(callback) == v:t_number
    call sprig#rpc#notify('action_callback', {'id': callback})
  elseif type(callback) == v:t_dict
    try
      call sprig#config#call(callback['$function'], [])
    catch
      call sprig#message#show('error', "the action's callback failed: " . sprig#message#exception())
    endtry
  endif
  if a:buffer != bufnr()
    return
  elseif has_key(a:effects, 'conceal')
    let conceal = a:effects.conceal
    call sprig#action#conceal#toggle(s:point(conceal.start), s:point(conceal.end), conceal)
  elseif has_key(a:effects, 'rename')
    let [line, byte] = s:point(a:effects.rename.at)
    call cursor(line + 1, byte + 1)
    call v:lua.vim.lsp.buf.rename(a:effects.rename.name)
  endif
endfunction

function! s:point(point) abort
  return [a:point[0], sprig#wire#byte(getline(a:point[0] + 1), a:point[1])]
endfunction
