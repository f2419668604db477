--- Searches the buffers by syntax. Any other name in this module builds a part of a search:
--- `q.filter(q.count(), q.ge(2))` is `filter(count | ge(2))`. See `:help sprig.query()`.
local config = require("sprig.config")

local M = {}

--- Text as on the command, a function, or what a builder made.
---@alias sprig.QueryPart string|function|table

---@class sprig.QuerySpec
---@field query string As on the command: a query, and whatever may follow it.
---@field buffers? sprig.QueryPart
---@field steps? sprig.QueryPart[]
---@field sink? sprig.QueryPart

---@param outcome { value: any, error: string? }
---@return any value
---@return string? error
local function unpacked(outcome)
  if outcome.value == vim.NIL then
    return nil, outcome.error
  end
  return outcome.value, outcome.error
end

--- Without `callback` it waits, and returns the result, or nil and a message.
---@param spec string|sprig.QuerySpec
---@param callback? fun(result: any, error: string?)
---@return any result
---@return string? error
function M.run(spec, callback)
  if not callback then
    return unpacked(vim.fn["sprig#query#run"](config.encode(spec)))
  end
  vim.fn["sprig#query#run"](config.encode(spec), function(outcome)
    callback(unpacked(outcome))
  end)
end

--- Removes the highlights.
function M.clear()
  vim.fn["sprig#query#clear"]()
end

return setmetatable(M, {
  -- `and`, `or` and `not` are Lua's own words, so they are written `and_`, `or_` and `not_`.
  __index = function(_, name)
    return config.builder((name:gsub("_$", "")))
  end,
})
