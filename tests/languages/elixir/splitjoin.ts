import { toggle } from "../../splitjoin/support.ts";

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
