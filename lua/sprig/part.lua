--- Runs a Lua source, filter, comparator or combinator. See autoload/sprig/ask/part.vim.
local config = require("sprig.config")

local M = {}

---@type table<string, fun(fn: function, lists: sprig.Item[][], args: any[]): any>
local ways = {}

function ways.call(fn, lists, args)
  return fn(unpack(vim.list_extend(lists, args)))
end

--- The ids of the items, in their new order. `table.sort` is not stable, so the ids break ties.
function ways.sort(fn, lists, args)
  local function is_before(a, b)
    local order = fn(a, b, unpack(args))
    return order == true or (type(order) == "number" and order < 0)
  end
  table.sort(lists[1], function(a, b)
    -- Both hold for equal items, if the function compares with `<=`.
    local forward = is_before(a, b)
    if forward == is_before(b, a) then
      return a.id < b.id
    end
    return forward
  end)
  return vim.tbl_map(function(item)
    return item.id
  end, lists[1])
end

function ways.combine(fn, lists, args)
  local source = fn(unpack(vim.tbl_map(function(items)
    return function()
      return vim.list_slice(items)
    end
  end, lists)))
  if not vim.is_callable(source) then
    error("it must return a source", 0)
  end
  return source(unpack(args))
end

--- The callback that answers the question with `token`. It may be called in a fast event.
---@param token integer
---@return fun(value: any, failure: any)
function M.callback(token)
  local function done(value, failure)
    if vim.in_fast_event() then
      return vim.schedule_wrap(done)(value, failure)
    end
    local reply = vim.fn["sprig#pending#reply"]
    local is_sent, problem =
      pcall(reply, token, config.encode(value or {}), failure and tostring(failure) or "")
    if not is_sent then
      reply(token, {}, problem)
    end
  end
  return done
end

---@param token integer
---@param question { id: integer, how: string, lists: sprig.Item[][], args: any[] }
---@return fun()? cancel
function M.run(token, question)
  local fn = config.decode({ ["$function"] = question.id })
  local result = ways[question.how](fn, question.lists, config.decode(question.args))
  if not vim.is_callable(result) then
    return M.callback(token)(result)
  end
  local cancel = result(M.callback(token))
  return type(cancel) == "function" and cancel or nil
end

return M
