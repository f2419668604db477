--- The nvim-cmp source, named "sprig".
local adapter = require("sprig.adapter")

--- What nvim-cmp gives for a match at the start of a word, which it sees in all of sprig's items.
local PREFIX_SCORE = 8
--- Small enough to reorder nothing but sprig's own items, whose scores are otherwise equal.
local RANK_SCORE = 1e-6

local source = {}

local is_registered = false
local is_empty = true

---@return string
function source:get_position_encoding_kind()
  return "utf-8"
end

--- nvim-cmp's own pattern stops at any letter outside ASCII.
---@return string
function source:get_keyword_pattern()
  return [[\k\+]]
end

---@return string[]
function source:get_trigger_characters()
  return adapter.trigger_characters
end

---@return boolean
function source:is_available()
  return vim.api.nvim_get_mode().mode:sub(1, 1) ~= "c"
end

---@param params { offset: integer, context: { option: { reason: string? }? } }
---@param callback fun(response: lsp.CompletionList)
function source:complete(params, callback)
  local manual = vim.tbl_get(params, "context", "option", "reason") == "manual"
  adapter.request("cmp", manual, params.offset - 1, function(items)
    is_empty = #items == 0
    callback({ items = items, isIncomplete = true })
  end)
end

---@param item sprig.MenuItem
---@param callback fun(item: sprig.MenuItem)
function source:resolve(item, callback)
  adapter.resolve(item, callback)
end

---@param item sprig.MenuItem
---@param callback fun(item: sprig.MenuItem)
function source:execute(item, callback)
  if item.sprig.accept then
    item.sprig.accept()
  end
  callback(item)
end

--- nvim-cmp looks at `sortText` only after kind, nearness and recent use, and keeps the old items
--- when the new list is empty. A source's filter is the one place that can correct both: a
--- comparator for sprig's items alone would not be transitive.
---@param registered table nvim-cmp's wrapper of the source.
local function keep_order(registered)
  local users_filter = registered.get_entry_filter
  function registered:get_entry_filter()
    local keeps = users_filter(self)
    return function(entry, context)
      local handle = entry.completion_item.sprig
      entry.exact = entry.exact and handle.rank == 1
      entry.score = entry.score - handle.rank * RANK_SCORE - (handle.is_loose and PREFIX_SCORE or 0)
      return not is_empty and keeps(entry, context)
    end
  end
end

--- Makes the source known to nvim-cmp, once.
function source.register()
  if is_registered then
    return
  end
  is_registered = true
  local cmp = require("cmp")
  cmp.register_source("sprig", source)
  for _, registered in pairs(vim.tbl_get(cmp, "core", "sources") or {}) do
    if registered.source == source and registered.get_entry_filter then
      keep_order(registered)
    end
  end
end

return source
