" The documentation beside the editor's own menu.

let s:selected = {}

" What an item's popup starts with. Without any text, there would be no popup to fill later.
function! sprig#menu#info#first(item) abort
  return has_key(a:item, 'documentation') ? s:plain(a:item.documentation) : s:is_described(a:item) ? a:item.label : ''
endfunction

function! sprig#menu#info#select(item) abort
  let s:selected = a:item
  if s:is_described(a:item)
    " The popup cannot be changed while the selection is being reported.
    call sprig#hook#{a:item.hook.name}#describe(a:item.hook.args,
          \ {... -> timer_start(0, function('s:fill', [a:item, get(a:000, 0, '')]))})
  endif
endfunction

function! s:is_described(item) abort
  return has_key(a:item, 'hook') && get(a:item.hook, 'describes', 0)
endfunction

function! s:fill(item, markdown, timer) abort
  if a:item isnot s:selected || empty(a:markdown) || !sprig#menu#popup#is_open()
    return
  elseif exists('*nvim__complete_set')
    call nvim__complete_set(complete_info(['selected']).selected, {'info': s:plain(a:markdown)})
  elseif !has('nvim') && popup_findinfo()
    call popup_settext(popup_findinfo(), split(s:plain(a:markdown), "\n"))
  endif
endfunction

" The popup shows text as it is, so code needs no fences. One inside a block of code is code.
function! s:plain(markdown) abort
  let [lines, open] = [[], '']
  for line in split(a:markdown, '\r\=\n')
    let fence = matchstr(line, '^\s*\zs\%(`\{3,}\|\~\{3,}\)\ze[^`]*$')
    if empty(open) ? !empty(fence) : stridx(fence, open) == 0 && trim(line) ==# fence
      let open = empty(open) ? fence : ''
    else
      call add(lines, line)
    endif
  endfor
  return join(lines, "\n")
endfunction
