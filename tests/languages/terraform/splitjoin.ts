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

// A chain needs parentheses, except in brackets other than an object's
toggle.toggles("terraform", "v = var.a ‸&& b && c", "v = (\n  var.a\n  && b\n  && c\n)");
toggle.toggles("terraform", "‸v = a ? b : c", "v = (\n  a\n  ? b\n  : c\n)");
toggle.toggles("terraform", "v = !(a ‸&& b)", "v = !(a\n  && b)");
toggle.toggles("terraform", "v = (a) ‸&& b", "v = (\n  (a)\n  && b\n)");
toggle.toggles("terraform", "v = f({ k = a ‸&& b })", "v = f({ k = (\n  a\n  && b\n) })");
toggle.toggles("terraform", "v = { (a ‸+ b) = 1 }", "v = { (a\n  + b) = 1 }");
