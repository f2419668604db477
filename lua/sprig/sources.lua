--- Sources of items. See `:help sprig-sources`.
local builder = require("sprig.config").builder

return {
  --- Postfix templates.
  ---@type fun(options: table?): sprig.Pipeline
  postfix = builder("postfix"),
  --- The mark that is due at the cursor.
  ---@type fun(options: table?): sprig.Pipeline
  punctuation = builder("punctuation"),
  --- Node actions.
  ---@type fun(options: table?): sprig.Pipeline
  actions = builder("actions"),
  --- Words of the buffer.
  ---@type fun(options: table?): sprig.Pipeline
  buffer = builder("buffer"),
  --- Nothing.
  ---@type fun(): sprig.Pipeline
  none = builder("none"),
  --- Names in scope.
  ---@type fun(options: table?): sprig.Pipeline
  symbols = builder("symbols"),
  --- The language's keywords.
  ---@type fun(options: table?): sprig.Pipeline
  keywords = builder("keywords"),
  --- After a dot, the members of the receiver's type, and those that the code nearby uses.
  ---@type fun(options: table?): sprig.Pipeline
  members = builder("members"),
  --- Files and folders.
  ---@type fun(options: table?): sprig.Pipeline
  path = builder("path"),
  --- Names in the editor's tag files.
  ---@type fun(options: table?): sprig.Pipeline
  tags = builder("tags"),
  --- Items from the buffer's language servers.
  ---@type fun(options: table?): sprig.Pipeline
  lsp = builder("lsp"),
  --- Items from 'omnifunc'.
  ---@type fun(options: table?): sprig.Pipeline
  omnifunc = builder("omnifunc"),
  --- LuaSnip and VS Code snippets.
  ---@type fun(options: table?): sprig.Pipeline
  snippets = builder("snippets"),
  --- A source of nvim-cmp: its name, or an entry as in nvim-cmp's `sources`.
  ---@type fun(source: string|{ name: string, option: table? }): sprig.Pipeline
  cmp = builder("cmp"),
  --- A provider of blink.cmp, by its id.
  ---@type fun(provider: string|{ name: string, limit: integer? }): sprig.Pipeline
  blink = builder("blink"),
  --- Hands over to a CTRL-X mode.
  ---@type fun(key: string): sprig.Pipeline
  ins_completion = builder("ins_completion"),
}
