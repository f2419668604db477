" The timed part of the speed benchmark, inside the editor. Times are in ms.

" Typing comes in bursts. The pause between them is just long enough for the
" background parse to start, so that it runs into the next burst.
let s:KEY_MS = 15
let s:PAUSE_MS = 155
let s:PATIENCE_MS = 60000
let s:HAS_LIBC = has('linux') && has('libcall')

" Runs a:name once the editor is idle, and leaves its result in a:path.
function! BenchStart(path, name, args) abort
  call timer_start(10, {-> s:run(a:path, a:name, a:args)})
endfunction

function! s:run(path, name, args) abort
  try
    let outcome = {'value': call('s:' . a:name, a:args)}
    if has_key(g:sprig, 'host') && sprig#host#name() !=# g:sprig.host
      throw 'sprig has fallen back from ' . g:sprig.host . ': ' . sprig#host#denops_problem()
    endif
  catch
    let outcome = {'error': v:exception . ' in ' . v:throwpoint}
  endtry
  call writefile([json_encode(outcome)], a:path . '.new')
  call rename(a:path . '.new', a:path)
endfunction

function! s:rest(milliseconds) abort
  execute 'sleep' a:milliseconds . 'm'
endfunction

" The editor's processor time, or 0 where it cannot tell.
function! s:clock() abort
  return has('nvim') ? luaeval('os.clock()') * 1000 : s:HAS_LIBC ? libcallnr('libc.so.6', 'clock', 0) / 1000.0 : 0
endfunction

function! s:time(Work) abort
  let [cpu, start] = [s:clock(), reltime()]
  let result = a:Work()
  let wall = reltimefloat(reltime(start)) * 1000
  return {'wall': wall, 'cpu': s:clock() - cpu, 'ok': !empty(result)}
endfunction

" Makes the cursor's line a:text, and hands it to a:Subject.
function! s:key(text, Subject) abort
  call setline('.', a:text)
  call cursor(0, len(a:text) + 1)
  return a:Subject()
endfunction

function! s:items() abort
  let s:offer = {'items': []}
  call sprig#complete#request('builtin', 0, {offer -> extend(s:, {'offer': offer})})
  call sprig#host#wait(s:PATIENCE_MS, function('sprig#complete#is_idle'))
  return s:offer.items
endfunction

function! s:from(source) abort
  return index(map(s:items(), 'v:val.source'), a:source) >= 0
endfunction

" The answer is taken in while the editor rests, as it is while it waits for the next key.
" Polling for it would add work that typing does not have.
function! s:ask_for_items() abort
  call sprig#complete#request('builtin', 0, {offer -> extend(s:, {'offer': offer})})
  call s:rest(s:KEY_MS)
endfunction

function! s:ask_peer(name) abort
  call luaeval('Peers[_A]()', a:name)
  call s:rest(s:KEY_MS)
endfunction

" The call that Enter waits for, without the editor's own indenting.
function! s:enter() abort
  call append('.', '')
  call cursor(line('.') + 1, 1)
  let result = sprig#rpc#call('punctuate', {'key': 'enter', 'cursor': sprig#buffer#cursor()}, s:PATIENCE_MS)
  return result isnot v:null && result.edit isnot v:null
endfunction

