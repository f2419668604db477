--- Pipelines made of pipelines. See `:help sprig.combinators`.
local builder = require("sprig.config").builder

return {
  --- The items of all.
  ---@type fun(...: sprig.Pipeline): sprig.Pipeline
  combine = builder("combine"),
  --- The items of the first that has any.
  ---@type fun(...: sprig.Pipeline): sprig.Pipeline
  chain = builder("chain"),
  --- Both, if the first has items.
  ---@type fun(first: sprig.Pipeline, second: sprig.Pipeline): sprig.Pipeline
  optional = builder("optional"),
  --- Its items, once something is typed.
  ---@type fun(source: sprig.Pipeline): sprig.Pipeline
  non_empty_prefix = builder("non_empty_prefix"),
  --- The first source where the selector matches or the function holds, and else the second.
  ---@type fun(condition: sprig.Condition, a: sprig.Pipeline, b: sprig.Pipeline?): sprig.Pipeline
  when = builder("when"),
  --- A source, then filters and comparators in turn.
  ---@type fun(source: sprig.Pipeline, ...: sprig.Stage): sprig.Pipeline
  pipeline = builder("pipeline"),
}
