import { chain, join, toggle } from "../../splitjoin/support.ts";

toggle.toggles("lua", "t = ‸{ 1, a = 2 }", "t = {\n  1,\n  a = 2,\n}");

toggle.toggles(
  "lua",
  "‸if a then b() c() else d() end",
  "if a then\n  b()\n  c()\nelse\n  d()\nend",
);
toggle.toggles("lua", "‸repeat a() until b", "repeat\n  a()\nuntil b");
join.gives("lua", "f‸(function(v)\n  return v\nend)", "f(function(v) return v end)");

// Comments and strings
join.refused("lua", "t = ‸{\n  1, -- low\n}", "a line comment");

chain.gives("lua", "‸a:b():c()", "a\n  :b()\n  :c()");

// What the cursor is on
toggle.toggles("lua", "if a ‸and b then c() end", "if a\n  and b then c() end");
toggle.toggles("lua", "f = function‸() a() end", "f = function()\n  a()\nend");
toggle.gives("lua", "t = { ‸a = { 1 }, b = 2 }", "t = {\n  a = { 1 },\n  b = 2,\n}");
toggle.toggles("lua", "t = {\n  ‸a = { 1 },\n}", "t = {\n  a = {\n    1,\n  },\n}");
