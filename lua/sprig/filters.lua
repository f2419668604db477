--- Steps that drop items. See `:help sprig.filters`.
local builder = require("sprig.config").builder

return {
  --- Those that start with what is typed.
  ---@type fun(options: table?): sprig.Pipeline
  prefix = builder("prefix"),
  --- The same, without what is typed in full.
  ---@type fun(options: table?): sprig.Pipeline
  strict_prefix = builder("strict_prefix"),
  --- Those that contain what is typed.
  ---@type fun(options: table?): sprig.Pipeline
  substr = builder("substr"),
  --- The first few.
  ---@type fun(count: integer): sprig.Pipeline
  amount = builder("amount"),
  --- One of each label: a server's, or else the first.
  ---@type fun(): sprig.Pipeline
  unique = builder("unique"),
}
