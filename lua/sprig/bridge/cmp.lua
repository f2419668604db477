--- Calls a source of nvim-cmp as nvim-cmp would.

local TRIGGER_KIND = vim.lsp.protocol.CompletionTriggerKind

--- What the source's optional `method` gives.
local function ask(source, method, ...)
  return source[method] and source[method](source, ...) or nil
end

---@param source table
---@param wanted table As an entry of nvim-cmp's `sources`.
---@return sprig.Bridged
local function bridged(source, wanted)
  local defaults = require("cmp").get_config().completion
  local pattern = wanted.keyword_pattern
    or ask(source, "get_keyword_pattern", wanted)
    or defaults.keyword_pattern
  local context = require("cmp.context").new(nil, { reason = "auto" })
  local offset = context:get_offset(pattern)
  local encoding = ask(source, "get_position_encoding_kind") or "utf-16"
  return {
    id = tostring(source),
    triggers = ask(source, "get_trigger_characters", wanted) or {},
    start = offset - 1,
    complete = function(manual, trigger, callback)
      local least = math.max(1, wanted.keyword_length or defaults.keyword_length or 1)
      if not (manual or trigger or context.cursor.col - offset >= least) then
        return callback()
      end
      context.option.reason = manual and "manual" or "auto"
      local why = (manual or not trigger) and { triggerKind = TRIGGER_KIND.Invoked }
        or { triggerKind = TRIGGER_KIND.TriggerCharacter, triggerCharacter = trigger }
      local params = { offset = offset, context = context, completion_context = why }
      source:complete(vim.tbl_extend("keep", params, wanted), callback)
      return function()
        context:abort()
      end
    end,
    encoding = function()
      return encoding
    end,
    resolve = function(item, callback)
      if not source.resolve then
        return callback()
      end
      source:resolve(item, callback)
    end,
    execute = function(item)
      ask(source, "execute", item, function() end)
    end,
  }
end

--- The available sources of that name. cmp-nvim-lsp registers one for each language server.
---@param wanted { name: string, option: table? }
---@return sprig.Bridged[]
return function(wanted)
  local has_cmp, cmp = pcall(require, "cmp")
  if not has_cmp then
    error("nvim-cmp is not installed", 0)
  end
  wanted = vim.tbl_extend("keep", wanted, { option = {} })
  local found, names = {}, {}
  for _, registered in pairs(cmp.core.sources) do
    -- sprig would ask itself without end.
    if registered.name ~= "sprig" then
      names[registered.name] = true
      if registered.name == wanted.name and registered:is_available() then
        table.insert(found, bridged(registered.source, wanted))
      end
    end
  end
  -- A plugin that is loaded may register its source later, as when a server attaches.
  if not names[wanted.name] and not package.loaded["cmp_" .. wanted.name] then
    local known = table.concat(vim.fn.sort(vim.tbl_keys(names)), ", ")
    error(("nvim-cmp has no other source %q (known: %s)"):format(wanted.name, known), 0)
  end
  return found
end
