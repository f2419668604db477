" The editor's half of the ddc.vim source in denops/@ddc-sources/sprig.ts.

" ddc takes no further key in until its sources have answered. A later list comes as an update.
let s:PATIENCE_MS = {'auto': 100, 'manual': 1000}
let s:NOTHING = {'start': -1, 'items': []}
let s:KEPT_OFFERS = 8

" The last request: where it was made, whether ddc waits for it, and its latest list.
let s:request = {}
" Recent offers by number. The menu may show one that is no longer the latest.
let s:offers = {}
let s:count = 0

augroup sprig_ddc
  autocmd!
  autocmd CompleteDone * call s:closed()
  autocmd InsertLeave * let s:request = {}
augroup END

" Asks for items, unless they were asked for at this place already. Gives what sprig#ddc#list() does.
function! sprig#ddc#request(manual) abort
  if mode() !=# 'i'
    return s:NOTHING
  elseif a:manual || get(s:request, 'place', []) !=# s:place()
    let s:request = {'place': s:place(), 'since': reltime(), 'is_awaited': 1,
          \ 'patience': s:PATIENCE_MS[a:manual ? 'manual' : 'auto']}
    call sprig#complete#request('ddc', a:manual, function('s:offered', [s:request]))
  endif
  return sprig#ddc#list()
endfunction

" The last request's {start, items}, or v:null while that is worth waiting for.
function! sprig#ddc#list() abort
  if get(s:request, 'is_awaited') && !has_key(s:request, 'list')
        \ && reltimefloat(reltime(s:request.since)) * 1000 < s:request.patience
    return v:null
  endif
  let s:request.is_awaited = 0
  return get(s:request, 'list', s:NOTHING)
endfunction

" Accepts an item from a UI of ddc's that is not the editor's menu, and so fires no CompleteDone.
function! sprig#ddc#done(data) abort
  if !has_key(s:offer_of(a:data), 'is_closed')
    call s:accept(a:data)
  endif
endfunction

" Identifies the cursor and the text. b:changedtick would not do, since showing a menu raises it.
function! s:place() abort
  return [bufnr(), &filetype, getpos('.'), getline('.'), sprig#feed#epoch(bufnr(), line('.') - 1)]
endfunction

function! s:offered(request, offer, done) abort
  if a:request isnot s:request || (empty(a:offer.items) && !a:done)
    return
  endif
  let s:count += 1
  let s:offers[s:count] = a:offer
  call filter(s:offers, 'v:key > s:count - s:KEPT_OFFERS')
  let [previous, a:request.list] = [get(a:request, 'list', s:NOTHING), s:list(a:offer, s:count)]
  if !a:request.is_awaited && previous isnot a:request.list && a:request.place ==# s:place()
    " An update with no source's name makes ddc ask again. It would cache items that came with one.
    call ddc#update_items('', [])
  endif
endfunction

function! s:list(offer, number) abort
  if empty(a:offer.items)
    return s:NOTHING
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

" Empty for another source's item, and for one that is too old.
function! s:offer_of(data) abort
  return type(a:data) == v:t_dict ? get(s:offers, get(a:data, 'sprig_offer'), {}) : {}
endfunction

" ddc would tell of this only after a round trip, by when more keys may have been typed.
function! s:closed() abort
  let offer = s:offer_of(get(v:completed_item, 'user_data'))
  if !empty(offer)
    let offer.is_closed = 1
    if sprig#complete#is_chosen()
      call sprig#keys#between(function('s:accept', [v:completed_item.user_data]))
    endif
  endif
endfunction

" A key that closed the menu without accepting has by now changed the mode, the cursor or the text.
function! s:accept(data) abort
  let offer = s:offer_of(a:data)
  if !empty(offer) && mode() ==# 'i' && strpart(getline('.'), col('.') - 1) ==# strpart(offer.text, offer.byte)
    call sprig#complete#accept(offer, offer.items[a:data.index])
  endif
endfunction
