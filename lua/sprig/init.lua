--- sprig's Lua entry. See `:help sprig`.
local M = {}

--- Sets the configuration, over `g:sprig`. It can be called again at any time.
---@param config sprig.Config?
function M.setup(config)
  vim.g._sprig_setup = require("sprig.config").encode(config or {})
  if package.loaded["sprig.changes"] then
    vim.fn["sprig#buffer#prepare"]()
  end
end

--- For plugins: adds to sprig, beneath the user's configuration. See `:help sprig.register()`.
---@param additions sprig.Plugin
function M.register(additions)
  vim.fn["sprig#register"](require("sprig.config").encode(additions))
end

--- What is at the cursor now. See `:help sprig.context()`.
---@return sprig.Context
function M.context()
  return vim.fn["sprig#context"]()
end

--- nvim-cmp's `entry_filter` asks once for each entry, so an answer is kept on this side too, for
--- as long as the cursor and the text stay as they are within one turn of the event loop.
local known = { place = "", answers = {} }

--- Whether a rule with this key would match at the cursor now. See `:help sprig.matches()`.
---@param selector string A node type or a query.
---@return boolean
function M.matches(selector)
  vim.validate("selector", selector, "string")
  local api = vim.api
  local row, column = unpack(api.nvim_win_get_cursor(0))
  local buffer = api.nvim_get_current_buf()
  local place = table.concat({ buffer, api.nvim_buf_get_changedtick(buffer), row, column }, " ")
  if known.place ~= place then
    known = { place = place, answers = {} }
    vim.schedule(function()
      known.place = ""
    end)
  end
  local answers = known.answers
  if answers[selector] == nil then
    answers[selector] = vim.fn["sprig#matches"](selector) == 1
  end
  return answers[selector]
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
