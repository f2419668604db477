" Hides a string's text, or shows it again. What is hidden moves with the text.

let s:NAME = 'sprig_conceal'

function! sprig#action#conceal#toggle(start, end, options) abort
  if has('nvim') ? s:toggle_extmark(a:start, a:end, a:options.char) : s:toggle_property(a:start, a:end, a:options.char)
    let &l:conceallevel = a:options.level
    let &l:concealcursor = a:options.cursor
  endif
endfunction

function! s:toggle_extmark(start, end, char) abort
  let namespace = nvim_create_namespace(s:NAME)
  let marks = nvim_buf_get_extmarks(0, namespace, a:start, a:end, {})
  for [id; _] in marks
    call nvim_buf_del_extmark(0, namespace, id)
  endfor
  if empty(marks)
    call nvim_buf_set_extmark(0, namespace, a:start[0], a:start[1],
          \ {'end_row': a:end[0], 'end_col': a:end[1], 'conceal': a:char, 'invalidate': v:true})
  endif
  return empty(marks)
endfunction

" Vim needs both: a text property to follow the text, and a match at its place to conceal it.
function! s:toggle_property(start, end, char) abort
  if empty(prop_type_get(s:NAME))
    call prop_type_add(s:NAME, {})
    augroup sprig_conceal
      autocmd BufWinEnter,WinEnter,TextChanged,TextChangedI,TextChangedP * call s:show()
    augroup END
  endif
  let old = filter(prop_list(a:start[0] + 1, {'types': [s:NAME]}), {_, property ->
        \ property.col > a:start[1] && (a:end[0] > a:start[0] || property.col <= a:end[1])})
  for property in old
    call prop_remove({'id': property.id, 'type': s:NAME, 'both': 1, 'all': 1})
  endfor
  if empty(old)
    let s:last_id = get(s:, 'last_id', 0) + 1
    call prop_add(a:start[0] + 1, a:start[1] + 1,
          \ {'type': s:NAME, 'id': s:last_id, 'end_lnum': a:end[0] + 1, 'end_col': a:end[1] + 1})
  endif
  let b:_sprig_conceal = a:char
  call s:show()
  return empty(old)
endfunction

function! s:show() abort
  for id in get(w:, '_sprig_conceal', [])
    silent! call matchdelete(id)
  endfor
  let properties = exists('b:_sprig_conceal') ? prop_list(1, {'end_lnum': -1, 'types': [s:NAME]}) : []
  let w:_sprig_conceal = map(filter(properties, 'v:val.length > 0'), {_, property ->
        \ matchaddpos('Conceal', [[property.lnum, property.col, property.length]], 10, -1, {'conceal': b:_sprig_conceal})})
endfunction
