" Shows an offer in the editor's own menu, and sees what becomes of it.

let s:MAX_LABEL = 50
let s:MAX_DETAIL = 40

" While the menu is sprig's: the offer, the byte where it starts, and its entries.
let s:shown = {}
" The same for a menu that the last key closed.
let s:closed = {}
" The buffer whose options are borrowed, and their own values by name.
let s:buffer = 0
let s:borrowed = {}
let s:is_replacing = 0

augroup sprig_popup
  autocmd!
  autocmd CompleteDone * call s:done()
  autocmd CompleteChanged * call s:selected()
augroup END

function! sprig#menu#popup#is_open() abort
  return !empty(s:shown)
endfunction

" Whether newer items must stay out: one is selected, or these are a tab stop's choices.
function! sprig#menu#popup#is_held() abort
  return complete_info(['selected']).selected >= 0 || has_key(s:shown.offer, 'choices')
endfunction

" The editor's menu has one start column, so later items carry the text before theirs.
function! sprig#menu#popup#show(offer) abort
  let start = min(map(copy(a:offer.items), 'v:val.start'))
  let text = a:offer.text
  " `equal` keeps the editor from filtering what the backend has matched its own way.
  let entries = map(copy(a:offer.items), "{
        \ 'word': strpart(text, start, v:val.start - start) . v:val.word,
        \ 'abbr': len(v:val.label) > s:MAX_LABEL ? s:clip(v:val.label, s:MAX_LABEL) : v:val.label,
        \ 'kind': v:val.kind,
        \ 'menu': has_key(v:val, 'detail') ? s:clip(v:val.detail, s:MAX_DETAIL) : '',
        \ 'info': has_key(v:val, 'documentation') || has_key(v:val, 'hook') ? sprig#menu#info#first(v:val) : '',
        \ 'user_data': {'sprig': v:key}, 'equal': 1, 'dup': 1, 'empty': 1}")
  call s:display({'offer': a:offer, 'start': start, 'entries': entries})
endfunction

" An empty list would leave completion active, and CTRL-N dead.
function! sprig#menu#popup#close() abort
  if !empty(s:shown)
    let s:shown.is_closing = 1
    call feedkeys("\<C-X>\<C-Z>", 'in')
  endif
endfunction

" A character is about to be typed.
function! sprig#menu#popup#typing() abort
  let s:closed = {}
  if empty(s:shown)
    return
  elseif sprig#menu#keys#retype(get(s:borrowed, s:indent_option(), ''))
    let s:shown.is_closing = 1
  else
    call sprig#keys#between(function('s:extend'))
  endif
endfunction

" Backspace closes the menu. It is put back before the screen shows it gone.
" Returns whether that was the case.
function! sprig#menu#popup#reopen() abort
  if empty(s:closed)
    return 0
  endif
  let [closed, s:closed] = [s:closed, {}]
  let byte = col('.') - 1
  if mode(1) !=# 'i' || byte >= closed.byte || byte <= closed.start || has_key(closed.offer, 'choices')
        \ || strpart(getline('.'), byte) !=# closed.after || !sprig#complete#is_current(closed.offer)
    return 0
  endif
  call s:display(closed)
  return 1
endfunction

function! sprig#menu#popup#forget() abort
  let [s:shown, s:closed] = [{}, {}]
  call s:give_back(keys(s:borrowed))
  call sprig#menu#keys#closed()
endfunction

" <Plug>(sprig-accept): the selected item, or else the first.
function! sprig#menu#popup#accept_keys() abort
  return !pumvisible() ? '' : complete_info(['selected']).selected < 0 ? "\<C-N>\<C-Y>" : "\<C-Y>"
endfunction

function! s:indent_option() abort
  return empty(&indentexpr) ? 'cinkeys' : 'indentkeys'
endfunction

