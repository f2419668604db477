" The health report. In Neovim, lua/sprig/health.lua shows it.

let s:LABELS = {'ok': 'OK', 'info': 'INFO', 'warn': 'WARNING', 'error': 'ERROR'}
" The first start downloads packages, and every query file is compiled.
let s:WAIT_MS = 180000

function! sprig#command#health#run(args) abort
  if has('nvim')
    checkhealth sprig
    return
  endif
  echo 'sprig: checking...'
  let lines = []
  for section in sprig#command#health#sections()
    let lines += (empty(lines) ? [] : ['']) + [section.title]
    for finding in section.findings
      call add(lines, printf('  %-7s %s', s:LABELS[finding.level], finding.text))
      let lines += empty(get(finding, 'remedy')) ? [] : [repeat(' ', 10) . finding.remedy]
    endfor
  endfor
  redraw
  echo ''
  call sprig#message#page(lines)
endfunction

" Each is {title, findings}, and a finding is {level, text, remedy?}.
function! sprig#command#health#sections() abort
  let report = sprig#rpc#call('health', {}, s:WAIT_MS, {'wait': 1, 'buffers': []})
  return [{'title': 'Backend', 'findings': report is v:null ? s:backend_down() : s:backend(report.deno)},
        \ {'title': 'Menus', 'findings': s:menus()}] + (report is v:null ? [] : report.sections)
endfunction

function! s:backend(deno) abort
  let deno = {'level': 'ok', 'text': printf('Deno %s, at %s', a:deno.version, a:deno.path)}
  let host = {'level': 'ok', 'text': 'Host: ' . sprig#host#name()}
  if sprig#host#name() !=# 'denops' && !empty(sprig#host#denops_problem())
    let host.text .= '. denops.vim is not used, because ' . sprig#host#denops_problem()
    if sprig#config#string('host', 'auto') ==# 'denops'
      call extend(host, {'level': 'warn', 'remedy': 'Install or mend denops.vim and run :Sprig restart, or unset `host`.'})
    endif
  endif
  return [deno, host]
endfunction

function! s:backend_down() abort
  let log = sprig#host#log()
  let reason = empty(sprig#deno#find()) ? sprig#deno#problem()
        \ : empty(log) ? 'it did not answer' : substitute(log[-1], '^\S* ', '', '')
  return [{'level': 'error', 'text': 'The backend is not running: ' . reason,
        \ 'remedy': 'Put a current Deno on PATH or name it in `deno`, and run :Sprig restart. :Sprig log has more.'}]
endfunction

function! s:menus() abort
  let findings = []
  if has('nvim')
    for [name, has_source] in v:lua.require'sprig.health'.menus()
      call add(findings, s:menu(name, has_source))
    endfor
  endif
  if exists('#ddc#TextChangedI')
    call add(findings, s:menu('ddc.vim', s:ddc_has_source()))
  elseif !empty(globpath(&runtimepath, 'autoload/ddc.vim'))
    call add(findings, {'level': 'info', 'text': 'ddc.vim is installed, but not enabled yet'})
  endif
  let auto = sprig#config#option(['menu', 'auto'], 'auto')
  if auto is# 'auto' ? !sprig#menu#rivals#any() : !empty(auto)
    return findings + [{'level': 'ok', 'text': 'The built-in menu opens as you type'}]
  endif
  let served = !empty(filter(copy(findings), 'v:val.level ==# "ok"'))
  let own = {'level': served || auto isnot# 'auto' ? 'info' : 'warn', 'text': 'The built-in menu opens only on <Plug>(sprig-complete), because '
        \ . (auto is# 'auto' ? 'another completion plugin is loaded' : 'menu.auto is off')}
  return findings + [served ? own : extend(own, {'remedy': 'Map that, or set menu.auto to true.'})]
endfunction

function! s:menu(name, has_source) abort
  return a:has_source ? {'level': 'ok', 'text': a:name . ' has sprig among its sources'}
        \ : {'level': 'warn', 'text': a:name . ' is there, but sprig is not among its sources',
        \ 'remedy': 'Add the source "sprig", as docs/menus.md shows.'}
endfunction

function! s:ddc_has_source() abort
  try
    let options = [ddc#custom#get_global()] + values(ddc#custom#get_filetype())
    return string(map(options, 'get(v:val, "sources", [])')) =~# "'sprig'"
  catch
    return 0
  endtry
endfunction
