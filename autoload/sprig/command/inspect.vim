" :Sprig inspect, which shows the nodes, the pipeline and the actions at the cursor.

function! sprig#command#inspect#run(args) abort
  call sprig#command#page('inspect', {'cursor': sprig#buffer#cursor()})
endfunction
