" :Sprig install, which installs grammars or Deno, and shows the progress.

let s:following = {'done': 1}

function! sprig#command#install#run(args) abort
  let languages = filter(split(a:args), 'v:val !=# "deno"')
  if languages ==# split(a:args)
    return sprig#command#install#start('install', a:args)
  endif
  call sprig#deno#install(function('s:with_deno', [languages]))
  while s:is_script() && sprig#deno#is_installing()
    sleep 50m
  endwhile
endfunction

function! sprig#command#install#complete(lead, before) abort
  let names = sprig#rpc#call('grammar_names', {}, 5000, {'wait': 1, 'buffers': []})
  return filter(names is v:null ? ['deno'] : names, {_, name -> stridx(name, a:lead) == 0 && index(split(a:before), name) < 0})
endfunction

" a:command is 'install' or 'update'. With no screen, as in a set-up script, it waits for the end.
function! sprig#command#install#start(command, args) abort
  let params = {'command': a:command, 'words': split(a:args)}
  let call = sprig#rpc#request('install', params, function('s:installed'), {'buffers': []})
  if s:is_script()
    call sprig#host#wait(3600 * 1000, {-> call.done})
  endif
endfunction

" Shows the progress of what the backend installs by itself.
function! sprig#command#install#follow() abort
  if s:following.done
    let s:following = sprig#rpc#request('follow_installs', {}, function('s:followed'), {'buffers': []})
  endif
endfunction

function! s:is_script() abort
  return has('vim_starting') && (has('nvim') ? empty(nvim_list_uis()) : mode(1) =~# '^c[ev]$')
endfunction

function! s:with_deno(languages) abort
  if sprig#host#status() ==# 'down'
    call sprig#host#restart()
  endif
  if !empty(a:languages)
    call sprig#command#install#start('install', join(a:languages))
  endif
endfunction

function! s:installed(result, done) abort
  if !a:done
    return sprig#message#show('info', a:result)
  elseif a:result isnot v:null
    let lines = filter([a:result.text] + a:result.errors, '!empty(v:val)')
    call sprig#message#show(empty(a:result.errors) ? 'info' : 'error', join(lines, "\n"))
    call s:refresh()
  endif
endfunction

function! s:followed(result, done) abort
  " Progress that a synchronous call has held back may be out of date.
  if !a:done && !s:following.done
    call sprig#message#show('info', a:result)
  elseif a:done && a:result is v:true
    call s:refresh()
  endif
endfunction

" What was typed meanwhile was completed without the grammar.
function! s:refresh() abort
  if mode() ==# 'i'
    call sprig#menu#refresh()
  endif
endfunction
