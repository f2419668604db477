--- What the nvim-cmp and blink.cmp sources share: sprig's items in the LSP shape that both take.
---
--- An item only ever replaces text on the cursor's line, because both menus damage the buffer when
--- they preview anything larger. The real edit follows once the item is accepted.
local order = require("sprig.order")

local M = {}

--- Besides keyword characters: what postfix templates, paths and punctuation follow.
M.trigger_characters = { ".", "/", ")", "]", "}" }

---@class sprig.MenuItem: lsp.CompletionItem
---@field sprig sprig.MenuItemHandle

---@class sprig.MenuItemHandle
---@field key string The same for the same item in a later, fuller list.
---@field kept_as? string nvim-cmp shows the item only while it has this standing.
---@field rank integer Its place in sprig's order, from 1.
---@field is_loose boolean Whether it, or an item before it, does not start with what was typed.
---@field standing? "leader"|"name"|"template"|"mark" See completion/ranking/standing.ts.
---@field accept? fun() Makes the real edit. Absent if the word is the whole result.
---@field describe? fun(reply: fun(markdown: string?))

---@class sprig.MenuPlace
---@field row integer From 0.
---@field before string The line up to the cursor.
---@field after string The rest of it.

---@param value string?
---@return lsp.MarkupContent?
local function markdown(value)
  return type(value) == "string" and value ~= "" and { kind = "markdown", value = value } or nil
end

--- Leaves the line as the editor's own menu would, which is what the apply step expects. A menu may
--- have inserted nothing yet, or have replaced the keyword after the cursor too.
---@param place sprig.MenuPlace
---@param item table
local function insert_word(place, item)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local line = vim.api.nvim_get_current_line()
  local head, tail = place.before:sub(1, item.start), line:sub(column + 1)
  local is_in_place = row - 1 == place.row and column >= #head and vim.startswith(line, head)
  local is_inserted = line == head .. item.word .. place.after
  if is_in_place and not is_inserted and vim.endswith(place.after, tail) then
    local replaced = place.after:sub(1, #place.after - #tail)
    vim.api.nvim_buf_set_text(0, place.row, #head, place.row, column, { item.word .. replaced })
    vim.api.nvim_win_set_cursor(0, { row, #head + #item.word })
  end
end

---@param place sprig.MenuPlace
---@param start integer The byte at which the menu's replacement starts, not after `item.start`.
---@param offer table
---@param item table
---@param previous sprig.MenuItem?
---@return sprig.MenuItem
local function convert(place, start, offer, item, previous)
  local rank = previous and previous.sprig.rank + 1 or 1
  local typed = place.before:sub(item.start + 1)
  local is_prefixed = vim.startswith(item.label:lower(), typed:lower())
  local hook = item.hook
  return {
    label = item.label,
    kind = vim.lsp.protocol.CompletionItemKind[item.kind],
    detail = item.detail,
    documentation = markdown(item.documentation),
    -- sprig has filtered already, so the menu must find what was typed in every item. The label
    -- follows, to keep the item there while the answer to the next key is under way.
    -- Menus move an exact match to the top, which the space prevents for all but the first.
    filterText = place.before:sub(start + 1)
      .. item.label:sub(is_prefixed and #typed + 1 or 1)
      .. (previous and " " or ""),
    sortText = ("%05d"):format(rank),
    textEdit = {
      newText = place.before:sub(start + 1, item.start) .. item.word,
      range = {
        start = { line = place.row, character = start },
        ["end"] = { line = place.row, character = #place.before },
      },
    },
    data = { source = item.source },
    -- Closures, because the menus copy and rewrite the tables in an item.
    sprig = {
      key = table.concat({ item.source, item.label, item.word, item.detail or "" }, "\n"),
      rank = rank,
      standing = item.standing,
      is_loose = not is_prefixed or (previous ~= nil and previous.sprig.is_loose),
      accept = (item.edit or hook) and function()
        if vim.fn["sprig#complete#is_current"](offer) ~= 0 then
          insert_word(place, item)
        end
        vim.fn["sprig#complete#accept"](offer, item)
      end,
      describe = hook and hook.describes and function(reply)
        vim.fn["sprig#hook#" .. hook.name .. "#describe"](hook.args, reply)
      end or nil,
    },
  }
end

---@return sprig.MenuPlace
local function current_place()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local line = vim.api.nvim_get_current_line()
  return { row = row - 1, before = line:sub(1, column), after = line:sub(column + 1) }
end

--- Whether keyword characters, and nothing else, have been typed at `place`.
---@param place sprig.MenuPlace
---@return boolean
local function has_word_grown(place)
  local now = current_place()
  return now.row == place.row
    and vim.startswith(now.before, place.before)
    and vim.fn.match(now.before:sub(#place.before + 1), [[^\k\+$]]) == 0
end

---@class sprig.MenuRequest
---@field menu "cmp"|"blink"
---@field manual boolean
---@field keyword_start integer The byte at which the menu takes the typed keyword to start.
---@field accepts_unselected boolean Whether Enter may accept a first item that was not selected.

--- Asks for the items at the cursor. `deliver` gets the whole list again whenever it grows.
---@param request sprig.MenuRequest
---@param deliver fun(items: sprig.MenuItem[])
function M.request(request, deliver)
  local place = current_place()
  vim.fn["sprig#complete#request"](request.menu, request.manual, function(offer, done)
    -- A mark such as `;` is offered at the end of nearly every line. Where Enter accepts the first
    -- item, it would take the mark and not break the line.
    local items = vim.tbl_filter(function(item)
      return item.standing ~= "mark" or request.manual or not request.accepts_unselected
    end, offer.items)
    if offer.buffer then
      order.note(offer.opinion, place)
    end
    offer.items, offer.opinion = nil, nil
    -- A menu takes its first answer as final: it would close, or fall back on other sources.
    if #items == 0 and (done == 0 or done == false) then
      return
    end
    -- After an empty answer for `1.`, nvim-cmp does not ask for a `fori` typed meanwhile.
    -- An offer has no buffer if a newer request has taken its place.
    if #items == 0 and offer.buffer == vim.api.nvim_get_current_buf() and has_word_grown(place) then
      return M.request(request, deliver)
    end
    -- nvim-cmp sorts by start before all else, so the items share the earliest.
    local start = request.keyword_start
    for _, item in ipairs(items) do
      start = math.min(start, item.start)
    end
    local converted = {}
    for rank, item in ipairs(items) do
      converted[rank] = convert(place, start, offer, item, converted[rank - 1])
    end
    deliver(converted)
  end)
end

--- Adds the documentation that is only fetched for the selected item.
---@param item sprig.MenuItem
---@param callback fun(item: sprig.MenuItem)
function M.resolve(item, callback)
  if not item.sprig.describe then
    return callback(item)
  end
  item.sprig.describe(function(text)
    callback(vim.tbl_extend("force", item, { documentation = markdown(text) }))
  end)
end

return M
