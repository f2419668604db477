" ALE adds the import that one of its items needs.
function! sprig#hook#ale#accepted(user_data) abort
  call ale#completion#HandleUserData({'user_data': a:user_data})
endfunction
