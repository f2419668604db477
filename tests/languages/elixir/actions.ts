import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("elixir", "x = ‸true", "x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("elixir", "x = a ‸and b", "x = a or b");
  toggles("elixir", "x = a ‸in b", "x = a not in b");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("elixir", "x = ‸1000000", "x = 1_000_000");
}

{
  const { gives } = casesOf("cycle_case");
  gives("elixir", "‸user_id = 1", "userId = 1");
  gives("elixir", "x = ‸:user_id", "x = :UserId");
}

refactorings("elixir", "toggle_ternary", [
  ["‸if a do\n  b\nelse\n  c\nend", "if a, do: b, else: c"],
  ["‸if a, do: b, else: c", "if a do\n  b\nelse\n  c\nend"],
  ["x = ‸if a, do: b, else: c", "x = if a do\n  b\nelse\n  c\nend"],
  ["x = ‸if(a, do: b, else: c)", "x = if a do\n  b\nelse\n  c\nend"],
  ["‸unless a do\n  b\nelse\n  c\nend", "if a, do: c, else: b"],
  ["‸if a do\n  x = 1\nelse\n  x = 2\nend", "if a, do: x = 1, else: x = 2"],
  ['‸if a do\n  raise "no"\nelse\n  c\nend', 'if a, do: (raise "no"), else: c'],
  ["‸if a do\n  b\nelse\n  c\nend\n|> g()", "(if a, do: b, else: c)\n|> g()"],
  ["g(1, ‸if a do b else c end)", "g(1, (if a, do: b, else: c))"],
  ["g ‸if(a, do: b, else: c)", "refused: the code around it would be read differently"],
  ["‸if a do\n  b\n  c\nelse\n  d\nend", "refused: a branch has several statements"],
  ["‸if a do\n  # why\n  b\nelse\n  d\nend", "refused: a comment would be lost"],
  ["%{k: ‸if a do b else c end}", "%{k: (if a, do: b, else: c)}"],
]);

refactorings("elixir", "toggle_interpolation", [
  ['s = "a " ‸<> b <> "c" <> to_string(d)', 's = "a #{b}c#{d}"'],
  ['s = "a " <> b ‸<> "c"', 's = "a #{b}c"'],
  [
    's = ‸"a #{b} #{inspect(c)} #{d + 1}"',
    's = "a " <> to_string(b) <> " " <> inspect(c) <> " " <> to_string(d + 1)',
  ],
  ['s = "a#" ‸<> "{" <> b', 's = "a\\#{#{b}"'],
  ['"a" ‸<> rest = s', "refused: it is in a pattern or a guard"],
  ['def f("a" ‸<> rest), do: rest', "refused: it is in a pattern or a guard"],
  ['def f(a), do: "a" ‸<> a', 'def f(a), do: "a#{a}"'],
  ['case s do\n  {:ok, "a" ‸<> rest} -> rest\nend', "refused: it is in a pattern or a guard"],
  ["s = ‸'a #{b}'", "refused: it is a list of characters"],
  ['‸"a #{b}" |> g()', '"a " <> to_string(b) |> g()'],
  [
    'try do\n  "a" ‸<> b\nrescue\n  _ -> 1\nend',
    "refused: the error for a `b` that is no string may be caught",
  ],
]);

refactorings("elixir", "toggle_switch", [
  [
    '‸case a do\n  :b -> g()\n  "c" ->\n    h()\n    i()\n  _ -> j()\nend',
    'cond do\n  a == :b ->\n    g()\n  a == "c" ->\n    h()\n    i()\n  true ->\n    j()\nend',
  ],
  [
    "x = ‸cond do\n  a == :b -> g()\n  # none\n  a == nil -> h()\n  true -> i()\nend",
    "refused: a comment would be lost",
  ],
  [
    "x = ‸cond do\n  a == :b -> g()\n  a == nil -> h()\n  true -> i()\nend",
    "x = case a do\n  :b ->\n    g()\n  nil ->\n    h()\n  _ ->\n    i()\nend",
  ],
  ["‸cond do\n  a == :b -> g()\n  a == :c -> h()\nend", "nothing"],
  [
    "‸if a == :b do\n  g()\nelse\n  if a == :c do\n    h()\n  end\nend",
    "case a do\n  :b ->\n    g()\n  :c ->\n    h()\n  _ ->\n    nil\nend",
  ],
  ["‸if a == :b or a == :c do\n  g()\nend", "refused: a case can have only one value"],
  ["‸case a do\n  1 -> g()\n  _ -> h()\nend", "refused: `1` is not matched as == would match it"],
  ["‸case a do\n  :b -> g()\n  other -> h(other)\nend", "refused: it has no default"],
  ["‸case a do\n  b when b > 1 -> g()\n  _ -> h()\nend", "refused: a case has a guard"],
  [
    "‸case g() do\n  :b -> g()\n  _ -> h()\nend",
    "refused: `g()` would run another number of times",
  ],
  ["a |> ‸case do\n  :b -> g()\n  _ -> h()\nend", "nothing"],
  [
    "‸cond do\n  a == :b -> g()\n  a == :c -> h()\n  a == :d -> h()\n  # none\n  true -> i()\nend",
    "refused: a comment would be lost",
  ],
]);

refactorings("elixir", "toggle_arrow_body", [
  ["‸def f(a) when a > 1, do: a + 1", "def f(a) when a > 1 do\n  a + 1\nend"],
  ["‸defp f(a) do\n  g(a)\nend", "defp f(a), do: g(a)"],
  ['‸def f(a) do\n  raise E, "a"\nend', 'def f(a), do: (raise E, "a")'],
  ["‸def f(a) do\n  if a, do: 1, else: 2\nend", "def f(a), do: (if a, do: 1, else: 2)"],
  ["‸def f(a) do\n  if a do 1 else 2 end\nend", "def f(a), do: (if a do 1 else 2 end)"],
  ["‸def f(a) do\n  g()\nrescue\n  _ -> 1\nend", "refused: its body is not one expression"],
  ["def f(a),\n  do: ‸g(a)", "def f(a) do\n  g(a)\nend"],
]);
