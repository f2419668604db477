import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("guard_clause");
  refused(
    "elixir",
    "def f do\n  ‸if a do\n    g()\n  end\nend",
    "it is not the last statement of a function or a loop",
  );
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "elixir",
    "‸if a do\n  if b || c do\n    g()\n  end\nend",
    "if a && (b || c) do\n  g()\nend",
  );
  refused(
    "elixir",
    "‸if a do\n  if x = b() do\n    g(x)\n  end\nend",
    "a variable that is bound to the right of `&&` is not seen outside it",
  );
}

{
  const { gives } = casesOf("split_if");
  gives("elixir", "‸if a and b do\n  g()\nend", "if a do\n  if b do\n    g()\n  end\nend");
}

{
  const { gives, refused } = casesOf("remove_else");
  gives(
    "elixir",
    'def f do\n  ‸if a do\n    raise "b"\n  else\n    g()\n  end\nend',
    'def f do\n  if a do\n    raise "b"\n  end\n  g()\nend',
  );
  refused(
    "elixir",
    'def f(x) do\n  ‸if a do\n    raise "b"\n  else\n    x = 1\n  end\n  x\nend',
    "the name x would clash",
  );
}

{
  const { gives, refused } = casesOf("de_morgan");
  gives("elixir", "if ‸!(a && b == c), do: d", "if !a || b != c, do: d");
  refused("elixir", "x = a ‸|| b", "its value is used, and would be another");
  refused("elixir", "def f(a) when a > 1 ‸and a < 5, do: a", "a guard cannot have `!`");
}

{
  const { absent } = casesOf("flip_operands");
  absent("elixir", "x = a ‸<> b");
}

{
  const { gives } = casesOf("extract_variable");
  gives(
    "elixir",
    "def f do\n  a |> g(‸1) |> h()\nend",
    "def f do\n  value = 1\n  a |> g(value) |> h()\nend",
  );
}

{
  const { gives, refused } = casesOf("inline_variable");
  refused(
    "elixir",
    "def f do\n  ‸a = b()\n  ^a = c\nend",
    "`a` is used in a macro, or where it is not simply evaluated",
  );
  refused(
    "elixir",
    "def f(b) do\n  ‸a = b + 1\n  b = 2\n  g(a, b)\nend",
    "`b` means something else where it would go",
  );
  gives("elixir", "def f(b) do\n  ‸a = b + 1\n  a |> g()\nend", "def f(b) do\n  b + 1 |> g()\nend");
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "elixir",
    "def f do\n  ‸a = 1\n  a\nend",
    "def f do\n  a = 1\n  dbg(a) # sprig:debug\n  a\nend",
  );
}

refactorings("elixir", "extract_variable", [
  [
    "defmacro twice(a), do: a\ndef f do\n  twice(«g()»)\nend",
    "refused: it is not evaluated as ordinary code there",
  ],
  [
    "defmacrop ok?(a), do: a\ndef f do\n  «g()» |> ok?()\nend",
    "refused: it is not evaluated as ordinary code there",
  ],
  [
    "defmacro twice(a), do: a\ndef f do\n  twice_more(«g()»)\nend",
    "defmacro twice(a), do: a\ndef f do\n  value = g()\n  twice_more(value)\nend",
  ],
  [
    "def f do\n  Kernel.match?(«{1, 2}», g())\nend",
    "refused: it is not evaluated as ordinary code there",
  ],
  [
    "def f do\n  «{1, 2}» |> match?(g())\nend",
    "refused: it is not evaluated as ordinary code there",
  ],
  [
    "def f do\n  destructure(«[a, b]», g())\nend",
    "refused: it is not evaluated as ordinary code there",
  ],
  ["def f(a) do\n  a |> if(do: «g()»)\nend", "refused: it is not always evaluated"],
  ["def f(a) do\n  try(do: «g()», after: h())\nend", "refused: it is not always evaluated"],
  [
    "def f(a) do\n  if a do\n    h(«g()»)\n  end\nend",
    "def f(a) do\n  if a do\n    value = g()\n    h(value)\n  end\nend",
  ],
  ["def f(a) do\n  if «g()», do: a\nend", "def f(a) do\n  value = g()\n  if value, do: a\nend"],
]);

refactorings("elixir", "inline_variable", [
  [
    "defmacro twice(a), do: a\ndef f do\n  ‸a = g()\n  twice(a)\nend",
    "refused: `a` is used in a macro, or where it is not simply evaluated",
  ],
  [
    "def f do\n  ‸a = g()\n  try do\n    a\n  rescue\n    _ -> 1\n  end\nend",
    "refused: it would move into a block that catches errors or holds a lock",
  ],
  ["def f(b) do\n  ‸a = g()\n  b |> if(do: a)\nend", "refused: it would not always be evaluated"],
  ["def f(b) do\n  ‸a = g()\n  a |> h()\nend", "def f(b) do\n  g() |> h()\nend"],
]);
