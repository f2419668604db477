import { RESHAPE, toggle } from "../../splitjoin/support.ts";

toggle.toggles("elixir", "x = ‸[1, 2]", "x = [\n  1,\n  2\n]");
toggle.toggles("elixir", "‸x = [a: 1, b: 2]", "x = [\n  a: 1,\n  b: 2\n]");
toggle.toggles("elixir", "x = %A‸{b: 1, c: 2}", "x = %A{\n  b: 1,\n  c: 2\n}");
toggle.toggles("elixir", 'x = %{"a" ‸=> 1, 2 => 3}', 'x = %{\n  "a" => 1,\n  2 => 3\n}');
toggle.toggles("elixir", "x = ‸{1, 2}", "x = {\n  1,\n  2\n}");
toggle.toggles("elixir", "‸f(a, b: 1)", "f(\n  a,\n  b: 1\n)");
toggle.toggles("elixir", "x = %‸{a | b: 1, c: 2}", "x = %{\n  a | b: 1, c: 2\n}");
toggle.toggles("elixir", "use A, ‸b: 1, c: 2", "use A,\n  b: 1,\n  c: 2");
toggle.toggles("elixir", "def f‸(a, b) do\n  c\nend", "def f(\n  a,\n  b\n) do\n  c\nend");
toggle.gives("elixir", "if a ‸do b; c else d end", "if a do\n  b\n  c\nelse\n  d\nend");
toggle.toggles("elixir", "‸def f do a end", "def f do\n  a\nend");
toggle.toggles("elixir", "‸defmodule A do\n  b\nend", "defmodule A do b end");
toggle.toggles("elixir", "f = ‸fn a -> b; c end", "f = fn a ->\n  b\n  c\nend");
toggle.toggles("elixir", "a ‸|> b() |> c()", "a\n|> b()\n|> c()");
toggle.toggles("elixir", "x = a ‸|> b() |> c()", "x = a\n  |> b()\n  |> c()");
toggle.toggles("elixir", "case a ‸do 1 -> b; 2 -> c end", "case a do\n  1 -> b\n  2 -> c\nend");
toggle.toggles("elixir", "alias A.‸{B, C}", "alias A.{\n  B,\n  C\n}");

// With `reshape`
toggle.toggles(
  "elixir",
  "‸def f(a) when a > 1, do: g(a)",
  "def f(a) when a > 1 do\n  g(a)\nend",
  RESHAPE,
);
toggle.toggles("elixir", "x = if a, ‸do: b, else: c", "x = if a do\n  b\nelse\n  c\nend", RESHAPE);
toggle.toggles("elixir", "‸if(a, do: b)", "if(a) do\n  b\nend", RESHAPE);
toggle.toggles(
  "elixir",
  "‸for x <- xs, into: [], do: x",
  "for x <- xs, into: [] do\n  x\nend",
  RESHAPE,
);
toggle.toggles("elixir", "‸quote do: x", "quote do\n  x\nend", RESHAPE);
toggle.toggles("elixir", "def ‸f(a), do: a", "def f(\n  a\n), do: a", RESHAPE);

// The form stays where another call would get the `do`, or the macro an argument more
toggle.toggles("elixir", "assert ‸if(a, do: b)", "assert if(\n  a,\n  do: b\n)", RESHAPE);
toggle.toggles("elixir", "‸mine a, b: 1, do: x", "mine a,\n  b: 1,\n  do: x", RESHAPE);
toggle.toggles("elixir", "‸def f do\n  if a do b end\nend", "def f do if a do b end end", RESHAPE);
toggle.toggles("elixir", '‸test "a" do\n  assert b\nend', 'test "a" do assert b end', RESHAPE);
toggle.toggles("elixir", "if a ‸do\n  b\nend\n|> f()", "if a do b end\n|> f()", RESHAPE);
