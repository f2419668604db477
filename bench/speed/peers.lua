-- What each peer does for one keystroke, without its menu. Each returns whether it had a result.

---@type table<string, fun(): boolean>
local peers = {}

---@return string
local function before_cursor()
  return vim.api.nvim_get_current_line():sub(1, vim.api.nvim_win_get_cursor(0)[2])
end

---@param module string An nvim-cmp source.
---@return fun(): boolean
local function cmp_source(module)
  local source
  return function()
    source = source or require(module).new()
    local before, items = before_cursor(), nil
    local context = { cursor_before_line = before }
    local params = { option = {}, context = context, offset = before:find("[%w_]*$") }
    source:complete(params, function(response)
      items = response.items
    end)
    vim.wait(60000, function()
      return items ~= nil
    end)
    return #items > 0
  end
end

peers["cmp-buffer"] = cmp_source("cmp_buffer.source")
peers["cmp-treesitter"] = cmp_source("cmp_treesitter")

local RECEIVERS = { "call_expression", "call", "identifier" }
local snippet

function peers.LuaSnip()
  local postfix = require("luasnip.extras.treesitter_postfix")
  snippet = snippet
    or postfix.treesitter_postfix({
      trig = ".if",
      reparseBuffer = "live",
      matchTSNode = postfix.builtin.tsnode_matcher.find_topmost_types(RECEIVERS),
    }, { require("luasnip").text_node("if") })
  return snippet:matches(before_cursor()) ~= nil
end

function peers.reparse()
  return #assert(vim.treesitter.get_parser()):parse() > 0
end

_G.Peers = peers
vim.g.bench_peer = true