function! s:borrow(name, value) abort
  if !has_key(s:borrowed, a:name)
    let [s:buffer, s:borrowed[a:name]] = [bufnr(), eval('&l:' . a:name)]
    noautocmd call setbufvar(s:buffer, '&' . a:name, a:value)
  endif
endfunction

function! s:give_back(names) abort
  for name in filter(a:names, 'has_key(s:borrowed, v:val)')
    noautocmd call setbufvar(s:buffer, '&' . name, remove(s:borrowed, name))
  endfor
endfunction

function! s:display(menu) abort
  if empty(s:borrowed)
    call sprig#menu#resume()
    call s:borrow('completeopt', 'menuone,noselect,popup')
    call sprig#menu#keys#opened()
  endif
  " The end of a menu would indent the line as if a word had been completed.
  if &cindent || !empty(&indentexpr)
    call s:borrow(s:indent_option(), '')
  endif
  let [line, s:is_replacing] = [getline('.'), 1]
  try
    call complete(a:menu.start + 1, a:menu.entries)
  finally
    let s:is_replacing = 0
  endtry
  let [s:shown, a:menu.byte] = [a:menu, col('.') - 1]
  " Ending the menu before this one can wrap the line, and then the column is wrong.
  if getline('.') !=# line
    call sprig#menu#popup#close()
  elseif !has_key(a:menu.offer, 'choices')
    call sprig#menu#macro#record_menu()
  endif
endfunction

" Once a character has been typed into the menu, Enter would close it in place
" of breaking the line. Opening it anew gives Enter back.
function! s:extend() abort
  if empty(s:shown)
    return
  elseif has_key(s:shown.offer, 'choices') || col('.') <= s:shown.start
    return sprig#menu#popup#close()
  endif
  call s:display(s:shown)
endfunction

function! s:clip(text, length) abort
  let line = tr(a:text, "\n", ' ')
  return strchars(line) > a:length ? strcharpart(line, 0, a:length - 3) . '...' : line
endfunction

function! s:item(entry) abort
  let data = get(a:entry, 'user_data', '')
  return type(data) == v:t_dict && has_key(data, 'sprig') ? get(s:shown.offer.items, data.sprig, {}) : {}
endfunction

function! s:selected() abort
  if !empty(s:shown) && !s:is_replacing
    let item = s:item(v:event.completed_item)
    call sprig#menu#info#select(item)
    call sprig#menu#keys#selected(item)
    call s:give_back(empty(item) ? [] : [s:indent_option()])
  endif
endfunction

function! s:done() abort
  if empty(s:shown) || s:is_replacing
    return
  endif
  let [menu, item] = [s:shown, s:item(v:completed_item)]
  call sprig#menu#popup#forget()
  if has_key(menu, 'is_closing')
    return
  endif
  call sprig#complete#cancel()
  call sprig#keys#cancel()
  if empty(item)
    let s:closed = extend(menu, {'byte': col('.') - 1, 'after': strpart(getline('.'), col('.') - 1)})
  elseif sprig#complete#is_chosen()
    call sprig#keys#between(function('s:accept', [menu.offer, item, b:changedtick, getpos('.')]))
  endif
endfunction

" Vim 9.0 does not say which key closed the menu. One that accepts does nothing
" else, whereas Space, Esc and the like have had their effect by now.
function! s:accept(offer, item, tick, position) abort
  if mode(1) !=# 'i' || b:changedtick != a:tick || getpos('.') != a:position
    return
  elseif has_key(a:offer, 'choices')
    return sprig#complete#accept(a:offer, a:item)
  elseif has_key(a:item, 'edit')
    call sprig#menu#repeat#mark(a:item, a:offer.is_manual, function('sprig#complete#accept', [a:offer, a:item]))
  else
    call sprig#complete#accept(a:offer, a:item)
    call sprig#menu#keys#indent_after(a:item, eval('&' . s:indent_option()))
  endif
  call sprig#menu#macro#record_item(a:item)
endfunction
