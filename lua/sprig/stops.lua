--- Makes `vim.snippet` answer for sprig's tab stops, so that the keys which call it jump between
--- them: Neovim's own Tab, and those of blink.cmp and nvim-cmp.
---
--- `vim.snippet` cannot hold the stops itself. It only makes them by inserting their text anew, has
--- no nested stops or transforms, and writes a mirror even where its line has been deleted.
local M = {}

local is_wrapped = false

--- Without a direction, whether there are any: the final position is always ahead.
---@param direction? 1|-1
---@return boolean
local function has_stops(direction)
  return vim.fn["sprig#stops#session#active"](direction or 1) == 1
end

--- While sprig has no stops in the buffer, each function does what it did before.
local function wrap()
  local snippet = vim.snippet
  local active, jump, stop, expand = snippet.active, snippet.jump, snippet.stop, snippet.expand
  snippet.active = function(filter)
    if has_stops() then
      return has_stops(filter and filter.direction)
    end
    return active(filter)
  end
  snippet.jump = function(direction)
    return (has_stops() and vim.fn["sprig#stops#jump"] or jump)(direction)
  end
  snippet.stop = function()
    vim.fn["sprig#stops#session#finish"]()
    return stop()
  end
  snippet.expand = function(...)
    vim.fn["sprig#stops#session#stop"]()
    return expand(...)
  end
end

--- Ends the snippet that `vim.snippet` is in, since sprig's stops are about to start.
function M.take_over()
  if not has_stops() then
    vim.snippet.stop()
  end
  if not is_wrapped then
    is_wrapped = true
    wrap()
  end
end

return M
