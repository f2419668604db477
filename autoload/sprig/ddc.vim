" The editor's half of the ddc.vim source in denops/@ddc-sources/sprig.ts.

" The last request: where it was made, who waits for it, and its latest list.
let s:request = {}
" Recent offers by number. The menu may show one that is no longer the latest.
let s:offers = {}
let s:count = 0
let s:KEPT_OFFERS = 8

augroup sprig_ddc
  autocmd!
  autocmd CompleteDone * call s:closed()
augroup END

" Answers ddc's callback a:id with {start, items}.
function! sprig#ddc#request(name, id, manual) abort
  let place = [bufnr(), b:changedtick, getpos('.')]
  if mode() !=# 'i'
    call ddc#callback(a:id, {'start': -1, 'items': []})
  elseif a:manual || get(s:request, 'place', []) != place
    let s:request = {'place': place, 'name': a:name, 'waiting': [a:id]}
    call sprig#complete#request('ddc', a:manual, function('s:offered', [s:request]))
  elseif has_key(s:request, 'list')
    " ddc asks again whenever a list has grown.
    call ddc#callback(a:id, s:request.list)
  else
    call add(s:request.waiting, a:id)
  endif
endfunction

" For a menu other than the editor's own, whose closing only ddc hears of.
function! sprig#ddc#done(data) abort
  if !s:is_mine(v:completed_item) || v:completed_item.user_data != a:data
    call s:accept(a:data)
  endif
endfunction

function! s:offered(request, offer, done) abort
  if a:request isnot s:request || (empty(a:offer.items) && !a:done)
    return
  endif
  let s:count += 1
  let s:offers[s:count] = a:offer
  call filter(s:offers, 'v:key > s:count - s:KEPT_OFFERS')
  let [previous, a:request.list] = [get(a:request, 'list', {}), s:list(a:offer, s:count)]
  if empty(previous)
    for id in a:request.waiting
      call ddc#callback(id, a:request.list)
    endfor
  else
    call ddc#update_items(a:request.name, a:request.list.items)
  endif
endfunction

function! s:list(offer, number) abort
  if empty(a:offer.items)
    return {'start': -1, 'items': []}
  endif
  let start = min(map(copy(a:offer.items), 'v:val.start'))
  " ddc drops an item with no word, so all of them take in one more character.
  if !empty(filter(copy(a:offer.items), 'v:val.start == start && empty(v:val.word)'))
    let start -= len(matchstr(strpart(a:offer.text, 0, start), '.$'))
  endif
  return {'start': start, 'items': map(copy(a:offer.items), {index, item -> {
        \ 'word': strpart(a:offer.text, start, item.start - start) . item.word,
        \ 'abbr': item.label,
        \ 'kind': item.kind,
        \ 'menu': get(item, 'detail', ''),
        \ 'info': has_key(item, 'documentation') ? sprig#menu#info#first(item) : '',
        \ 'user_data': {'sprig_offer': a:number, 'index': index},
        \ }})}
endfunction

function! s:is_mine(entry) abort
  return type(get(a:entry, 'user_data')) == v:t_dict && has_key(a:entry.user_data, 'sprig_offer')
endfunction

" ddc would tell of this only after a round trip, by when more keys may have been typed.
function! s:closed() abort
  if s:is_mine(v:completed_item) && get(v:event, 'reason', 'accept') ==# 'accept'
    call sprig#keys#between(function('s:accept', [v:completed_item.user_data]))
  endif
endfunction

" A key that closed the menu without accepting has by now changed the mode, the cursor or the text.
function! s:accept(data) abort
  let offer = get(s:offers, a:data.sprig_offer, {})
  if !empty(offer) && mode() ==# 'i' && strpart(getline('.'), col('.') - 1) ==# strpart(offer.text, offer.byte)
    call sprig#complete#accept(offer, offer.items[a:data.index])
  endif
endfunction
