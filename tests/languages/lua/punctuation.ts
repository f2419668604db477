import { punctuation } from "../../punctuation/cases.ts";

punctuation("lua", {
  enter: ["a = {\n  b = 1«,»‸\n}", "if a then\n  b = 1, 2‸\nelse\nend", "f(a«,»‸\n  b)"],
  blocks: [
    ["if a then‸", "\nx", "if a then\nx\nend"],
    ["for i = 1, 2 do‸", "\nx", "for i = 1, 2 do\nx\nend"],
    ["local function f(a)‸", "\nx", "local function f(a)\nx\nend"],
    ["repeat‸", "\nx", "repeat\nx\nuntil"],
    ["each(function(a)‸", "\nx", "each(function(a)\nx\nend)"],
    ["each(function(a)‸)", "\nx", "each(function(a)\n    x\nend)"],
    ["each(function(a)‸)", "\n\b", "each(function(a)\n)"],
    ["t = {\n  f = function()‸\n}", "\nx", "t = {\n  f = function()\n  x\n  end,\n}"],
    ["do\n  if a then‸\nend", "\nx", "do\n  if a then\n  x\n  end\nend"],
    ["if a then‸\n  b()\nc()", "\n", "if a then\n\n  b()\nend\nc()"],
    ["if a then‸", "\n\b", "if a then\n"],
    ["if a then‸", "\nx()\nend\ny", "if a then\nx()\nend\ny"],
    ["if a then‸", "\nx()\nend\x1b", "if a then\nx()\nend"],
    ["if a then‸\nend", "\n", "if a then\n\nend"],
    ["if a then‸\nelse\nend", "\n", "if a then\n\nelse\nend"],
    ["if a‸", "\n", "if a\n"],
    ["if a then b() end‸", "\n", "if a then b() end\n"],
    ["-- if a then‸", "\n", "-- if a then\n"],
    ["if a then\nelseif b then‸\nend", "\n", "if a then\nelseif b then\n\nend"],
  ],
  space: ["local a« =»‸", "a.b« =»‸", "local‸", "local function‸", "for i‸", "if a‸", "-- a‸"],
  finish: [
    ["if a‸", "if a then\n    ‸\nend"],
    ["for i = 1, 2‸", "for i = 1, 2 do\n    ‸\nend"],
    ["local function f‸", "local function f()\n    ‸\nend"],
    ["if a‸\n    b()\nend", "if a then\n    ‸\n    b()\nend"],
    ["each(function(a)‸", "each(function(a)\n    ‸\nend)"],
  ],
});
