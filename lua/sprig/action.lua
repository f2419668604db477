--- Node actions from Lua. See `:help sprig-actions`.
local M = {}

--- How many characters of the result follow a title in a picker's row.
local MAX_SUMMARY = 60

---@class sprig.ActionOptions
---@field ask? boolean With false, all that apply run in turn.
---@field recursive? boolean For split, join and toggle.
---@field backward? boolean For cycle_case.

---@class sprig.ListedAction
---@field name string
---@field title string
---@field preview string[] The change, as the lines of a diff.
---@field action fun() Runs it, unless the buffer has changed since.

--- Runs an action, or one of a list or a set. Without a name, any that is on offer.
---@param names? string|string[]
---@param options? sprig.ActionOptions
---@overload fun(options: sprig.ActionOptions)
function M.run(names, options)
  if type(names) == "table" and not vim.islist(names) then
    names, options = nil, names
  end
  vim.fn["sprig#action#run"](names or "", options or {})
end

--- The actions on offer at the cursor or for the selection, as none-ls takes them from a generator.
---@return sprig.ListedAction[]
function M.list()
  return vim.tbl_map(function(offer)
    return {
      name = offer.name,
      title = offer.title,
      preview = offer.preview,
      action = function()
        vim.fn["sprig#action#apply"](offer)
      end,
    }
  end, vim.fn["sprig#action#list"]())
end

--- Small functions for users' own actions, which get a node as a table.
M.helpers = {
  ---@type fun(node: table): string
  text = vim.fn["sprig#action#helpers#text"],
  ---@type fun(node: table): boolean
  is_multiline = vim.fn["sprig#action#helpers#is_multiline"],
  ---@type fun(token: table, padding: table<string, string>): string
  padded = vim.fn["sprig#action#helpers#padded"],
}

---@param preview string[]
---@return string
local function summary(preview)
  local added = vim.iter(preview):filter(function(line)
    return vim.startswith(line, "+")
  end):map(function(line)
    return vim.trim(line:sub(2))
  end):join(" ")
  local short = vim.fn.strcharpart(added, 0, MAX_SUMMARY)
  return added == "" and "" or "  →  " .. short .. (short == added and "" or "…")
end

--- Asks through `vim.ui.select()`, unless that is Neovim's own, which shows no preview.
---@package
---@param offers { title: string, preview: string[] }[]
---@return boolean asked
function M._choose(offers)
  if debug.getinfo(vim.ui.select, "S").source:gsub("%.lua$", ""):match("[@/\\]vim[/\\]ui$") then
    return false
  end
  local titles, previews = {}, {}
  for number, offer in ipairs(offers) do
    titles[number], previews[offer.title] = offer.title, offer.preview
  end
  vim.ui.select(titles, {
    prompt = "Node action:",
    kind = "sprig.action",
    format_item = function(title)
      return title .. summary(previews[title])
    end,
  }, function(_, number)
    vim.fn["sprig#action#chooser#pick"](number or 0)
  end)
  return true
end

return M
