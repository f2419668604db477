-- Neovim's half of driver.vim. It runs no Vim script while a command waits for its next key.
local pipe = assert(vim.uv.new_pipe())

local function receive(request)
  local timer, is_answered = assert(vim.uv.new_timer()), false
  local function answer(json)
    if not is_answered then
      is_answered = true
      timer:close()
      pipe:write(json .. "\n")
    end
  end
  local function when_idle()
    if vim.fn.expand("<stack>"):find("sprig#host#wait") or vim.fn.state("m") ~= "" then
      vim.defer_fn(when_idle, 1)
    else
      answer(vim.fn.DriverEvaluate(request.expression or "0"))
    end
  end
  if request.keys then
    vim.api.nvim_input((request.keys:gsub("()<", function(at)
      local is_name = request.keys:find("^<[%w-][%w-]+>", at) or request.keys:find("^<%a%-.>", at)
      return not is_name and "<lt>" or nil
    end)))
  end
  timer:start(3, 3, function()
    local mode = vim.api.nvim_get_mode()
    if mode.blocking and request.keys then
      answer("{}")
    elseif mode.blocking and mode.mode:find("^r") then
      answer('{"error": "the editor waits at a prompt"}')
    end
  end)
  vim.schedule(when_idle)
end

vim.api.nvim_create_autocmd("VimEnter", {
  callback = function()
    local input = ""
    pipe:connect(vim.env.SPRIG_TEST_SOCKET, function()
      pipe:read_start(function(_, data)
        input = input .. (data or "")
        if input:sub(-1) == "\n" then
          receive(vim.json.decode(input))
          input = ""
        end
      end)
    end)
  end,
})
