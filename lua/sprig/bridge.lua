--- Runs a source of nvim-cmp or blink.cmp for a pipeline. The backend gets a plain copy of each
--- item, as from a language server. The item itself stays here, to be resolved or accepted.
local config = require("sprig.config")
local items = require("sprig.bridge.items")
local part = require("sprig.part")

local M = {}
local only = items.only

--- Another menu's source at one cursor, as bridge/cmp.lua and bridge/blink.lua give it.
---@class sprig.Bridged
---@field id string Tells it from other sources of its name.
---@field triggers string[]
---@field start integer The byte at which its keyword starts, from 0.
---@field complete fun(manual: boolean, trigger: string?, callback: fun(list: table?)): function?
---@field encoding fun(item: table): "utf-8"|"utf-16"|"utf-32" The unit of the item's columns.
---@field resolve fun(item: table, callback: fun(item: table?))
---@field execute? fun(item: table) Runs once sprig has inserted the item.
---@field insert? fun(item: table) Inserts the item, where the source has its own way.

--- An open menu has items of only the last few lists.
local MAX_LISTS = 32

---@class sprig.BridgedList
---@field source sprig.Bridged
---@field items table[]
---@field is_complete boolean Whether typing on can only narrow it.
---@field asked_at integer The cursor's byte when the source was asked.
---@field buffer integer
---@field line string The cursor's line now.
---@field cursor integer[]

---@type table<integer, sprig.BridgedList>
local lists = {}
local last_list = 0

--- Each source's last list in this stay in Insert mode.
---@type table<string, sprig.BridgedList>
local latest = {}
vim.api.nvim_create_autocmd("ModeChanged", {
  group = vim.api.nvim_create_augroup("sprig_bridge", {}),
  pattern = "i*:[^i]*",
  callback = function()
    latest = {}
  end,
})

--- The sources that pipelines have asked for, by menu and name.
---@type table<string, table<string, table>>
local used = { cmp = {}, blink = {} }
local scanned_version = -1

---@param menu string
---@param source table
---@return sprig.Bridged[]
local function open(menu, source)
  return require("sprig.bridge." .. menu)(source)
end

--- Keeps `list`, and gives the backend's copies of its items: one answer for each encoding.
---@param name string
---@param list sprig.BridgedList
---@return table[]
local function answers_for(name, list)
  last_list = last_list + 1
  lists[last_list], lists[last_list - MAX_LISTS] = list, nil
  local by_encoding = vim.defaulttable()
  for index, item in ipairs(list.items) do
    local encoding = type(item.label) == "string" and list.source.encoding(item)
    local copy = encoding and items.plain(list, item, encoding)
    if copy then
      copy.data = { last_list, index }
      table.insert(by_encoding[encoding], copy)
    end
  end
  local answers = {}
  for encoding, copies in pairs(by_encoding) do
    local server = { id = name, encoding = encoding, resolves = true }
    table.insert(answers, { server = server, result = vim.json.encode(copies) })
  end
  return answers
end

--- Whether nothing has happened between two lists but more typing of the same keyword.
---@param old sprig.BridgedList
---@param new sprig.BridgedList
local function is_typed_on(old, new)
  local from, to = old.cursor[2], new.cursor[2]
  return old.buffer == new.buffer
    and old.cursor[1] == new.cursor[1]
    and old.source.start == new.source.start
    and from <= to
    and old.line == new.line:sub(1, from) .. new.line:sub(to + 1)
end

--- Gets a source's list. As in the menus, a complete one serves while its keyword is typed on, and
--- sources count on that: cmp-path answers after `./`, but not after `./my-`.
---@param source sprig.Bridged
---@param question table
---@param callback fun(list: sprig.BridgedList)
---@return function? cancel
local function list_of(source, question, callback)
  local list = {
    source = source,
    buffer = vim.api.nvim_get_current_buf(),
    line = vim.api.nvim_get_current_line(),
    cursor = vim.api.nvim_win_get_cursor(0),
  }
  local trigger = vim.iter(source.triggers):find(function(character)
    return vim.endswith(list.line:sub(1, list.cursor[2]), character)
  end)
  local key = source.id .. vim.inspect(question.source)
  local kept = latest[key] and is_typed_on(latest[key], list) and latest[key]
  if kept and kept.is_complete and not (question.manual or trigger) then
    return callback(vim.tbl_extend("keep", list, kept))
  end
  local function answered(response)
    if list.items then
      return
    end
    response = only("table", response) or {}
    list.items, list.asked_at = items.of(response), list.cursor[2]
    list.is_complete = response.isIncomplete ~= true
    if #list.items > 0 then
      latest[key] = list
    elseif kept then
      list.items, list.asked_at = kept.items, kept.asked_at
    end
    callback(list)
  end
  return only("function", source.complete(question.manual, trigger, vim.schedule_wrap(answered)))
