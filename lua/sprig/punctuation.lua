-- Sees the Enter that reaches Insert mode, after every mapping has had its turn.
local M = {}

local namespace = vim.api.nvim_create_namespace("sprig.punctuation")
local ENTER = { ["\r"] = true, [vim.keycode("<kEnter>")] = true }
local DIGRAPH = vim.keycode("<C-K>")

local previous = ""

--- `.` and registers hold a line break as CTRL-J, so they pass unseen.
---@param key string
local function on_key(key)
  if ENTER[key] and previous ~= DIGRAPH and vim.api.nvim_get_mode().mode:sub(1, 1) == "i" then
    vim.fn["sprig#punctuation#enter#seen"]()
  end
  previous = key
end

function M.watch()
  vim.on_key(on_key, namespace)
end

return M
