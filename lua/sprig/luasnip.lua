--- LuaSnip, for the `snippets` source. It is never loaded from here.
local M = {}

--- The snippets that LuaSnip would show at the cursor.
---@param embedded string The filetype at the cursor, if that is not the buffer's, or "".
---@return string json
function M.list(embedded)
  local luasnip, found = package.loaded.luasnip, {}
  if type(luasnip) ~= "table" then
    return "[]"
  end
  local before = vim.api.nvim_get_current_line():sub(1, vim.api.nvim_win_get_cursor(0)[2])
  local filetypes = embedded == "" and luasnip.get_snippet_filetypes() or { embedded, "all" }
  for _, filetype in ipairs(filetypes) do
    for _, snippet in ipairs(luasnip.get_snippets(filetype)) do
      local is_shown = not (snippet.hidden or snippet.regTrig or snippet.invalidated)
      if is_shown and (not snippet.show_condition or snippet.show_condition(before)) then
        table.insert(found, { id = snippet.id, trigger = snippet.trigger, name = snippet.name })
      end
    end
  end
  return #found > 0 and vim.json.encode(found) or "[]"
end

---@param id integer
---@return string markdown
function M.describe(id)
  local snippet = require("luasnip").get_id_snippet(id)
  if not snippet then
    return ""
  end
  local lines = { snippet.dscr or {}, "", "```" .. vim.bo.filetype, snippet:get_docstring(), "```" }
  return vim.trim(table.concat(vim.iter(lines):flatten():totable(), "\n"))
end

--- Replaces the trigger before the cursor by its snippet.
---@param id integer
function M.expand(id)
  local luasnip = require("luasnip")
  local snippet = luasnip.get_id_snippet(id)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  if snippet and vim.endswith(vim.api.nvim_get_current_line():sub(1, column), snippet.trigger) then
    local region = { from = { row - 1, column - #snippet.trigger }, to = { row - 1, column } }
    luasnip.snip_expand(snippet, { clear_region = region })
  end
end

return M
