" What a language server adds to an item later: documentation, edits such as an import, a command.
" The arguments are the `server`, its `item` as JSON, the `line` that it was offered on, the
" buffer's `line_count` then, and whether the item's own additional edits are `applied`.

let s:RESOLVE_MS = 5000

" The last item to be resolved, and the result or the callbacks that wait for it.
let s:last = {}

function! sprig#hook#lsp#describe(args, Reply) abort
  call s:resolve(a:args, {item -> a:Reply(s:markdown(item))})
endfunction

function! sprig#hook#lsp#accepted(args) abort
  let state = {'buffer': bufnr(), 'above': getline(1, a:args.line), 'growth': line('$') - a:args.line_count}
  let state.below = getline(a:args.line + 2 + state.growth, '$')
  " The keys that select a first tab stop are still to come, and they count on its line number.
  call s:resolve(a:args, {item -> timer_start(0, {-> s:finish(a:args, state, item)})})
endfunction

function! s:resolve(args, Callback) abort
  if !a:args.server.resolves
    return a:Callback(json_decode(a:args.item))
  elseif get(s:last, 'args', {}) != a:args || get(s:last, 'result', 'waiting') is# ''
    let s:last = {'args': a:args, 'callbacks': [a:Callback]}
    call sprig#ask#lsp#client#request(a:args.server, 'completionItem/resolve', a:args.item, s:RESOLVE_MS,
          \ function('s:resolved', [s:last]))
  elseif has_key(s:last, 'item')
    call a:Callback(s:last.item)
  else
    call add(s:last.callbacks, a:Callback)
  endif
endfunction

function! s:resolved(request, result) abort
  let a:request.result = a:result
  let a:request.item = extend(json_decode(a:request.args.item), a:result =~# '^{' ? json_decode(a:result) : {})
  for Callback in a:request.callbacks
    call Callback(a:request.item)
  endfor
endfunction

function! s:markdown(item) abort
  let [detail, text] = [get(a:item, 'detail', ''), get(a:item, 'documentation', '')]
  let parts = [empty(detail) ? '' : printf("```%s\n%s\n```", &filetype, detail), type(text) == v:t_dict ? text.value : text]
  return join(filter(parts, '!empty(v:val)'), "\n\n")
endfunction

function! s:finish(args, state, item) abort
  let edits = get(a:item, 'additionalTextEdits', [])
  if !a:args.applied && !empty(edits) && bufloaded(a:state.buffer)
    let changes = map(copy(edits), {index, edit -> s:change(a:args, a:state, index, edit)})
    let edit = {'tick': getbufvar(a:state.buffer, 'changedtick'), 'changes': changes}
    if index(changes, {}) >= 0 || !sprig#apply#edit(a:state.buffer, s:last_first(edit), {'join': 1})
      call sprig#message#show('warn', printf('the other edits of "%s" are left out: the text has changed', trim(a:item.label)))
    endif
  endif
  if type(a:args.server.id) == v:t_number && !empty(get(a:item, 'command'))
    call v:lua.require'sprig.lsp'.execute(a:args.server.id, a:state.buffer, json_encode(a:item.command))
  endif
endfunction

function! s:last_first(edit) abort
  call sort(a:edit.changes, {a, b -> a.start == b.start ? b.index - a.index : sprig#text#compare(b.start, a.start)})
  return a:edit
endfunction

" An edit above or below the item, as a WireChange. Empty if those lines are not what they were.
function! s:change(args, state, index, edit) abort
  let [start, end, buffer] = [a:edit.range.start, a:edit.range.end, a:state.buffer]
  let total = sprig#text#line_count(buffer)
  if end.line < a:args.line || (end.line == a:args.line && end.character == 0)
    let [shift, is_same] = [0, a:args.line == 0 || getbufline(buffer, 1, a:args.line) ==# a:state.above]
  else
    let shift = total - a:args.line_count
    let is_same = start.line > a:args.line && getbufline(buffer, total - len(a:state.below) + 1, total) ==# a:state.below
  endif
  if !is_same
    return {}
  endif
  let [from, to] = map([start, end], {_, at -> s:point(a:args.server, buffer, at.line + shift, at.character)})
  let lines = split(a:edit.newText, '\r\n\|\r\|\n', 1)
  if end.line + shift >= total
    " Past the last line, there is no line break to keep.
    let lines = (start.line + shift >= total ? [''] : []) + (len(lines) > 1 && empty(lines[-1]) ? lines[: -2] : lines)
  endif
  return {'index': a:index, 'start': from, 'end': to, 'lines': lines}
endfunction

function! s:point(server, buffer, line, character) abort
  let line = min([a:line, sprig#text#line_count(a:buffer) - 1])
  let text = sprig#text#line(a:buffer, line)
  let head = line < a:line ? text : strcharpart(text, 0, a:character)
  while line == a:line && sprig#ask#lsp#client#length(a:server, head) > a:character
    let head = strcharpart(head, 0, strchars(head) - 1)
  endwhile
  return [line, sprig#wire#column(text, len(head))]
endfunction
