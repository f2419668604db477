--- The blink.cmp source: `module = "sprig.blink"`.
local adapter = require("sprig.adapter")

--- What blink gives for a match at the start of a word, which it sees in all of sprig's items.
local PREFIX_SCORE = 12

local source = {}

---@return table
function source.new()
  return setmetatable({}, { __index = source })
end

---@return boolean
function source:enabled()
  return not vim.api.nvim_get_mode().mode:match("^[ct]")
end

---@return string[]
function source:get_trigger_characters()
  return adapter.trigger_characters
end

--- blink sorts by score, then by `sortText`. Its handicap for snippets would reorder sprig's items,
--- so every item after a snippet gets the same one.
---@param items sprig.MenuItem[]
local function level_scores(items)
  local has_config, config = pcall(require, "blink.cmp.config")
  local snippet_score = has_config and config.snippets.score_offset or 0
  local lowest = math.huge
  for _, item in ipairs(items) do
    local own = item.kind == vim.lsp.protocol.CompletionItemKind.Snippet and snippet_score or 0
    lowest = math.min(lowest, own - (item.sprig.is_loose and PREFIX_SCORE or 0))
    item.sprig.score = lowest - own
  end
end

--- blink can only add to a list, so the items that it has are put in their new order in place.
---@param shown table<string, table> By key. Gains the new items.
---@param items sprig.MenuItem[]
---@return sprig.MenuItem[] new
local function merge(shown, items)
  level_scores(items)
  local new = {}
  for _, item in ipairs(items) do
    local old = shown[item.sprig.key]
    if old then
      -- By now its offset includes the user's own for the provider.
      old.score_offset = old.score_offset - old.sprig.score + item.sprig.score
      old.sortText, old.filterText, old.sprig = item.sortText, item.filterText, item.sprig
    else
      item.score_offset = item.sprig.score
      table.insert(new, item)
    end
  end
  for _, item in ipairs(new) do
    shown[item.sprig.key] = item
  end
  return new
end

---@param context { bounds: { start_col: integer }, trigger: { initial_kind: string? } }
---@param callback fun(response: table)
---@return fun() cancel
function source:get_completions(context, callback)
  -- blink hides from a source what triggered it, but its own context still has that.
  local trigger = package.loaded["blink.cmp.completion.trigger"]
  local manual = (trigger and trigger.context or context).trigger.initial_kind == "manual"
  local shown, is_cancelled = {}, false
  adapter.request("blink", manual, context.bounds.start_col - 1, function(items)
    if not is_cancelled then
      local new = merge(shown, items)
      callback({ items = new, is_incomplete_forward = true, is_incomplete_backward = true })
    end
  end)
  return function()
    is_cancelled = true
  end
end

---@param item sprig.MenuItem
---@param callback fun(item: sprig.MenuItem)
function source:resolve(item, callback)
  adapter.resolve(item, callback)
end

---@param item sprig.MenuItem
---@param callback fun()
---@param insert fun() blink's own way, which adds brackets and serves `.`.
function source:execute(_, item, callback, insert)
  local accept = item.sprig.accept or insert
  accept()
  callback()
end

return source
