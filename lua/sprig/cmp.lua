--- The nvim-cmp source, named "sprig", and its comparator.
local adapter = require("sprig.adapter")
local order = require("sprig.order")

--- What nvim-cmp gives for a match at the start of a word, which it sees in all of sprig's items.
local PREFIX_SCORE = 8
--- Small enough to reorder nothing but sprig's own items, whose scores are otherwise equal.
local RANK_SCORE = 1e-6
--- Large enough to put a mark such as `;` below every other item.
local MARK_PENALTY = 1000

local source = {}

--- nvim-cmp's wrapper of the source.
---@type table?
local wrapper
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
  return require("sprig.bridge").trigger_characters(adapter.trigger_characters)
end

---@return boolean
function source:is_available()
  return vim.api.nvim_get_mode().mode:sub(1, 1) ~= "c"
end

--- nvim-cmp sorts by start before all else, and some servers start a member's edit at the dot. So a
--- leading template gets a twin that starts there too. The filter keeps the twin while it leads.
---@param items sprig.MenuItem[]
local function add_twin(items)
  local first = items[1]
  local start = first and first.textEdit.range.start.character
  local is_after_dot = first and vim.api.nvim_get_current_line():sub(start, start) == "."
  if wrapper and is_after_dot and first.sprig.standing == "leader" then
    first.sprig.kept_as = "template"
    table.insert(items, vim.tbl_deep_extend("force", first, {
      filterText = "." .. first.filterText,
      textEdit = {
        newText = "." .. first.textEdit.newText,
        range = { start = { character = start - 1 } },
      },
      sprig = { kept_as = "leader" },
    }))
  end
end

---@param params { offset: integer, context: { option: { reason: string? }? } }
---@param callback fun(response: lsp.CompletionList)
function source:complete(params, callback)
  local cmp = package.loaded.cmp
  local config = cmp and cmp.get_config and cmp.get_config() or {}
  -- nvim-cmp holds its menu back for a source, unless that one's last list was incomplete.
  if wrapper then
    wrapper.incomplete = true
  end
  adapter.request({
    menu = "cmp",
    manual = vim.tbl_get(params, "context", "option", "reason") == "manual",
    keyword_start = params.offset - 1,
    -- A mapping of Enter does not tell whether it has `select = true`, and most have.
    accepts_unselected = vim.tbl_get(config, "mapping", "<CR>") ~= nil
      or not (vim.tbl_get(config, "completion", "completeopt") or "noselect"):find("noselect"),
  }, function(items)
    is_empty = #items == 0
    add_twin(items)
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

--- Whether the entries of `other`, a wrapper too, are in one menu with sprig's. After a dot,
--- nvim-cmp hides the sources that the dot did not trigger.
---@param other table
---@return boolean
local function is_shown_with_sprig(other)
  local group = wrapper:get_source_config().group_index
  local config = require("cmp.config").get_source_config(other.name)
  return config ~= nil
    and (config.group_index == group or is_empty)
    and other.offset ~= -1
    and (other.is_triggered_by_symbol or not wrapper.is_triggered_by_symbol or is_empty)
end

--- Kept for one round of nvim-cmp's filtering and sorting, which ends before the next event.
---@type sprig.Arrangement?
local arrangement

---@return sprig.Arrangement
local function arranged()
  if not arrangement then
    local lists = {}
    for _, each in pairs(wrapper and require("cmp").get_registered_sources() or {}) do
      if each == wrapper and not is_empty or each ~= wrapper and is_shown_with_sprig(each) then
        local items = {}
        for index, entry in ipairs(each.entries) do
          items[index] = entry.completion_item
        end
        table.insert(lists, { items = items, is_server = each.name == "nvim_lsp" })
      end
    end
    arrangement = order.arrange(lists)
    vim.schedule(function()
      arrangement = nil
    end)
  end
  return arrangement
end

--- For the first place among `sorting.comparators`: puts the likeliest names first, whichever
--- source offers them.
---@param a { completion_item: lsp.CompletionItem }
---@param b { completion_item: lsp.CompletionItem }
---@return boolean? a_is_first Nothing where sprig has no opinion.
function source.compare(a, b)
  return order.compare(arranged(), a.completion_item, b.completion_item)
end

--- A source has no public way to drop its copy of another source's name, to take back its items
--- with an empty list, or to stand below the others without `compare`. Its filter can do all three.
local function install_filter()
  local users_filter = wrapper.get_entry_filter
  function wrapper:get_entry_filter()
    local keeps, config = users_filter(self), require("cmp").get_config()
    local priority = self:get_source_config().priority and 0
      or #config.sources * config.sorting.priority_weight
    local penalties = { name = priority, template = priority, mark = MARK_PENALTY }
    return function(entry, context)
      local item = entry.completion_item
      local handle, standing = item.sprig, order.standing(arranged(), item)
      entry.exact = entry.exact and handle.rank == 1 and standing ~= "template"
      entry.score = entry.score
        - handle.rank * RANK_SCORE
        - (handle.is_loose and PREFIX_SCORE or 0)
        - (penalties[standing] or 0)
      local is_hidden = standing == "hidden" or (handle.kept_as or standing) ~= standing
      return not is_empty and not is_hidden and keeps(entry, context)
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
  for _, each in pairs(cmp.get_registered_sources and cmp.get_registered_sources() or {}) do
    if each.source == source and each.get_entry_filter then
      wrapper = each
      install_filter()
      cmp.event:on("confirm_done", function(event)
        order.accepted(event.entry.completion_item)
      end)
    end
  end
end

return source
