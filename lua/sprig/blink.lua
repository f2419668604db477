--- The blink.cmp source: `module = "sprig.blink"`, and its sort.
local adapter = require("sprig.adapter")
local order = require("sprig.order")

--- What blink gives for a match at the start of a word, which it sees in all of sprig's items.
local PREFIX_SCORE = 12

--- By standing. blink adds up to 8 for a word that is near or was accepted lately.
local OFFSETS = { leader = 12, name = -1, template = -4, mark = -1000 }
--- Without `async`, blink waits for sprig. So it gets an empty list after this long, in ms.
local MAX_HOLD_MS = 15

local source = {}

---@type sprig.Arrangement?
local arrangement
local is_listening = false

--- Sees each set of lists before blink filters it, and replaces sprig's with one that lacks the
--- names that others offer. blink's public hooks show a source only its own items.
---@param event { items: table<string, table[]> }
local function on_lists(event)
  local lists = {}
  for _, items in pairs(event.items) do
    table.insert(lists, { items = items, is_server = items[1] and items[1].client_id ~= nil })
  end
  arrangement = order.arrange(lists)
  for id, items in pairs(event.items) do
    if items[1] and items[1].sprig then
      event.items[id] = vim.iter(items):map(function(item)
        local standing = order.standing(arrangement, item)
        if standing == item.sprig.standing then
          return item
        elseif standing ~= "hidden" then
          local score_offset = item.score_offset - OFFSETS.leader + OFFSETS[standing]
          return vim.tbl_extend("force", item, { score_offset = score_offset })
        end
      end):totable()
    end
  end
end

local function listen()
  local lib = package.loaded["blink.cmp.sources.lib"]
  if is_listening or not (lib and lib.completions_emitter) then
    return
  end
  is_listening = true
  lib.completions_emitter:on(on_lists)
  vim.api.nvim_create_autocmd("User", {
    pattern = "BlinkCmpAccept",
    callback = function(event)
      order.accepted(event.data.item)
    end,
  })
end

---@param provider { async: (boolean|fun(context: table): boolean)? }? Its part of blink's set-up.
---@return table
function source.new(_, provider)
  listen()
  return setmetatable({ async = provider and provider.async }, { __index = source })
end

--- For the first place among `fuzzy.sorts`: puts the likeliest names first, whichever source
--- offers them.
---@param a lsp.CompletionItem
---@param b lsp.CompletionItem
---@return boolean? a_is_first Nothing where sprig has no opinion.
function source.sort(a, b)
  if arrangement and vim.api.nvim_get_mode().mode:sub(1, 1) ~= "c" then
    return order.compare(arrangement, a, b)
  end
end

---@return boolean
function source:enabled()
  return not vim.api.nvim_get_mode().mode:match("^[ct]")
end

---@return string[]
function source:get_trigger_characters()
  return require("sprig.bridge").trigger_characters(adapter.trigger_characters)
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
    local offset = OFFSETS[item.sprig.standing] or 0
    lowest = math.min(lowest, own + offset - (item.sprig.is_loose and PREFIX_SCORE or 0))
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
      -- blink accepts a copy that it made earlier, which must still make the newest edit.
      local handle, accept = item.sprig, item.sprig.accept
      handle.accept = accept
        and function()
          local newest = shown[handle.key].sprig
          return (newest == handle and accept or newest.accept)()
        end
      item.score_offset = item.sprig.score
      table.insert(new, item)
    end
  end
  for _, item in ipairs(new) do
    shown[item.sprig.key] = item
  end
  return new
end

--- One of blink's options, which may be a function.
---@param context table
---@param option boolean|(fun(context: table): boolean)|nil
---@return boolean
local function value_for(context, option)
  if type(option) == "function" then
    option = option(context)
  end
  return option and true or false
end

---@param context { providers: string[]?, bounds: table, trigger: { initial_kind: string? } }
---@param callback fun(response: table)
---@return fun() cancel
function source:get_completions(context, callback)
  -- blink hides from a source what triggered it, but its own context still has that.
  local trigger = package.loaded["blink.cmp.completion.trigger"]
  local manual = (trigger and trigger.context or context).trigger.initial_kind == "manual"
  local shown, is_cancelled, is_answered = {}, false, false
  local function deliver(items)
    if not is_cancelled then
      is_answered = true
      local new = merge(shown, items)
      callback({ items = new, is_incomplete_forward = true, is_incomplete_backward = true })
    end
  end
  local config = package.loaded["blink.cmp.config"] or {}
  local preselect = vim.tbl_get(config, "completion", "list", "selection", "preselect")
  adapter.request({
    menu = "blink",
    manual = manual,
    keyword_start = context.bounds.start_col - 1,
    accepts_unselected = value_for(context, preselect),
  }, deliver)
  if not value_for(context, self.async) and #(context.providers or {}) > 1 then
    vim.defer_fn(function()
      return is_answered or deliver({})
    end, MAX_HOLD_MS)
  end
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
