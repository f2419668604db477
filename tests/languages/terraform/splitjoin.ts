import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("terraform", "‸a = [1, 2]", "a = [\n  1,\n  2,\n]");
toggle.toggles("terraform", "a = ‸{ b = 1, c = 2 }", "a = {\n  b = 1\n  c = 2\n}");
toggle.gives("terraform", "a = ‸{\n  b = 1\n  c = 2\n}", "a = { b = 1, c = 2 }");
toggle.toggles("terraform", "a = ‸f(b, c)", "a = f(\n  b,\n  c,\n)");
toggle.toggles("terraform", "a = f‸(b, c...)", "a = f(\n  b,\n  c...\n)");
toggle.toggles("terraform", "a = ‸[for b in c : d if e]", "a = [\n  for b in c :\n  d\n  if e\n]");
toggle.toggles("terraform", "a = ‸{ for b in c : d => e }", "a = {\n  for b in c :\n  d => e\n}");
toggle.toggles("terraform", '‸a "b" { c = 1 }', 'a "b" {\n  c = 1\n}');
toggle.refused(
  "terraform",
  '‸a "b" {\n  c = 1\n  d = 2\n}',
  "a block on one line can hold only one argument",
);
toggle.refused("terraform", 'a = "${f‸(b, c)}"', "it is in a string of one line");
