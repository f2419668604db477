" :Sprig action, which runs a node action.

function! sprig#command#action#run(args, selection = []) abort
  call sprig#action#_command([], a:args, a:selection)
endfunction

function! sprig#command#action#complete(lead, before) abort
  let names = sprig#rpc#call('action_names', {}, 2000, {'wait': 1})
  let words = (names is v:null ? [] : names) + (empty(a:before) ? [] : ['backward', 'recursive'])
  return filter(words, 'stridx(v:val, a:lead) == 0')
endfunction
