import { refactorings } from "../../actions/refactoring.ts";

refactorings("elixir", "extract_function", [[
  "def f(a) do\n  «b = a + 1\n  a = b * 2»\n  g(a, b)\nend",
  "def f(a) do\n  {b, a} = extracted(a)\n  g(a, b)\nend\n\ndefp extracted(a) do\n  b = a + 1\n  a = b * 2\n  {b, a}\nend",
], [
  "defmodule A do\n  «g()»\n  h()\nend",
  "refused: it is in no function",
]]);