function! s:subject(name) abort
  return get({
        \ 'items': function('s:items'),
        \ 'thread': function('s:ask_for_items'),
        \ 'cmp-buffer': function('s:ask_peer', ['cmp-buffer']),
        \ 'postfix': function('s:from', ['postfix']),
        \ 'ping': {-> sprig#rpc#call('ping', {}, s:PATIENCE_MS, {'buffers': []})},
        \ 'enter': function('s:enter'),
        \ }, a:name, {-> luaeval('Peers[_A]()', a:name)})
endfunction

" Types each text on a new line below its site, and times the keys from `from` on.
function! s:typing(subject, texts) abort
  let [Subject, times, total] = [s:subject(a:subject), [], line('$')]
  set virtualedit=onemore
  for text in a:texts
    call append(text.line, '')
    for length in range(text.from - 1, len(text.text))
      call cursor(text.line + 1, 1)
      call s:rest(length == 1 || text.text[length - 1] ==# ' ' ? s:PAUSE_MS : s:KEY_MS)
      let time = s:time(function('s:key', [text.indent . strpart(text.text, 0, length), Subject]))
      let times += length < text.from ? [] : [time]
      if line('$') > total + 1
        call deletebufline('', text.line + 2)
      endif
    endfor
    call deletebufline('', text.line + 1)
  endfor
  return times
endfunction

" Splits each site's arguments, and joins them again.
function! s:splitjoin(commands, sites) abort
  let times = []
  for site in a:sites
    let before = getline(site.line)
    let total = line('$')
    for command in a:commands
      call cursor(site.line, site.bracket)
      " A peer's tree is up to date, as under a highlighter.
      if exists('g:bench_peer')
        call luaeval('Peers.reparse()')
      endif
      call s:rest(s:KEY_MS)
      let tick = b:changedtick
      call add(times, s:time({-> execute(command)}))
      let times[-1].ok = b:changedtick != tick
    endfor
    if line('$') != total || getline(site.line) !=# before
      call deletebufline('', site.line + 1, site.line + line('$') - total)
      call setline(site.line, before)
    endif
  endfor
  return times
endfunction

" From a buffer that nothing has read yet to a:subject's first symbols.
function! s:first_symbols(subject, file, site) abort
  execute 'silent edit' a:file
  set virtualedit=onemore
  call append(a:site.line, a:site.indent)
  call cursor(a:site.line + 1, 1)
  let Subject = a:subject ==# 'symbols' ? function('s:await_symbols') : s:subject(a:subject)
  return [s:time(function('s:key', [a:site.indent . a:site.name[0], Subject]))]
endfunction

" A list that is not complete yet counts, since the menu shows it.
function! s:await_symbols() abort
  let s:sources = []
  call sprig#complete#request('builtin', 0, {offer -> extend(s:sources, map(copy(offer.items), 'v:val.source'))})
  call sprig#host#wait(s:PATIENCE_MS, {-> index(s:sources, 'symbols') >= 0 || sprig#complete#is_idle()})
  return index(s:sources, 'symbols') >= 0
endfunction

" Runs a:command on the text as it is, and then undoes it.
function! s:bulk(command) abort
  call cursor(1, 1)
  call s:rest(s:PAUSE_MS)
  let &l:undolevels = &l:undolevels
  let tick = b:changedtick
  let time = s:time({-> execute(a:command)})
  let time.ok = b:changedtick != tick
  silent undo
  return [time]
endfunction

" Asks for items after each of a:count keys, with a pause now and then for the background parse.
function! s:edits(count, sites) abort
  set virtualedit=onemore
  let left = a:count
  while left > 0
    let site = a:sites[left % len(a:sites)]
    call append(site.line, '')
    call cursor(site.line + 1, 1)
    for length in range(min([left, len(site.statement)]))
      call s:key(site.indent . site.statement[: length], function('s:items'))
      let left -= 1
      if left % 100 == 0
        call s:rest(s:PAUSE_MS + 50)
      endif
    endfor
    call deletebufline('', site.line + 1)
  endwhile
endfunction

" Opens each file and completes in it, and then wipes them all.
function! s:visit(files, site) abort
  let buffers = []
  for file in a:files
    call s:first_symbols('items', file, a:site)
    call add(buffers, bufnr())
  endfor
  execute 'silent bwipeout!' join(buffers)
endfunction

" From :edit to the first symbols.
function! s:first_menu(file, site) abort
  return [s:time({-> s:first_symbols('symbols', a:file, a:site)[0].ok})]
endfunction
