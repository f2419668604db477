" Offers items to any menu, and applies the one that is accepted.

let s:WAIT_MS = 5000
let s:MAX_ACCEPTED = 20

let s:call = {}
let s:callbacks = []
" The names accepted since the last request, for ranking.
let s:accepted = []

" Calls a:Callback(offer, done), with the whole list in offer.items each time.
" The last call has `done`, even if the request fails or a newer one takes its place.
" The items' `start` and `word` are in the editor's own bytes.
function! sprig#complete#request(menu, manual, Callback) abort
  if !sprig#buffer#is_editable()
    return a:Callback({'items': []}, 1)
  endif
  call sprig#buffer#attach()
  " A mirror that changed later would make the answer stale.
  if has_key(b:, '_sprig_stops')
    call sprig#stops#mirror()
  endif
  let [place, params] = [s:place(a:manual), s:params(a:menu, a:manual)]
  call sprig#complete#cancel()
  let s:callbacks = [a:Callback]
  let s:call = sprig#rpc#request('complete', params, function('s:deliver', [place]))
endfunction

" Waits for the final offer of the editor's own menu, as a macro or `.` must.
function! sprig#complete#now(manual) abort
  call sprig#complete#cancel()
  return s:offer(s:place(a:manual), sprig#rpc#call('complete', s:params('builtin', a:manual), s:WAIT_MS, {'wait': 1}))
endfunction

" Lets ranking know of a name that was accepted, from any source.
function! sprig#complete#note(name) abort
  let s:accepted = add(s:accepted, a:name)[-min([len(s:accepted), s:MAX_ACCEPTED]) :]
endfunction

function! sprig#complete#cancel() abort
  call sprig#rpc#cancel(s:call)
  let [callbacks, s:callbacks] = [s:callbacks, []]
  for Callback in callbacks
    call Callback({'items': []}, 1)
  endfor
endfunction

" Whether the last request has had its final answer.
function! sprig#complete#is_idle() abort
  return empty(s:callbacks)
endfunction

" Whether the cursor is on the offer's line, and no other line has changed since.
function! sprig#complete#is_current(offer) abort
  return [bufnr(), bufname(), &filetype, line('.') - 1] ==# [a:offer.buffer, a:offer.name, a:offer.filetype, a:offer.line]
        \ && &modifiable && sprig#feed#epoch(bufnr(), a:offer.line) == a:offer.epoch
endfunction

" In CompleteDone: whether the selected item may have been accepted. The event also comes when
" a plugin replaces or hides the menu, which Vim 9.0 cannot tell apart. Neovim 0.11 says "discard"
" for an Enter that accepts, as it does for other keys.
function! sprig#complete#is_chosen() abort
  return index(has('nvim-0.12') ? ['accept'] : ['accept', 'discard'], get(v:event, 'reason', 'accept')) >= 0
        \ && get(v:event, 'complete_word', v:completed_item.word) ==# v:completed_item.word
endfunction

" To be called once a menu has inserted a:item.word. Returns whether the item
" was applied. If the buffer has moved on, the word stays and nothing else happens.
function! sprig#complete#accept(offer, item) abort
  let [edit, hook] = [get(a:item, 'edit', v:null), get(a:item, 'hook', v:null)]
  if get(a:item, 'source', 'postfix') !=# 'postfix'
    call sprig#complete#note(matchstr(a:item.word, '[@#$]*\k\+'))
  endif
  if empty(edit) && empty(hook)
    return 1
  endif
  if !sprig#complete#is_current(a:offer) || !s:has_only_word(a:offer, a:item)
    return 0
  endif
  if !empty(edit)
    call s:restore(a:offer)
    if !sprig#apply#edit(bufnr(), extend({'tick': b:changedtick}, edit, 'keep'))
      return 0
    endif
  endif
  if !empty(hook)
    call sprig#hook#{hook.name}#accepted(hook.args)
  endif
  return 1
endfunction

function! s:place(manual) abort
  return {'buffer': bufnr(), 'name': bufname(), 'filetype': &filetype, 'line': line('.') - 1, 'is_manual': a:manual,
        \ 'byte': col('.') - 1, 'text': getline('.'), 'epoch': sprig#feed#epoch(bufnr(), line('.') - 1)}
endfunction

function! s:params(menu, manual) abort
  let params = {'cursor': sprig#buffer#cursor(), 'manual': a:manual ? v:true : v:false, 'menu': a:menu}
  if has('nvim') && luaeval('require("sprig.lsp").is_attached()')
    let params.server = v:true
  endif
  if !empty(s:accepted)
    let [params.accepted, s:accepted] = [sprig#wire#encode(s:accepted), []]
  endif
  return params
endfunction

function! s:deliver(place, result, done) abort
  call call(a:done ? remove(s:callbacks, 0) : s:callbacks[0], [s:offer(a:place, a:result), a:done])
endfunction

function! s:offer(place, result) abort
  let offer = extend(a:result is v:null ? {'items': []} : a:result, a:place)
  if &encoding !=# 'utf-8' || a:place.text =~# '[^\t -~]'
    for item in offer.items
      let item.start = sprig#wire#byte(a:place.text, item.start)
      let item.word = sprig#wire#decode(item.word)
    endfor
  endif
  return offer
endfunction

" Whether the line differs from the offer's by no more than the item's word, or by a keyword
" that was typed on. 'indentkeys' may also have indented it anew.
function! s:has_only_word(offer, item) abort
  let [line, after] = [getline('.'), strpart(a:offer.text, a:offer.byte)]
  let end = len(line) - len(after)
  if end < 0 || strpart(line, end) !=# after
    return 0
  endif
  let [now, typed, chosen] = map([strpart(line, 0, end), strpart(a:offer.text, 0, a:offer.byte),
        \ strpart(a:offer.text, 0, a:item.start) . a:item.word], 'trim(v:val, " \t", 1)')
  return now ==# chosen || (strpart(now, 0, len(typed)) ==# typed && strpart(now, len(typed)) =~# '^\k*$')
endfunction

" Puts the line back as it was offered for, touching as little of it as it can.
function! s:restore(offer) abort
  let [now, typed] = [getline('.'), a:offer.text]
  let end = len(now) - len(typed) + a:offer.byte
  let start = 0
  while start < min([end, a:offer.byte]) && now[start] ==# typed[start]
    let start += 1
  endwhile
  if now !=# typed
    call sprig#text#replace(bufnr(), [a:offer.line, start], [a:offer.line, end], [strpart(typed, start, a:offer.byte - start)])
  endif
  call cursor(a:offer.line + 1, a:offer.byte + 1)
endfunction
