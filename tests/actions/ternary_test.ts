import { casesOf } from "./support.ts";

const { gives, toggles, refused } = casesOf("toggle_ternary");

gives(
  "python",
  "def f():\n    ‸if c:\n        return a, b\n    else:\n        return d, e",
  "def f():\n    return (a, b) if c else (d, e)",
);
toggles("python", "x = a if ‸c else b", "if c:\n  x = a\nelse:\n  x = b");
toggles("python", "‸f() if c else g()  # note", "if c:\n  f()\nelse:\n  g()  # note");
toggles("python", "‸x = (a if b else c) if d else e", "if d:\n  x = a if b else c\nelse:\n  x = e");
gives(
  "python",
  "‸if n := f():\n  x = lambda: 1\nelse:\n  x = 2",
  "x = (lambda: 1) if (n := f()) else 2",
);
gives("python", "‸x = (a +\n  b if c else d)", "if c:\n  x = (a +\n    b)\nelse:\n  x = d");
refused("python", "‸if a:\n  x = 1\nelif b:\n  x = 2\nelse:\n  x = 3", "more than two");
refused("python", "‸if a:\n  x = 1\nelse:\n  y = 2", "same target");
refused("python", "‸if a:\n  d['a b'] = 1\nelse:\n  d['ab'] = 2", "same target");
refused("python", "‸if a:\n  x = 1  # one\nelse:\n  x = 2", "comment");
refused("python", "‸if a:\n  pass\nelse:\n  f()", "single value");
refused("python", "‸if a:\n  x = 1", "no else");
refused("python", "f(a if ‸c else b)", "whole value");
refused("python", "if z: x = a if ‸c else b", "shares its line");
refused("python", "‸if f():\n  n += 1\nelse:\n  n += 2", "another order");

for (const language of ["javascript", "typescript", "tsx"]) {
  toggles(language, "x = c ‸? a : b;", "if (c) {\n  x = a;\n} else {\n  x = b;\n}");
}
toggles("javascript", "‸return c ? a : b", "if (c) {\n  return a\n} else {\n  return b\n}");
gives("javascript", "‸if (m = f()) g(); else h(), i();", "(m = f()) ? g() : (h(), i());");
gives("javascript", "‸if (a ? b : c) throw d; else throw e;", "throw (a ? b : c) ? d : e;");
gives("javascript", "‸if (c) { x = 1 } else { x = 2 }\n[a] = b", "x = c ? 1 : 2;\n[a] = b");
gives("javascript", "c ‸? {} : f();", "if (c) {\n  ({});\n} else {\n  f();\n}");
gives(
  "typescript",
  "const x: T = c ‸? a : b;",
  "let x: T;\n‸if (c) {\n  x = a;\n} else {\n  x = b;\n}",
);
refused("javascript", "f()\n‸if ([1].includes(a)) g(); else h();", "read differently");
refused("javascript", "‸if (i++) a[i] = 1; else a[i] = 2;", "another order");
refused("javascript", "‸x ??= a.b ? 1 : 2;", "only when");
refused("javascript", "export const x = c ‸? a : b;", "cannot stand");
refused("javascript", "‸if (a) f(); else if (b) g(); else h();", "more than two");
refused("javascript", "‸if (a) return; else return 1;", "single value");

toggles("ruby", "x = c ‸? a : b", "if c\n  x = a\nelse\n  x = b\nend");
toggles("ruby", "‸if c\n  a\nelse\n  b\nend", "c ? a : b");
toggles("ruby", "return c ‸? a : b", "if c\n  return a\nelse\n  return b\nend");
gives("ruby", "x = ‸unless c\n  a\nelse\n  b\nend", "x = c ? b : a");
gives("ruby", "‸if a and b\n  puts 1\nelse\n  c if d\nend", "(a and b) ? (puts 1) : (c if d)");
gives("ruby", "‸if defined? a\n  1\nelse\n  2\nend", "(defined? a) ? 1 : 2");
gives("ruby", "1 + ‸if c then a else b end", "1 + (c ? a : b)");
// Ahead of its assignment, x would be a method.
gives("ruby", "x = x ‸? a : b", "x = if x\n  a\nelse\n  b\nend");
refused("ruby", "‸if x\n  x = 1\nelse\n  x = 2\nend", "variable only after");
refused("ruby", "‸if s =~ /(a)/\n  h[$1] = 1\nelse\n  h[$1] = 2\nend", "another order");
refused("ruby", "puts c ‸? a : b", "");
refused("ruby", "x = c ‸? <<~A : b\n  a\nA", "heredoc");
