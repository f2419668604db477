--- Places sprig's items among those of a menu's other sources, and lends them sprig's order.
---
--- The backend scores names, but only the editor sees which of them the other sources offer.
local M = {}

--- Beside a server, the menu's own order stands unless sprig's favourites are this likely together.
local MIN_CONFIDENCE = 0.5
--- The favourites are the names with this much of the best one's chance. The menu orders them.
local FAVOURITE_SHARE = 1 / 3
--- A name that is less likely than this is left where the menu puts it.
local MIN_CHANCE = 0.02
--- Another source's name goes first for being typed in full only from this length on. Among a
--- server's thousands of names, a shorter one too often equals the start of a word by chance.
local MIN_WHOLE_LENGTH = 3

--- Sort keys. Ranked names count from 1. Before them come a leading template and a name that is
--- typed in full, and after them the items that the menu orders, and marks such as `;`.
local LEADER, WHOLE_WORD, NO_OPINION, MARK = -1, 0, 1e6, 1e6 + 1

--- The LSP kinds that are never a member: Text, Keyword and Snippet.
local NO_MEMBERS = { [1] = true, [14] = true, [15] = true }

local WORD = "[%w_$@#\128-\255]"

--- The backend's last scores: of the likeliest `names`, and of an `unknown` one. They hold while
--- the cursor is in that buffer and row, and `lead` is the text before the name being typed.
---@class sprig.Opinion
---@field buffer integer
---@field row integer
---@field lead string
---@field names table<string, number>
---@field unknown number
---@field unserved number What a name loses if a server has answered without it.

---@type sprig.Opinion?
local opinion

---@class sprig.Arrangement
---@field places table<string, number> By name, for those that sprig has an opinion on.
---@field offered table<string, boolean> The other sources' names: true for a server's member.
---@field is_idle boolean Whether the menu would only repeat what is typed.

---@type table<table, string>
local names = setmetatable({}, { __mode = "k" })

--- `push` for a server's `.push`, and `open` for its ` open(const char *path)`.
---@param item lsp.CompletionItem|sprig.MenuItem
---@return string
local function name_of(item)
  local name = names[item]
  if not name then
    local has_own = not item.sprig and type(item.filterText) == "string"
    local text = has_own and item.filterText or item.label
    name = text:match(WORD .. "+") or text
    names[item] = name
  end
  return name
end

--- Parts the text before the cursor: `rows.le` gives `rows.` and `le`.
---@param before string
---@return string lead
---@return string typed
local function split(before)
  local start = #before + 1
  while start > 1 and before:find("^" .. WORD, start - 1) do
    start = start - 1
  end
  return before:sub(1, start - 1), before:sub(start)
end

--- Keeps the scores that came with the backend's reply.
---@param given { names: table<string, number>, unknown: number }?
---@param place sprig.MenuPlace
function M.note(given, place)
  local lead = split(place.before)
  local where = { buffer = vim.api.nvim_get_current_buf(), row = place.row, lead = lead }
  opinion = given and vim.tbl_extend("error", given, where)
end

--- Tells ranking of an item that the menu has accepted.
---@param item lsp.CompletionItem|sprig.MenuItem
function M.accepted(item)
  if not (item.sprig and item.sprig.accept) then
    vim.fn["sprig#complete#note"](name_of(item))
  end
end

--- The places of the likely ones among `matches`.
---@param matches table<string, boolean> The names that start as typed: true for a server's.
---@return table<string, number>
local function likely_places(matches)
  local has_server = vim.tbl_contains(vim.tbl_values(matches), true)
  local known, odds, total, has_unknown = {}, {}, 0, false
  for name, is_served in pairs(matches) do
    local score = opinion.names[name]
    if score then
      odds[name] = math.exp(score - (has_server and not is_served and opinion.unserved or 0))
      total = total + odds[name]
      table.insert(known, name)
    else
      has_unknown = has_unknown or is_served
    end
  end
  total = total + (has_unknown and math.exp(opinion.unknown) or 0)
  table.sort(known, function(a, b)
    return odds[a] > odds[b] or odds[a] == odds[b] and a < b
  end)
  local places, confidence = {}, 0
  for place, name in ipairs(known) do
    if has_server and odds[name] >= odds[known[1]] * FAVOURITE_SHARE then
      places[name], confidence = 1, confidence + odds[name] / total
    elseif not has_server or odds[name] / total >= MIN_CHANCE then
      places[name] = place
    end
  end
  return (not has_server or confidence >= MIN_CONFIDENCE) and places or {}
end

---@param lists { items: table[], is_server: boolean? }[] Each source's items, before filtering.
---@return sprig.Arrangement
function M.arrange(lists)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local lead, typed = split(vim.api.nvim_get_current_line():sub(1, column))
  local offered, matches, is_idle, is_whole = {}, {}, true, false
  for _, list in ipairs(lists) do
    for _, item in ipairs(list.items) do
      local name, handle = name_of(item), item.sprig
      local is_name = not handle or handle.standing == "name"
      if not handle then
        offered[name] = offered[name] or list.is_server == true and not NO_MEMBERS[item.kind]
      end
      if is_name and name:find(typed, 1, true) == 1 then
        matches[name] = matches[name] or list.is_server == true
        is_idle = is_idle and name == typed
        is_whole = is_whole or name == typed and (handle ~= nil or #typed >= MIN_WHOLE_LENGTH)
      elseif handle then
        is_idle = false
      end
    end
  end
  local is_current = opinion
    and opinion.buffer == vim.api.nvim_get_current_buf()
    and opinion.row == row - 1
    and opinion.lead == lead
  local places = is_current and likely_places(matches) or {}
  -- Enter in a menu that preselects must not change a name that is typed in full.
  if is_current and is_whole then
    places[typed] = WHOLE_WORD
  end
  return { places = places, offered = offered, is_idle = is_idle }
end

--- The standing of one of sprig's items beside the others. A name that another source has is
--- "hidden", and a template does not lead if a member has its very name.
---@param arrangement sprig.Arrangement
---@param item sprig.MenuItem
---@return string?
function M.standing(arrangement, item)
  local standing, offered = item.sprig.standing, arrangement.offered[name_of(item)]
  -- A pipeline that names `lsp` gets the items that the menu's own source for servers has too.
  local is_served_twice = offered and item.data.source == "lsp"
  if is_served_twice or standing == "name" and (offered ~= nil or arrangement.is_idle) then
    return "hidden"
  end
  return standing == "leader" and offered and "template" or standing
end

---@param arrangement sprig.Arrangement
---@param item lsp.CompletionItem|sprig.MenuItem
---@return number
local function place_of(arrangement, item)
  local standing = item.sprig and M.standing(arrangement, item)
  if item.sprig and standing ~= "name" then
    return standing == "leader" and LEADER or standing == "mark" and MARK or NO_OPINION
  end
  return arrangement.places[name_of(item)] or NO_OPINION
end

--- Whether `a` comes before `b`, or nothing if the menu should decide.
---@param arrangement sprig.Arrangement
---@param a lsp.CompletionItem
---@param b lsp.CompletionItem
---@return boolean?
function M.compare(arrangement, a, b)
  local first, second = place_of(arrangement, a), place_of(arrangement, b)
  if first ~= second then
    return first < second
  end
end

return M
