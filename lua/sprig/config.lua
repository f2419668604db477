--- Turns Lua values into the data that the backend takes.
local M = {}

--- Functions go to the backend as ids: even ones for these, and odd ones for Vim script's.
---@type table<integer, function>
local functions = {}
---@type table<function, integer>
local ids = {}

--- A copy of `value` with `{ ["$function"] = id }` for each function, and
--- `{ ["$cycle"] = true }` where a table holds itself.
---@param value any
---@param outer table<table, true>? The tables that `value` is in.
---@return any
function M.encode(value, outer)
  if vim.is_callable(value) then
    if not ids[value] then
      functions[#functions + 1] = value
      ids[value] = 2 * #functions
    end
    return { ["$function"] = ids[value] }
  elseif type(value) ~= "table" then
    return value
  elseif outer and outer[value] then
    return { ["$cycle"] = true }
  end
  outer = outer or {}
  outer[value] = true
  local is_list = vim.islist(value)
  local copy = is_list and {} or vim.empty_dict()
  for key, item in pairs(value) do
    -- With string keys a mixed table still reaches the backend, which names what is wrong with it.
    copy[is_list and key or tostring(key)] = M.encode(item, outer)
  end
  outer[value] = nil
  return copy
end

--- `value` with its functions back in their places, whether they are Lua's or Vim script's.
---@param value any
---@return any
function M.decode(value)
  if type(value) ~= "table" then
    return value
  end
  local id = value["$function"]
  return id and (functions[id / 2] or function(...)
    return vim.fn["sprig#config#call"](id, { ... })
  end) or vim.tbl_map(M.decode, value)
end

--- Calls the function that was encoded with `id`.
---@param id integer
---@param args any[]
---@return any
function M.call(id, args)
  return M.encode((functions[id / 2](unpack(args))))
end

--- A function that makes the data for `name` with its arguments.
---@param name string
---@return fun(...): sprig.Pipeline
function M.builder(name)
  return function(...)
    local data = { name, ... }
    -- A nil in the middle, such as a misspelt variable, must be reported and not end the list.
    for index = 2, table.maxn(data) do
      if data[index] == nil then
        data[index] = vim.NIL
      end
    end
    return data
  end
end

return M
