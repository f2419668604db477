--- Steps that order items. See `:help sprig.comparators`.
local builder = require("sprig.config").builder

return {
  --- By label.
  ---@type fun(): sprig.Pipeline
  alphabetic = builder("alphabetic"),
  --- Shortest first.
  ---@type fun(): sprig.Pipeline
  length = builder("length"),
  --- Best match first, without those that do not match.
  ---@type fun(options: table?): sprig.Pipeline
  fuzzy = builder("fuzzy"),
  --- Likeliest first.
  ---@type fun(options: table?): sprig.Pipeline
  rank = builder("rank"),
}
