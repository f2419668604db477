" Other plugins that open a menu as you type.

let s:VARIABLES = ['loaded_cmp', 'did_coc_loaded', 'loaded_youcompleteme', 'loaded_vimcomplete', 'loaded_acp',
      \ 'ale_completion_enabled', 'mucomplete#enable_auto_at_startup', 'deoplete#enable_at_startup',
      \ 'easycomplete_default_plugin_init']
let s:AUTOCOMMANDS = ['#ddc', '#MiniCompletion#InsertCharPre', '#MUcompleteAuto#InsertCharPre']
let s:MODULES = ['cmp', 'blink.cmp', 'coq', 'care']

function! sprig#menu#rivals#any() abort
  return (exists('+autocomplete') && eval('&autocomplete'))
        \ || (exists('g:asyncomplete_loaded') && get(g:, 'asyncomplete_auto_popup', 1))
        \ || !empty(filter(copy(s:VARIABLES), '!empty(get(g:, v:val))'))
        \ || !empty(filter(copy(s:AUTOCOMMANDS), 'exists(v:val)'))
        \ || (has('nvim') && s:any_in_neovim())
endfunction

" vim.lsp.completion has that autocommand when `autotrigger` is on.
function! s:any_in_neovim() abort
  return exists('#nvim.lsp.completion_' . bufnr() . '#InsertCharPre')
        \ || luaeval('vim.iter(_A):any(function(name) return package.loaded[name] ~= nil end)', s:MODULES)
endfunction
