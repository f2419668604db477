" Requests to the buffer's language servers, through Neovim's client or vim-lsp.
" Parameters and results are JSON, which keeps null and {} as the server wrote them.

let s:last_token = 0
let s:callbacks = {}

" The servers that complete, each as {id, name, encoding, uri, triggers, resolves}.
function! sprig#ask#lsp#client#servers() abort
  let servers = has('nvim') ? luaeval('require("sprig.lsp").servers()') : []
  for name in exists('g:lsp_loaded') ? lsp#get_allowed_servers() : []
    let provider = get(lsp#get_server_capabilities(name), 'completionProvider', v:null)
    if type(provider) == v:t_dict
      " vim-lsp counts code points.
      call add(servers, {'id': name, 'name': name, 'encoding': 'utf-32',
            \ 'uri': lsp#get_text_document_identifier().uri,
            \ 'triggers': get(provider, 'triggerCharacters', []),
            \ 'resolves': !empty(get(provider, 'resolveProvider'))})
    endif
  endfor
  return servers
endfunction

" Calls a:Callback(result) once, with '' if the request fails, is late or is cancelled.
" Returns a token for cancelling it.
function! sprig#ask#lsp#client#request(server, method, params, milliseconds, Callback) abort
  let s:last_token += 1
  let token = s:last_token
  let s:callbacks[token] = [a:Callback, timer_start(a:milliseconds, {-> sprig#ask#lsp#client#cancel(token)})]
  if type(a:server.id) == v:t_number
    call v:lua.require'sprig.lsp'.request(token, a:server.id, a:method, a:params)
  else
    call lsp#send_request(a:server.id, {'method': a:method, 'params': json_decode(a:params), 'on_notification':
          \ {data -> sprig#ask#lsp#client#replied(token, has_key(data.response, 'result') ? json_encode(data.response.result) : '')}})
  endif
  return token
endfunction

function! sprig#ask#lsp#client#cancel(token) abort
  if has('nvim')
    call v:lua.require'sprig.lsp'.cancel(a:token)
  endif
  call sprig#ask#lsp#client#replied(a:token, '')
endfunction

function! sprig#ask#lsp#client#replied(token, result) abort
  if has_key(s:callbacks, a:token)
    let [Callback, timer] = remove(s:callbacks, a:token)
    call timer_stop(timer)
    call Callback(a:result)
  endif
endfunction

" The length of a:text in the server's units.
function! sprig#ask#lsp#client#length(server, text) abort
  if a:server.encoding ==# 'utf-8'
    return sprig#wire#column(a:text, len(a:text))
  endif
  let codes = str2list(a:text)
  return len(codes) + (a:server.encoding ==# 'utf-16' ? len(filter(codes, 'v:val > 0xffff')) : 0)
endfunction
