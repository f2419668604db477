--- Sees the Enter that reaches Insert mode, after every mapping has had its turn.
local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace("sprig.punctuation")
local ENTER = { ["\r"] = true, [vim.keycode("<kEnter>")] = true }
local DIGRAPH = vim.keycode("<C-K>")
local AFTER_ENTER = vim.keycode("<Cmd>call sprig#punctuation#after_enter(%d, %d, %d)<CR>")

---@type table<integer, boolean>
local is_watched = {}
local previous = ""

--- `.` and registers hold a line break as CTRL-J, so they pass unseen.
--- This calls no Vim script: `vim.fn` would swallow a CTRL-C that is meant for a macro.
---@param key string
local function on_key(key)
  if ENTER[key] and previous ~= DIGRAPH then
    local buffer = api.nvim_get_current_buf()
    if is_watched[buffer] and api.nvim_get_mode().mode:sub(1, 1) == "i" then
      local line, count = api.nvim_win_get_cursor(0)[1], api.nvim_buf_line_count(buffer)
      api.nvim_feedkeys(AFTER_ENTER:format(buffer, line, count), "in", false)
    end
  end
  previous = key
end

---@param buffer integer
---@param is_on boolean
function M.watch(buffer, is_on)
  is_watched[buffer] = is_on or nil
  vim.on_key(next(is_watched) and on_key or nil, namespace)
end

return M
