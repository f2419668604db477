" What is selected, as a start and an end for the backend, or [] if nothing is.

function! sprig#action#selection#current() abort
  return sprig#action#selection#is_active() ? s:between(getpos('v'), getpos('.'), mode() =~# '[VS]') : []
endfunction

function! sprig#action#selection#is_active() abort
  return index(['v', 'V', "\<C-V>", 's', 'S', "\<C-S>"], mode()) >= 0
endfunction

" A command gets only lines. Where they are those of the last selection, its columns count too.
function! sprig#action#selection#of_lines(first, last, may_be_visual) abort
  return a:may_be_visual && [a:first, a:last] == [line("'<"), line("'>")]
        \ ? s:between(getpos("'<"), getpos("'>"), visualmode() ==# 'V')
        \ : s:between([0, a:first, 1], [0, a:last, 1], 1)
endfunction

function! s:between(one, other, is_linewise) abort
  let [start, end] = sort([a:one[1:2], a:other[1:2]], 'sprig#text#compare')
  let text = getline(end[0])
  let byte = a:is_linewise ? len(text) : min([end[1] - 1, len(text)])
  if &selection !=# 'exclusive'
    let byte += len(matchstr(text, '.', byte))
  endif
  return [[start[0] - 1, a:is_linewise ? 0 : sprig#wire#column(getline(start[0]), start[1] - 1)],
        \ [end[0] - 1, sprig#wire#column(text, byte)]]
endfunction
