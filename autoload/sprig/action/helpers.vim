" Small functions for users' own actions, which get a node as a dictionary.

function! sprig#action#helpers#text(node) abort
  return a:node.text
endfunction

function! sprig#action#helpers#is_multiline(node) abort
  return a:node.range[0] != a:node.range[2] ? v:true : v:false
endfunction

" A token's text in its format from a:padding, such as {',': '%s '}. Others are unchanged.
function! sprig#action#helpers#padded(node, padding) abort
  return join(split(empty(a:padding) ? '%s' : get(a:padding, a:node.text, '%s'), '%s', 1), a:node.text)
endfunction
