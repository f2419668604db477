--- `:checkhealth sprig`. autoload/sprig/command/health.vim makes the findings.
local M = {}

---@param sources any A list of names, or of tables that have one.
---@return boolean
local function has_sprig(sources)
  return type(sources) == "table"
    and vim.iter(sources):any(function(source)
      return source == "sprig" or type(source) == "table" and source.name == "sprig"
    end)
end

---@return boolean
local function in_cmp()
  local config = require("cmp.config")
  return has_sprig(config.global.sources)
    or vim.iter(config.filetypes):any(function(_, own)
      return has_sprig(own.sources)
    end)
end

---@return boolean
local function in_blink()
  return vim.iter(require("blink.cmp.config").sources.providers):any(function(_, provider)
    return provider.module == "sprig.blink"
  end)
end

local MENUS = {
  { name = "nvim-cmp", module = "cmp", has_source = in_cmp },
  { name = "blink.cmp", module = "blink.cmp", has_source = in_blink },
}

--- The Lua menus that are loaded, each with whether it has sprig's source.
---@return [string, boolean][]
function M.menus()
  local found = {}
  for _, menu in ipairs(MENUS) do
    if package.loaded[menu.module] then
      local ran, has_source = pcall(menu.has_source)
      found[#found + 1] = { menu.name, ran and has_source }
    end
  end
  return found
end

function M.check()
  for _, section in ipairs(vim.fn["sprig#command#health#sections"]()) do
    vim.health.start(section.title)
    for _, finding in ipairs(section.findings) do
      -- Only warnings and errors take advice.
      if finding.level == "warn" or finding.level == "error" then
        vim.health[finding.level](finding.text, finding.remedy)
      else
        vim.health[finding.level](finding.text .. (finding.remedy and ". " .. finding.remedy or ""))
      end
    end
  end
end

return M
