--- Calls a provider of blink.cmp as blink.cmp would.

--- blink counts its own contexts upwards, and keeps answers by their id.
local last_id = 0

--- The provider of that id in blink's configuration, if it is enabled.
---@param wanted { name: string }
---@return sprig.Bridged[]
return function(wanted)
  local has_blink, settings = pcall(require, "blink.cmp.config")
  if not has_blink then
    error("blink.cmp is not installed", 0)
  end
  -- sprig would ask itself without end.
  local ids = vim.tbl_filter(function(id)
    return settings.sources.providers[id].module ~= "sprig.blink"
  end, vim.fn.sort(vim.tbl_keys(settings.sources.providers)))
  if not vim.list_contains(ids, wanted.name) then
    local known = table.concat(ids, ", ")
    error(("blink.cmp has no other provider %q (known: %s)"):format(wanted.name, known), 0)
  end
  local provider = require("blink.cmp.sources.lib").get_provider_by_id(wanted.name)
  if not provider:enabled() or not provider.module.get_completions then
    return {}
  end
  last_id = last_id - 1
  local context = require("blink.cmp.completion.trigger.context").new({
    id = last_id,
    providers = { wanted.name },
  })

  local function finished(response)
    local items = response and response.items or {}
    for _, item in ipairs(items) do
      item.source_id, item.source_name = provider.id, provider.name
      item.cursor_column = item.cursor_column or context.cursor[2]
      item.kind = item.kind or vim.lsp.protocol.CompletionItemKind.Property
      item.score_offset = item.score_offset or 0
    end
    items = provider:transform_items(context, items)
    return {
      items = provider:should_show_items(context, items) and items or {},
      isIncomplete = response and response.is_incomplete_forward,
    }
  end

  ---@type sprig.Bridged
  local bridged = {
    id = provider.id,
    triggers = provider:get_trigger_characters(),
    start = context.bounds.start_col - 1,
    complete = function(manual, trigger, callback)
      if not (manual or trigger or context.bounds.start_col <= context.cursor[2]) then
        return callback()
      end
      local kinds = vim.lsp.protocol.CompletionTriggerKind
      context.trigger = {
        initial_kind = manual and "manual" or trigger and "trigger_character" or "keyword",
        initial_character = trigger,
        kind = trigger and kinds.TriggerCharacter or kinds.Invoked,
        character = trigger,
      }
      return provider.module:get_completions(
        context,
        vim.schedule_wrap(function(response)
          callback(finished(response))
        end)
      )
    end,
    encoding = function(item)
      local client = item.client_id and vim.lsp.get_client_by_id(item.client_id)
      return client and client.offset_encoding or "utf-8"
    end,
    resolve = function(item, callback)
      provider:resolve(context, item):map(callback):catch(function()
        callback()
      end)
    end,
    -- A provider's `execute` decides whether and how the text goes in, so blink accepts its items.
    insert = provider.module.execute and function(item)
      require("blink.cmp.completion.accept")(context, item, function() end)
    end,
  }
  return { bridged }
end
