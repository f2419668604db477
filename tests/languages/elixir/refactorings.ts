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
