" Keeps text properties through a change to part of a line. Vim can only replace whole lines, which
" drops them.

" The properties that outlast replacing a:start to a:end, where they will be afterwards.
function! sprig#properties#around(buffer, start, end, new_end) abort
  let kept = []
  for line in uniq([a:start[0], a:end[0]])
    for property in prop_list(line + 1, {'bufnr': a:buffer})
      let from = [line, max([property.col - 1, 0])]
      let to = [line, from[1] + (has_key(property, 'text') ? 0 : get(property, 'length', 0))]
      let starts_before = sprig#text#compare(from, a:start) < 0
      let ends_after = sprig#text#compare(to, a:end) > 0 || from == a:end
      if !has_key(property, 'type') || !(starts_before || ends_after || property.col == 0)
        continue
      endif
      if !starts_before
        let from = sprig#text#compare(from, a:end) < 0 ? a:new_end : sprig#text#follow(from, a:end, a:new_end)
      endif
      if ends_after
        let to = sprig#text#follow(to, a:end, a:new_end)
      elseif sprig#text#compare(to, a:start) > 0
        let to = a:start
      endif
      call add(kept, [from, to, property])
    endfor
  endfor
  return kept
endfunction

function! sprig#properties#restore(buffer, kept) abort
  for [from, to, property] in a:kept
    let options = filter(copy(property), 'v:key =~# "^text\\|^type$" && !empty(v:val)')
    let options.bufnr = a:buffer
    if !has_key(property, 'text')
      " Older versions do not tell what virtual text says, so it cannot be put back.
      if get(property, 'id', -1) < 0
        continue
      endif
      call extend(options, {'id': property.id, 'end_lnum': to[0] + 1, 'end_col': to[1] + 1})
    endif
    call prop_add(from[0] + 1, property.col == 0 ? 0 : from[1] + 1, options)
  endfor
endfunction
