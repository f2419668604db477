-- A language server inside Neovim, which adds documentation and imports only when it resolves.
_G.cancelled, _G.commands = 0, {}

local function insertion(line, text)
  local at = { line = line, character = 0 }
  return { range = { start = at, ["end"] = at }, newText = text }
end

local answers = {
  initialize = function()
    local completionProvider = { resolveProvider = true, triggerCharacters = { ":" } }
    return { capabilities = { completionProvider = completionProvider } }
  end,
  ["textDocument/completion"] = function()
    local command = { title = "", command = "note" }
    local body = "fetch(${1:url},\n\t${2:body})"
    return { { label = "fetch", insertText = body, insertTextFormat = 2, command = command } }
  end,
  ["completionItem/resolve"] = function(item)
    item.documentation = "Gets it."
    item.additionalTextEdits = { insertion(0, "import é\n"), insertion(2, "below\n") }
    return item
  end,
}

local function start(name, is_silent)
  vim.lsp.start({
    name = name,
    commands = { note = function(command) table.insert(_G.commands, command.command) end },
    cmd = function()
      local id = 0
      return {
        request = function(method, params, reply)
          id = id + 1
          if answers[method] and not (is_silent and method ~= "initialize") then
            vim.defer_fn(function() reply(nil, answers[method](params)) end, 5)
          end
          return true, id
        end,
        notify = function(method)
          _G.cancelled = _G.cancelled + (method == "$/cancelRequest" and 1 or 0)
          return true
        end,
        is_closing = function() return false end,
        terminate = function() end,
      }
    end,
  })
end

start("quick", false)
start("silent", true)
