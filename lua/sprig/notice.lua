--- Messages that never ask for a key, like Vim's `:echowindow`.
local M = {}

local SHOWN_MS = 5000

---@type integer?
local window

local function close()
  if window then
    pcall(vim.api.nvim_win_close, window, true)
  end
end

---@param lines string[]
---@param highlight string
local function float(lines, highlight)
  close()
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.bo[buffer].bufhidden = "wipe"
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines)
  local opened = vim.api.nvim_open_win(buffer, false, {
    relative = "editor",
    anchor = "SW",
    row = vim.o.lines - vim.o.cmdheight,
    col = 0,
    width = vim.o.columns,
    height = 1,
    style = "minimal",
    border = "none",
    focusable = false,
    noautocmd = true,
  })
  window = opened
  vim.wo[window].wrap = true
  vim.wo[window].winhighlight = "NormalFloat:" .. (highlight == "None" and "MsgArea" or highlight)
  vim.api.nvim_win_set_height(window, math.min(vim.api.nvim_win_text_height(window, {}).all, 8))
  vim.defer_fn(function()
    if window == opened then
      close()
    end
  end, SHOWN_MS)
end

---@param level "info"|"warn"|"error"
---@param text string
---@param highlight string
function M.show(level, text, highlight)
  -- Neovim defines these two in one file. If they differ, a plugin has replaced `vim.notify`.
  if debug.getinfo(vim.notify, "S").source ~= debug.getinfo(vim.schedule_wrap, "S").source then
    vim.notify(text, vim.log.levels[level:upper()])
    return
  end
  local options = vim.o.messagesopt
  vim.o.messagesopt = "wait:0," .. (options:match("history:%d+") or "history:500")
  vim.api.nvim_echo({ { text, highlight } }, true, {})
  local fits = not text:find("\n") and vim.fn.strdisplaywidth(text) < vim.v.echospace
  -- In Insert mode, 'showmode' would write over it at once.
  if not fits or vim.fn.mode() ~= "n" then
    vim.cmd.redraw()
    vim.schedule(function()
      pcall(float, vim.split(text, "\n"), highlight)
    end)
  end
  vim.o.messagesopt = options
end

return M
