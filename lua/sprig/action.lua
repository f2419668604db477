--- Node actions from Lua. See `:help sprig-actions`.
local M = {}

---@class sprig.ActionOptions
---@field ask? boolean With false, all that apply run in turn.
---@field recursive? boolean For split, join and toggle.
---@field backward? boolean For cycle_case.

---@class sprig.ListedAction
---@field name string
---@field title string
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

--- The actions on offer at the cursor, in the shape that none-ls takes from a generator.
---@return sprig.ListedAction[]
function M.list()
  return vim.tbl_map(function(offer)
    return {
      name = offer.name,
      title = offer.title,
      action = function()
        vim.fn["sprig#action#apply"](offer)
      end,
    }
  end, vim.fn["sprig#action#list"]())
end

--- For users' actions, which get a node as data.
M.helpers = {
  ---@type fun(node: table): string
  text = vim.fn["sprig#action#helpers#text"],
  ---@type fun(node: table): boolean
  is_multiline = vim.fn["sprig#action#helpers#is_multiline"],
  ---@type fun(token: table, padding: table<string, string>): string
  padded = vim.fn["sprig#action#helpers#padded"],
}

---@package
---@param titles string[]
function M._choose(titles)
  vim.ui.select(titles, { prompt = "Node action:", kind = "sprig.action" }, function(_, number)
    vim.fn["sprig#action#chooser#pick"](number or 0)
  end)
end

return M
