" Calls 'omnifunc' as CTRL-X CTRL-O would.

" These open a menu of their own, and return nothing. Their servers are asked instead.
let s:LSP_FUNCTIONS = ['lsp#complete', 'lsp#omni#complete', 'v:lua.vim.lsp.omnifunc']
" This one would hold the editor until its server has answered.
let s:ALE = 'ale#completion#OmniFunc'
let s:POLL_MS = 10
let s:MAX_POLLS = 300
let s:FIELDS = ['word', 'abbr', 'kind', 'menu', 'info']

" The answer is 'lsp', v:null, or the text that the matches replace and the matches.
function! sprig#ask#omnifunc#answer(args, Reply) abort
  if index(s:LSP_FUNCTIONS, &omnifunc) >= 0
    return a:Reply('lsp')
  elseif empty(&omnifunc) || sprig#buffer#cursor() != a:args.cursor
    return a:Reply(v:null)
  endif
  let start = s:call(1, '')
  if start == -2 || start == -3
    return a:Reply(v:null)
  endif
  let start = start < 0 ? col('.') - 1 : min([start, col('.') - 1])
  let base = strpart(getline('.'), start, col('.') - 1 - start)
  if &omnifunc ==# s:ALE
    call s:await_ale(b:ale_completion_info, base, a:Reply, s:MAX_POLLS)
  else
    call a:Reply(s:describe(base, s:matches(start, base)))
  endif
endfunction

" The function counts on the base being out of the line while it runs.
function! s:matches(start, base) abort
  if empty(a:base)
    return s:call(0, '')
  endif
  let [buffer, start] = [bufnr(), [line('.') - 1, a:start]]
  call sprig#text#replace(buffer, start, [start[0], a:start + len(a:base)], [''])
  try
    return s:call(0, a:base)
  finally
    call sprig#text#replace(buffer, start, start, [a:base])
    call cursor(start[0] + 1, a:start + len(a:base) + 1)
  endtry
endfunction

function! s:call(findstart, base) abort
  let view = winsaveview()
  try
    if &omnifunc =~# '^v:lua'
      silent return eval(&omnifunc . '(a:findstart, a:base)')
    endif
    silent return call(&omnifunc =~# '^{\|(' ? eval(&omnifunc) : &omnifunc, [a:findstart, a:base])
  finally
    call winrestview(view)
  endtry
endfunction

function! s:await_ale(request, base, Reply, polls, ...) abort
  if get(b:, 'ale_completion_info', {}) isnot a:request || a:polls == 0
    call a:Reply(v:null)
  elseif exists('b:ale_completion_result')
    call a:Reply(s:describe(a:base, b:ale_completion_result))
  else
    call timer_start(s:POLL_MS, function('s:await_ale', [a:request, a:base, a:Reply, a:polls - 1]))
  endif
endfunction

function! s:describe(base, result) abort
  let matches = type(a:result) == v:t_dict ? get(a:result, 'words', []) : a:result
  return {'base': sprig#wire#encode([a:base])[0],
        \ 'matches': type(matches) == v:t_list ? map(copy(matches), 's:match(v:val)') : []}
endfunction

function! s:match(match) abort
  if type(a:match) != v:t_dict
    return {'word': a:match}
  endif
  let match = filter(copy(a:match), 'index(s:FIELDS, v:key) >= 0')
  if &omnifunc ==# s:ALE
    let match.ale = get(a:match, 'user_data', '')
  endif
  return match
endfunction
