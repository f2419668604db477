import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("typst", "#f‸(a, b: 1)", "#f(\n  a,\n  b: 1,\n)");
toggle.toggles("typst", "#let a = ‸(1, 2)", "#let a = (\n  1,\n  2,\n)");
toggle.toggles("typst", "#let a = ‸(1,)", "#let a = (\n  1,\n)");
toggle.toggles("typst", "#let a = ‸(1)", "#let a = (\n  1\n)");
toggle.toggles("typst", "‸#let f(a) = { b; c }", "#let f(\n  a,\n) = { b; c }");
toggle.toggles("typst", "#if a ‸{ b } else { c }", "#if a {\n  b\n} else { c }");
toggle.toggles("typst", "#f‸[ a *b* ]", "#f[\n  a *b*\n]");
toggle.refused("typst", "#f‸[a]", "a line break would add white space to the content");
toggle.toggles("typst", '#import "a": ‸b, c', '#import "a": (\n  b,\n  c,\n)');

// A chain needs parentheses, unless it is in some
toggle.toggles("typst", "#let x = a ‸+ b - c", "#let x = (\n  a\n  + b\n  - c\n)");
toggle.toggles("typst", "#if ‸a and b { c }", "#if (\n  a\n  and b\n) { c }");
toggle.toggles("typst", "#f(a ‸+ b)", "#f(a\n  + b)");
toggle.toggles("typst", "#f({ a ‸+ b })", "#f({ (\n  a\n  + b\n) })");
toggle.toggles("typst", "#(a ‸+ b)", "#(\n  a\n  + b\n)");
toggle.toggles("typst", "#let x = a‸.b().c()", "#let x = (\n  a\n  .b()\n  .c()\n)");
toggle.absent("typst", "$ a ‸+ b $");
