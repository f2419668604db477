--- Neovim's language clients, for autoload/sprig/ask/lsp/client.vim.
local M = {}

--- The way to cancel each request that is under way, by its token.
---@type table<integer, fun()>
local cancellers = {}

---@return table[]
function M.servers()
  local servers = {}
  local clients = package.loaded["vim.lsp"]
    and vim.lsp.get_clients({ bufnr = 0, method = "textDocument/completion" })
  for _, client in ipairs(clients or {}) do
    local provider = client.server_capabilities.completionProvider or {}
    -- sprig's own server would repeat what the plugin offers.
    if vim.tbl_get(client, "server_info", "name") ~= "sprig" then
      table.insert(servers, {
        id = client.id,
        name = client.name,
        encoding = client.offset_encoding,
        uri = vim.uri_from_bufnr(0),
        triggers = provider.triggerCharacters or {},
        resolves = provider.resolveProvider == true,
      })
    end
  end
  return servers
end

---@return boolean
function M.is_attached()
  return #M.servers() > 0
end

---@param token integer
---@param client_id integer
---@param method string
---@param params string JSON.
function M.request(token, client_id, method, params)
  local is_open = true
  local function reply(failure, result)
    is_open, cancellers[token] = false, nil
    vim.fn["sprig#ask#lsp#client#replied"](token, failure and "" or vim.json.encode(result))
  end
  local client = vim.lsp.get_client_by_id(client_id)
  -- Neovim would tell the user of a method that the server lacks.
  if not client or (method:find("^textDocument/") and not client:supports_method(method)) then
    return reply(true)
  end
  -- Given 0 for the buffer, the client would not send its last changes first.
  local buffer = vim.api.nvim_get_current_buf()
  local is_sent, id = client:request(method, vim.json.decode(params), reply, buffer)
  if not is_sent then
    reply(true)
  elseif is_open then
    cancellers[token] = function()
      client:cancel_request(id)
    end
  end
end

---@param token integer
function M.cancel(token)
  local cancel = cancellers[token]
  cancellers[token] = nil
  if cancel then
    cancel()
  end
end

--- Runs an item's command, unless it is one that only another editor has.
---@param client_id integer
---@param buffer integer
---@param json string
function M.execute(client_id, buffer, json)
  local client, command = vim.lsp.get_client_by_id(client_id), vim.json.decode(json)
  if not client then
    return
  end
  local name = command.command
  local served = vim.tbl_get(client.server_capabilities, "executeCommandProvider", "commands")
  if client.commands[name] or vim.lsp.commands[name] or vim.list_contains(served or {}, name) then
    client:exec_cmd(command, { bufnr = buffer })
  end
end

return M
