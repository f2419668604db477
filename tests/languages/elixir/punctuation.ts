import { punctuation } from "../../punctuation/cases.ts";

punctuation("elixir", {
  blocks: [
    ["def f(a) do‸", "\nx", "def f(a) do\nx\nend"],
    ["Enum.map(a, fn b ->‸", "\nx", "Enum.map(a, fn b ->\nx\nend)"],
    ["f = fn‸", "\nx", "f = fn\nx\nend"],
    ["def f(a), do: 1‸", "\n", "def f(a), do: 1\n"],
    ["if a do‸\nend", "\n", "if a do\n\nend"],
  ],
  finish: [["def f(a‸", "def f(a) do\n    ‸\nend"]],
});
