--- Plain copies of the items of another menu's source, which the backend can take as JSON.
local M = {}

--- `value` if it has the type `kind`. Items may hold `vim.NIL`, or anything else.
---@return any
local function only(kind, value)
  return type(value) == kind and value or nil
end
M.only = only

--- The fields that resolving can add.
---@param item table
---@return table
function M.details(item)
  local documentation = only("table", item.documentation) or { value = item.documentation }
  return {
    label = item.label,
    detail = only("string", item.detail),
    documentation = only("string", documentation.value),
    additionalTextEdits = only("table", item.additionalTextEdits),
  }
end

--- Whether `text` has the bytes of `typed` in order, in either case. Both menus ask at least that.
local function has_in_order(text, typed)
  local at = 0
  text, typed = text:lower(), typed:lower()
  for index = 1, #typed do
    at = text:find(typed:sub(index, index), at + 1, true)
    if not at then
      return false
    end
  end
  return true
end

--- Where an item with no range starts: at the keyword, or before it, as `@param` does after `@pa`.
local function guess_start(line, start, text)
  local mark = start > 0 and line:sub(start, start):match("%S")
  local length = mark and text:find(mark, 1, true)
  local found = start
  while length and length <= start do
    if line:sub(start - length + 1, start) == text:sub(1, length) then
      found = start - length
    end
    length = text:find(mark, length + 1, true)
  end
  return found
end

--- What the backend needs of an item, or nil if it does not match what was typed.
---@param list sprig.BridgedList
---@param item table
---@param encoding "utf-8"|"utf-16"|"utf-32"
---@return lsp.CompletionItem?
function M.plain(list, item, encoding)
  local line, row, column = list.line, list.cursor[1] - 1, list.cursor[2]
  local function point(byte)
    return { line = row, character = vim.str_utfindex(line, encoding, byte, false) }
  end
  local edit = only("table", item.textEdit) or {}
  local range = edit.range or edit.insert
  local text = edit.newText or only("string", item.insertText) or item.word or item.label
  local filter_text = only("string", item.filterText) or vim.trim(item.label)
  local start = range and vim.str_byteindex(line, encoding, range.start.character, false)
    or guess_start(line, list.source.start, text)
  if not has_in_order(filter_text, vim.trim(line:sub(start + 1, column))) then
    return nil
  end
  local copy = M.details(item)
  copy.kind, copy.filterText = only("number", item.kind), filter_text
  copy.sortText, copy.labelDetails = only("string", item.sortText), only("table", item.labelDetails)
  if list.source.insert then
    -- The word only stands in while the item is selected.
    range, text, copy.additionalTextEdits = nil, filter_text, nil
  else
    copy.insertTextFormat = only("number", item.insertTextFormat)
  end
  local after = range and range["end"].character - point(list.asked_at).character or 0
  local finish = { line = row, character = point(column).character + math.max(0, after) }
  copy.textEdit = { newText = text, range = { start = point(start), ["end"] = finish } }
  return copy
end

--- The items of a response, each with the response's defaults.
---@param response table
---@return table[]
function M.of(response)
  local items, defaults = response.items or response, only("table", response.itemDefaults)
  return not defaults and items
    or vim.tbl_map(function(item)
      local range = only("table", defaults.editRange)
      local text = item.textEditText or item.insertText or item.label
      return vim.tbl_extend("keep", item, {
        data = defaults.data,
        insertTextFormat = defaults.insertTextFormat,
        textEdit = range and { newText = text, range = range.insert or range },
      })
    end, items)
end

return M
