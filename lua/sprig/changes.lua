--- Collects a buffer's changes in the form that Vim's `listener_add()` gives them.
local M = {}

---@class sprig.Change
---@field lnum integer The first changed line, from 1.
---@field end integer The first line below the change, before it was made.
---@field added integer

--- False where changes were missed, and nil for a buffer that is not attached.
---@type table<integer, sprig.Change[]|false>
local pending = {}

---@param buffer integer
---@param limit integer
local function attach(buffer, limit)
  return vim.api.nvim_buf_attach(buffer, false, {
    on_lines = function(_, _, _, first, old_end, new_end)
      local changes = pending[buffer]
      if changes and #changes < limit then
        local added = new_end - old_end
        changes[#changes + 1] = { lnum = first + 1, ["end"] = old_end + 1, added = added }
      else
        -- Detaching spares the rest of a long macro this call.
        pending[buffer] = nil
        return true
      end
    end,
    on_reload = function()
      pending[buffer] = false
    end,
    on_detach = function()
      pending[buffer] = nil
    end,
  })
end

--- The changes since the last call, or nil if they are unknown or more than `limit`.
---@param buffer integer
---@param limit integer
---@return sprig.Change[]?
function M.take(buffer, limit)
  local changes = pending[buffer]
  if changes ~= nil or attach(buffer, limit) then
    pending[buffer] = {}
  end
  return changes or nil
end

return M
