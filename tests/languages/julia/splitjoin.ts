import { RESHAPE, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("julia", "f‸(a, b; c = 1)", "f(\n  a,\n  b;\n  c = 1,\n)");
toggle.toggles("julia", "f‸(a; c = 1)", "f(\n  a;\n  c = 1,\n)");
toggle.toggles("julia", "‸x = [1, 2]", "x = [\n  1,\n  2,\n]");
toggle.toggles("julia", "x = ‸[1 2; 3 4]", "x = [\n  1 2\n  3 4\n]");
toggle.toggles("julia", "x = ‸(a,)", "x = (\n  a,\n)");
toggle.toggles("julia", "x = ‸(; a, b)", "x = (;\n  a,\n  b,\n)");
toggle.toggles("julia", "x = ‸(a, b)", "x = (\n  a,\n  b,\n)");
toggle.toggles("julia", "x = ‸[a for a in b if c]", "x = [\n  a\n  for a in b\n  if c\n]");
toggle.toggles("julia", "sum‸(a for a in b)", "sum(\n  a\n  for a in b\n)");
toggle.gives("julia", "x = ‸a, b", "x = (\n  a,\n  b,\n)");
toggle.toggles("julia", "‸function f(a); b; c; end", "function f(a)\n  b\n  c\nend");
toggle.toggles(
  "julia",
  "‸if a; b; elseif c; d; else e; end",
  "if a\n  b\nelseif c\n  d\nelse\n  e\nend",
);
toggle.toggles("julia", "‸for a in b\n  c\nend", "for a in b; c; end");
toggle.toggles("julia", "‸try\n  a\ncatch\n  b\nend", "try a; catch; b; end");
toggle.toggles("julia", "map(a) ‸do b\n  c\nend", "map(a) do b; c; end");
toggle.toggles("julia", "x = a ‸&& b", "x = a &&\n  b");
toggle.toggles("julia", "x = a ‸? b : c", "x = a ?\n  b :\n  c");
toggle.refused("julia", "x = [f‸(a, b) c]", "a line break would start another row");
split.absent("julia", "‸if a <: b\n  c\nend");
toggle.toggles("julia", "‸using A: b, c", "using A:\n  b,\n  c");
toggle.toggles("julia", "export ‸a, b", "export\n  a,\n  b");
toggle.toggles("julia", "‸a, b = c", "(\n  a,\n  b,\n) = c", RESHAPE);
toggle.gives("julia", "‸(;\n  a, b) = c", "(; a, b) = c", RESHAPE);
toggle.toggles("julia", "f = ‸(a...) -> b", "f = (\n  a...\n) -> b");
