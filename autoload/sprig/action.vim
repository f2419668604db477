" Runs node actions from keys, commands and functions.

" Long enough for a backend that is still starting. CTRL-C ends the wait.
let s:DEADLINE_MS = 5000

" What `.` repeats, and whether the next g@ is only there to be repeated.
let s:last = {}
let s:is_recording = 0

" For an <expr> mapping. a:names is an action, a set, a list of them, or empty for any.
function! sprig#action#operator(names = '', options = {}) abort
  if sprig#action#selection#is_active()
    let s:Run = function('sprig#action#run', [a:names, a:options])
    return "\<Cmd>call sprig#action#_run_mapped()\<CR>"
  endif
  let [s:last, s:is_recording] = [s:request(a:names, a:options), 0]
  let &operatorfunc = 'sprig#action#_operate'
  return 'g@l'
endfunction

function! sprig#action#_run_mapped() abort
  call s:Run()
endfunction

" Runs an action now, at the cursor or on the selection.
function! sprig#action#run(names = '', options = {}) abort
  call s:start(s:request(a:names, a:options), {'is_repeatable': 0, 'selection': sprig#action#selection#current()})
endfunction

" The actions on offer at the cursor or for the selection, each with its `name`, `title` and `preview`.
function! sprig#action#list() abort
  let offers = s:call('actions', {'selection': sprig#action#selection#current()})
  return offers is v:null ? [] : map(offers, {_, offer -> extend(offer, {'buffer': bufnr()})})
endfunction

" Runs one of those that sprig#action#list() gave.
function! sprig#action#apply(offer) abort
  call s:end_selection()
  call s:take(s:request(a:offer.name, {}), {'is_repeatable': 0}, a:offer.buffer, a:offer)
endfunction

" Runs a subcommand, whose arguments are names and the words for options.
function! sprig#action#_command(names, args, selection = []) abort
  let [names, options] = [copy(a:names), {}]
  for word in split(a:args)
    if word ==# 'recursive' || (empty(a:names) && word ==# 'backward')
      let options[word] = v:true
    elseif empty(a:names)
      call add(names, word)
    else
      return sprig#message#show('error', printf('%s takes only "recursive", not "%s"', a:names[0], word))
    endif
  endfor
  let selection = empty(a:selection) ? sprig#action#selection#current() : a:selection
  call s:start(s:request(names, options), {'is_repeatable': 0, 'selection': selection})
endfunction

function! sprig#action#_operate(type) abort
  if s:is_recording
    let s:is_recording = 0
  else
    let state = {'is_repeatable': 1}
    call s:start(s:last, state)
    " If vim.ui.select() answers later, keys typed into it may have changed what `.` repeats.
    let state.is_repeatable = 0
  endif
endfunction

" A function cannot change what `.` repeats, so that takes typed keys, and only in Normal mode.
function! sprig#action#_record() abort
  if mode(1) ==# 'n' && &modifiable && foldclosed('.') < 0
    let [s:is_recording, &operatorfunc] = [1, 'sprig#action#_operate']
    call feedkeys('g@l', 'in')
  endif
endfunction

function! s:request(names, options) abort
  let names = type(a:names) == v:t_list ? a:names : empty(a:names) ? [] : [a:names]
  return extend({'names': names}, empty(a:options) ? {} : a:options, 'keep')
endfunction

function! s:call(method, params) abort
  let since = reltime()
  let params = extend({'cursor': sprig#buffer#cursor()}, a:params)
  let result = sprig#rpc#call(a:method, params, s:DEADLINE_MS, {'wait': 1})
  if result is v:null && reltimefloat(reltime(since)) * 1000 >= s:DEADLINE_MS
    call sprig#message#show('warn', printf('no answer in %d s, so nothing was changed', s:DEADLINE_MS / 1000))
  endif
  return result
endfunction

function! s:end_selection() abort
  if sprig#action#selection#is_active()
    execute "normal! \<Esc>"
  endif
endfunction

" The selection is no part of the request, since `.` repeats that at the cursor.
function! s:start(request, state) abort
  call s:end_selection()
  let plan = s:call('action', extend({'selection': get(a:state, 'selection', [])}, a:request))
  if plan is v:null
    return
  elseif empty(plan.offers)
    return empty(plan.message) ? 0 : sprig#message#show('warn', plan.message)
  endif
  let Take = function('s:take', [a:request, a:state, bufnr()])
  if plan.all
    if Take(plan.offers[0])
      call s:run_rest(plan.offers[1:])
    endif
  elseif len(plan.offers) == 1
    call Take(plan.offers[0])
  else
    call sprig#action#chooser#open(plan.offers, {offer -> Take(offer, 1)})
  endif
endfunction

" Applies an offer's edit and effects, and makes it what `.` repeats. Returns whether it did.
function! s:take(request, state, buffer, offer, was_chosen = 0) abort
  if !sprig#apply#edit(a:buffer, a:offer.edit)
    if getbufvar(a:buffer, '&modifiable')
      call sprig#message#show('warn', a:offer.name . ' was dropped: the buffer has changed, or is locked')
    endif
    return 0
  endif
  if a:was_chosen
    let a:request.prefer = a:offer.name
  endif
  if !a:state.is_repeatable
    let s:last = a:request
    call feedkeys("\<Cmd>call sprig#action#_record()\<CR>", 'in')
  endif
  call sprig#action#effects#run(a:buffer, a:offer.effects)
  return 1
endfunction

" Runs each action in turn. Each is asked for again, since the one before it has changed the text.
function! s:run_rest(offers) abort
  for name in map(copy(a:offers), 'v:val.name')
    let plan = s:call('action', {'names': [name]})
    if plan isnot v:null && !empty(plan.offers) && sprig#apply#edit(0, plan.offers[0].edit, {'join': 1})
      call sprig#action#effects#run(bufnr(), plan.offers[0].effects)
    endif
  endfor
endfunction
