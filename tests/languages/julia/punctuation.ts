import { punctuation } from "../../punctuation/cases.ts";

punctuation("julia", {
  blocks: [
    ["function f(a)‸", "\nx", "function f(a)\nx\nend"],
    ["mutable struct A‸", "\nx", "mutable struct A\nx\nend"],
    ["map(a) do b‸", "\nx", "map(a) do b\nx\nend"],
    ["@inbounds for i in a‸", "\nx", "@inbounds for i in a\nx\nend"],
    ["x = [a for a in b]‸", "\n", "x = [a for a in b]\n"],
    ["x = a[begin:end]‸", "\n", "x = a[begin:end]\n"],
    ["if a‸\nend", "\n", "if a\n\nend"],
  ],
  finish: [["function f‸", "function f()\n    ‸\nend"]],
});
