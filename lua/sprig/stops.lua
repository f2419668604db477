--- Puts tab stops on text that is already in the buffer, through `vim.snippet`.
local M = {}

---@alias sprig.Point [integer, integer] Line and byte, from 0.

---@class sprig.Stop
---@field index integer
---@field start sprig.Point
---@field end sprig.Point
---@field choices? string[]

local api = vim.api
local namespace = api.nvim_create_namespace("sprig.choices")

---@param a sprig.Point
---@param b sprig.Point
local function is_before(a, b)
  return a[1] < b[1] or (a[1] == b[1] and a[2] < b[2])
end

---@param from sprig.Point
---@param to sprig.Point
local function text_between(from, to)
  return table.concat(api.nvim_buf_get_text(0, from[1], from[2], to[1], to[2], {}), "\n")
end

---@param text string
local function escaped(text)
  return (text:gsub("[\\$}]", "\\%0"))
end

--- `vim.snippet` selects a stop with keys that it puts behind whatever the user has typed ahead,
--- which then lands in the wrong place. This runs `work`, and returns those keys unsent.
---@param work function
---@return string keys
---@return boolean succeeded
local function keys_of(work, ...)
  local feedkeys, keys = api.nvim_feedkeys, ""
  api.nvim_feedkeys = function(more)
    keys = keys .. more
  end
  local succeeded = pcall(work, ...)
  api.nvim_feedkeys = feedkeys
  return keys, succeeded
end

--- The stops that `vim.snippet` can hold, and the final position as stop 0. None lies in another.
---@param stops sprig.Stop[]
---@param final sprig.Point
---@return sprig.Stop[]
local function flatten(stops, final)
  local flat, texts, place = {}, {}, 1
  for _, stop in ipairs(stops) do
    local text = text_between(stop.start, stop["end"])
    local is_nested = #flat > 0 and is_before(stop.start, flat[#flat]["end"])
    if not is_nested and (texts[stop.index] or text) == text then
      texts[stop.index], flat[#flat + 1] = text, stop
      if is_before(stop.start, final) or not is_before(final, stop["end"]) then
        place, final = #flat + 1, is_before(final, stop["end"]) and stop["end"] or final
      end
    end
  end
  table.insert(flat, place, { index = 0, start = final, ["end"] = final })
  return flat
end

---@param stops sprig.Stop[]
local function snippet_of(stops)
  local parts = {}
  for at, stop in ipairs(stops) do
    local text = escaped(text_between(stop.start, stop["end"]))
    parts[at] = escaped(at > 1 and text_between(stops[at - 1]["end"], stop.start) or "")
      .. ("${%d%s}"):format(stop.index, text == "" and "" or ":" .. text)
  end
  return table.concat(parts)
end

--- Takes the text out and has `vim.snippet` put it back. That indents every line like the first and
--- expands tabs, so for the moment the first line starts with a letter and tabs are kept.
---@param from sprig.Point
---@param to sprig.Point
---@param snippet string
local function expand(from, to, snippet)
  local lines = api.nvim_buf_get_lines(0, from[1], to[1] + 1, true)
  local count, marks = api.nvim_buf_line_count(0), vim.fn.getmarklist(vim.fn.bufnr())
  local virtualedit = api.nvim_get_option_value("virtualedit", { scope = "local" })
  local options = { vim.bo.expandtab, virtualedit }
  vim.cmd("noautocmd setlocal noexpandtab virtualedit=onemore")

  api.nvim_buf_set_text(0, from[1], from[2], to[1], to[2], {})
  api.nvim_buf_set_text(0, from[1], 0, from[1], 0, { "x" })
  api.nvim_win_set_cursor(0, { from[1] + 1, from[2] + 1 })
  local _, succeeded = keys_of(vim.snippet.expand, snippet)
  api.nvim_buf_set_text(0, from[1], 0, from[1], 1, {})

  local stop = to[1] + 1 + api.nvim_buf_line_count(0) - count
  if not (succeeded and vim.deep_equal(api.nvim_buf_get_lines(0, from[1], stop, true), lines)) then
    vim.snippet.stop()
    api.nvim_buf_set_lines(0, from[1], stop, true, lines)
  end
  for _, mark in ipairs(marks) do
    if mark.mark:find("%l") then
      vim.fn.setpos(mark.mark, mark.pos)
    end
  end
  local restore = "noautocmd setlocal %sexpandtab virtualedit=%s"
  vim.cmd(restore:format(options[1] and "" or "no", options[2]))
end

--- In `vim.snippet` a choice starts empty, so these are placeholders to it, and get their menu when
--- one is selected. That works whichever key jumped there.
---@param stops sprig.Stop[]
local function watch_choices(stops)
  local group = api.nvim_create_augroup("sprig_choices", {})
  api.nvim_buf_clear_namespace(0, namespace, 0, -1)
  local buffer, choices = api.nvim_get_current_buf(), {}
  for _, stop in ipairs(stops) do
    if stop.choices then
      choices[api.nvim_buf_set_extmark(0, namespace, stop.start[1], stop.start[2], {
        end_row = stop["end"][1],
        end_col = stop["end"][2],
        right_gravity = false,
        end_right_gravity = true,
      })] = stop.choices
    end
  end
  if not next(choices) then
    return
  end
  api.nvim_create_autocmd("ModeChanged", {
    group = group,
    pattern = "v:s",
    callback = function()
      if api.nvim_get_current_buf() ~= buffer or not vim.snippet.active() then
        return true
      end
      local here = { vim.fn.line(".") - 1, vim.fn.col(".") - 1 }
      local mark = api.nvim_buf_get_extmarks(0, namespace, here, here, { details = true })[1]
      if mark then
        local stop = { start = here, ["end"] = { mark[4].end_row, mark[4].end_col } }
        stop.choices = choices[mark[1]]
        -- The keys that select the stop are not all through yet.
        vim.schedule(function()
          return vim.fn.mode() == "s" and vim.fn["sprig#stops#visit"](stop)
        end)
      end
    end,
  })
end

---@param stops sprig.Stop[] In order of position.
---@param final sprig.Point
function M.start(stops, final)
  vim.snippet.stop()
  local flat = flatten(stops, final)
  expand(flat[1].start, flat[#flat]["end"], snippet_of(flat))
  watch_choices(flat)
  local first
  for _, stop in ipairs(flat) do
    if stop.index > 0 and (not first or stop.index < first.index) then
      first = stop
    end
  end
  vim.fn["sprig#stops#visit"](first)
end

---@param direction 1|-1
function M.jump(direction)
  -- Its keys end on the stop's last character, which an exclusive selection leaves out.
  local selection = vim.o.selection
  vim.cmd("noautocmd set selection=inclusive")
  local keys = keys_of(vim.snippet.jump, direction)
  vim.cmd("noautocmd set selection=" .. selection)
  if selection == "exclusive" and keys:find(vim.keycode("<C-G>"), 1, true) then
    keys = keys .. vim.keycode("<C-G>olo<C-G>")
  end
  api.nvim_feedkeys(keys, "in", false)
end

return M
