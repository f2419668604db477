" Lets a test press keys and evaluate expressions, by lines of JSON on a socket.

function! DriverEvaluate(expression) abort
  try
    return json_encode({'value': eval(a:expression)})
  catch
    return json_encode({'error': v:exception})
  endtry
endfunction

function! DriverScreen() abort
  return map(range(1, &lines), {_, row -> trim(join(map(range(1, &columns), 'screenstring(row, v:val)'), ''), ' ', 2)})
endfunction

if has('nvim')
  execute 'luafile' fnameescape(expand('<sfile>:r') . '.lua')
  finish
endif

" Keys must have had all their effect before anything is looked at.
function! s:when_idle(expression, ...) abort
  if (state('m') !=# '' && mode(1) !=# 'r') || expand('<stack>') =~# 'sprig#host#wait'
    call timer_start(1, function('s:when_idle', [a:expression]))
  else
    call ch_sendraw(s:channel, DriverEvaluate(a:expression) . "\n")
  endif
endfunction

function! s:receive(channel, line) abort
  let request = json_decode(a:line)
  if has_key(request, 'keys')
    let keys = substitute(escape(request.keys, '\"'), '<[[:alnum:]-]\{2,}>\|<\a-[^\\]>', '\\&', 'g')
    let keys = substitute(keys, '<C-\\\\>', '\\x1c', 'g')
    call feedkeys(eval('"' . keys . '"'), 't')
  endif
  call timer_start(0, function('s:when_idle', [get(request, 'expression', '0')]))
endfunction

autocmd VimEnter * let s:channel = ch_open('unix:' . $SPRIG_TEST_SOCKET, {'mode': 'nl', 'callback': function('s:receive')})
