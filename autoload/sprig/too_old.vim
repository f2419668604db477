" What :Sprig does in an editor that sprig cannot run in. This file must load in Vim 7.

function! sprig#too_old#explain() abort
  if has('nvim')
    let found = api_info().version
    let reason = printf('Neovim 0.11 or later is needed, and this is %d.%d.%d', found.major, found.minor, found.patch)
  elseif has('patch-9.0.1378')
    let reason = 'this Vim was built without the +job feature'
  else
    let reason = printf('Vim 9.0.1378 or later is needed, and this is %d.%d', v:version / 100, v:version % 100)
          \ . (exists('v:versionlong') ? printf('.%04d', v:versionlong % 10000) : '')
  endif
  echohl ErrorMsg
  echomsg 'sprig: off, because ' . reason
  echohl None
endfunction