end

--- Answers the question with `token` once each source of that name has its list.
---@param token integer
---@param question { menu: string, source: { name: string }, manual: boolean }
---@return fun() cancel
function M.complete(token, question)
  local menu, wanted = question.menu, config.decode(question.source)
  local sources, done = open(menu, wanted), part.callback(token)
  used[menu][wanted.name] = wanted
  local answers, awaited, cancellers = {}, #sources, {}
  for _, source in ipairs(sources) do
    cancellers[#cancellers + 1] = list_of(source, question, function(list)
      local is_read, result = pcall(answers_for, menu .. ":" .. wanted.name, list)
      if not is_read then
        return done(nil, result)
      end
      vim.list_extend(answers, result)
      awaited = awaited - 1
      if awaited == 0 then
        done(answers)
      end
    end)
  end
  if #sources == 0 then
    done({})
  end
  return function()
    for _, cancel in ipairs(cancellers) do
      cancel()
    end
  end
end

--- The list and the item that a copy was made from, unless they are too old.
---@param json string
---@return sprig.BridgedList?, table?
local function original(json)
  local id, index = unpack(vim.json.decode(json).data)
  return lists[id], lists[id] and lists[id].items[index]
end

--- Answers with the resolved item's details, as JSON.
---@param token integer
---@param json string The backend's copy of the item.
---@param after? fun(item: table)
function M.resolve(token, json, after)
  local list, item = original(json)
  local done = part.callback(token)
  if not (list and item) then
    return done()
  end
  local function finish(resolved)
    if vim.in_fast_event() then
      return vim.schedule_wrap(finish)(resolved)
    end
    resolved = vim.tbl_extend("force", item, only("table", resolved) or {})
    done(vim.json.encode(items.details(resolved)), after and select(2, pcall(after, resolved)))
  end
  list.source.resolve(item, finish)
end

--- To be called once the item's word is in the buffer. Answers as `resolve` does.
---@param token integer
---@param json string
function M.accept(token, json)
  local list, item = original(json)
  if not (list and item and list.source.insert) then
    return M.resolve(token, json, list and list.source.execute)
  end
  -- The source expects the line as it was typed. The word ends at the cursor.
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local typed, line = list.line:sub(1, list.cursor[2]), vim.api.nvim_get_current_line()
  local same = 0
  while same < math.min(column, #typed) and line:byte(same + 1) == typed:byte(same + 1) do
    same = same + 1
  end
  vim.api.nvim_buf_set_text(0, row - 1, same, row - 1, column, { typed:sub(same + 1) })
  vim.api.nvim_win_set_cursor(0, { row, #typed })
  list.source.insert(item)
  part.callback(token)()
end

--- Notes each `{ "cmp", name }` and `{ "blink", name }` in a configuration.
local function scan(value)
  if type(value) == "table" then
    local source = type(value[2]) == "string" and { name = value[2] } or only("table", value[2])
    if used[value[1]] and source and type(source.name) == "string" then
      used[value[1]][source.name] = config.decode(source)
    end
    vim.tbl_map(scan, value)
  end
end

--- Whether the cursor is still in the keyword that `source` last gave items for.
---@param source sprig.Bridged
local function has_open_list(source)
  local row = vim.api.nvim_win_get_cursor(0)[1]
  return vim.iter(vim.tbl_values(latest)):any(function(list)
    local old = list.source
    return old.id == source.id and old.start == source.start and list.cursor[1] == row
  end)
end

--- `own`, and the trigger characters of the sources that pipelines name, for sprig's own source in
--- another menu. One that only a TypeScript module or `b:sprig` names counts once it has run.
---@param own string[]
---@return string[]
function M.trigger_characters(own)
  local version = vim.fn["sprig#config#version"]()
  if version ~= scanned_version then
    scanned_version = version
    scan(vim.fn["sprig#config#get"]())
  end
  local all = vim.list_slice(own)
  for menu, by_name in pairs(used) do
    for _, wanted in pairs(by_name) do
      -- A source that fails is reported when it is asked for items.
      local is_open, sources = pcall(open, menu, wanted)
      for _, source in ipairs(is_open and sources or {}) do
        vim.list_extend(all, source.triggers)
        -- A source's keyword may hold what ends sprig's, as `my-` does in a path.
        if has_open_list(source) then
          local before = vim.api.nvim_get_current_line():sub(1, vim.api.nvim_win_get_cursor(0)[2])
          all[#all + 1] = before:match("%p$")
        end
      end
    end
  end
  return all
end

return M
