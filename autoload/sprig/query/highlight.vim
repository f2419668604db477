" Highlights that move with the text: extmarks in Neovim, and text properties in Vim.

highlight default link SprigQuery Search

" The buffers that have highlights, by group.
let s:marked = {}

" A search takes the place of the last one with its group, and leaves the others.
function! sprig#query#highlight#reset(group) abort
  if !hlexists(a:group)
    throw printf('there is no highlight group "%s"', a:group)
  endif
  call s:remove(a:group)
  let s:marked[a:group] = []
endfunction

" A range is [line, byte, end line, end byte], all from 0.
function! sprig#query#highlight#add(buffer, group, ranges) abort
  call add(s:marked[a:group], a:buffer)
  let name = 'sprig_query_' . a:group
  if has('nvim')
    let namespace = nvim_create_namespace(name)
    for [line, byte, end_line, end_byte] in a:ranges
      call nvim_buf_set_extmark(a:buffer, namespace, line, byte,
            \ {'end_row': end_line, 'end_col': end_byte, 'hl_group': a:group, 'strict': v:false})
    endfor
  else
    if empty(prop_type_get(name))
      call prop_type_add(name, {'highlight': a:group})
    endif
    call prop_add_list({'bufnr': a:buffer, 'type': name},
          \ map(a:ranges, '[v:val[0] + 1, v:val[1] + 1, v:val[2] + 1, v:val[3] + 1]'))
  endif
endfunction

function! sprig#query#highlight#clear() abort
  for group in keys(s:marked)
    call s:remove(group)
  endfor
endfunction

function! s:remove(group) abort
  let name = 'sprig_query_' . a:group
  for buffer in has_key(s:marked, a:group) ? filter(remove(s:marked, a:group), 'bufloaded(v:val)') : []
    if has('nvim')
      call nvim_buf_clear_namespace(buffer, nvim_create_namespace(name), 0, -1)
    else
      call prop_remove({'bufnr': buffer, 'type': name, 'all': 1})
    endif
  endfor
endfunction
