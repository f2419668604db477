--- sprig's Lua entry. See `:help sprig`.
local M = {}

--- Sets the configuration, over `g:sprig`. It can be called again at any time.
---@param config table?
function M.setup(config)
  vim.g._sprig_setup = require("sprig.config").encode(config or {})
  if package.loaded["sprig.changes"] then
    vim.fn["sprig#buffer#prepare"]()
  end
end

--- Runs a node action at the cursor. See `:help sprig.action()`.
function M.action(...)
  return require("sprig.action").run(...)
end

--- Lists the node actions at the cursor. See `:help sprig.actions()`.
function M.actions(...)
  return require("sprig.action").list(...)
end

--- Searches by syntax. See `:help sprig.query()`.
function M.query(...)
  return require("sprig.query").run(...)
end

return M
