-- One menu beside a language server, set up as the README says, with or without sprig.
local setup = vim.g.menu_setup

local capabilities
if setup.menu == "cmp" then
  local cmp = require("cmp")
  local comparators = vim.list_slice(require("cmp.config.default")().sorting.comparators)
  local sources = { { name = "nvim_lsp" } }
  if setup.sprig == true then
    table.insert(comparators, 1, require("sprig.cmp").compare)
  end
  if setup.sprig then
    table.insert(sources, 1, { name = "sprig" })
  end
  local mapping = cmp.mapping.preset.insert({ ["<CR>"] = cmp.mapping.confirm({ select = true }) })
  cmp.setup({ sources = sources, sorting = { comparators = comparators }, mapping = mapping })
  require("cmp_nvim_lsp").setup()
  capabilities = require("cmp_nvim_lsp").default_capabilities()
elseif setup.menu == "blink" then
  local sorts, default = { "score", "sort_text" }, { "lsp", "path", "buffer" }
  if setup.sprig == true then
    table.insert(sorts, 1, require("sprig.blink").sort)
  end
  if setup.sprig then
    table.insert(default, 1, "sprig")
  end
  require("blink.cmp").setup({
    fuzzy = { implementation = "lua", sorts = sorts },
    keymap = { preset = "enter" },
    sources = {
      default = default,
      providers = { sprig = { module = "sprig.blink", async = setup.sprig == true } },
    },
  })
  capabilities = require("blink.cmp").get_lsp_capabilities()
end

vim.lsp.config.server = { cmd = setup.server, capabilities = capabilities, root_dir = vim.uv.cwd() }
vim.lsp.enable("server")

---@return string[]
local function labels()
  local items = {}
  if setup.menu == "cmp" and require("cmp").visible() then
    items = vim.tbl_map(function(entry)
      return entry.completion_item
    end, require("cmp").get_entries())
  elseif setup.menu == "blink" and require("blink.cmp").is_menu_visible() then
    items = require("blink.cmp").get_items()
  elseif setup.menu == "builtin" and vim.fn.pumvisible() == 1 then
    items = vim.fn.complete_info({ "items" }).items
  end
  return vim.tbl_map(function(item)
    return vim.trim(item.label or item.abbr)
  end, items)
end

---@return boolean
local function is_busy()
  for _, client in ipairs(vim.lsp.get_clients()) do
    for _, request in pairs(client.requests) do
      if request.method == "textDocument/completion" and request.type == "pending" then
        return true
      end
    end
  end
  return setup.sprig and vim.fn["sprig#complete#is_idle"]() == 0
end

--- The rows of the menu, or false while a source is still at work.
---@return string[]|false
function _G.menu_rows()
  return not is_busy() and labels()
end
