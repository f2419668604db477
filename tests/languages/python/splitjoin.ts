import { chain, join, RESHAPE, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("python", 'x = ‸{"a": 1}', 'x = {\n  "a": 1,\n}');
toggle.toggles("python", "x = ‸[a for a in b if c]", "x = [\n  a\n  for a in b\n  if c\n]");
toggle.toggles("python", "from a import ‸b, c as d", "from a import (\n  ‸b,\n  c as d,\n)");
join.gives("python", "f‸(a + \\\n  b)", "f(a + b)");

// Which list is meant
split.gives("python", "f(a[‸0])", "f(\n  a[0],\n)");
split.gives("python", "def ‸f(a):\n  pass", "def f(\n  a,\n):\n  pass");

toggle.toggles("python", "if a: ‸b; c", "if a:\n  b\n  c");
join.refused("python", "if a:\n  ‸b\nelse:\n  c", "a line of its own");
join.refused("python", "‸while a:\n  if b: c", "lines of its own");

// A comma that makes a tuple, or a hole
join.gives("python", "axes = ‸(\n    pitch,\n)", "axes = (pitch,)");
toggle.toggles("python", "x = ‸(a)", "x = (\n  a\n)");
toggle.toggles("python", "x‸[a]", "x[\n  a\n]");
toggle.toggles("python", "x‸[a,]", "x[\n  a,\n]");
toggle.toggles("python", "x: List‸[A]", "x: List[\n  A\n]");
toggle.toggles("python", "‸(a,) = b", "(\n  a,\n) = b");

// Where no comma may follow, and where one must
toggle.toggles("python", "f‸(a for a in b)", "f(\n  a\n  for a in b\n)");
split.refused("python", "from a import ‸*", "an import of *");

// Comments and strings
join.gives("python", "f‸(\n  'a   b',\n) # c", "f('a   b') # c");
join.refused("python", "f‸(\n  '''a\nb''',\n)", "a string of several lines");
split.refused("python", 'f"{g‸(a)}"', "f-string");

chain.gives("python", "x = ‸a.b().c()", "x = (\n  ‸a\n  .b()\n  .c()\n)");
chain.gives("python", "f(‸a.b().c())", "f(a\n  .b()\n  .c())");

// What the cursor is on
toggle.toggles(
  "python",
  "def f(a, b):\n  if a > 1 ‸and b < 2:\n    pass",
  "def f(a, b):\n  if (\n    a > 1\n    and b < 2\n  ):\n    pass",
);
toggle.toggles("python", "x = a‸.b().c()", "x = (\n  a\n  .b()\n  .c()\n)");
toggle.toggles("python", "‸x = (\n  a\n  .b()\n  .c()\n)", "x = a.b().c()");
toggle.toggles("python", "f(a ‸or b)", "f(a\n  or b)");
toggle.toggles("python", "x = a ‸if b else c", "x = (\n  a\n  if b\n  else c\n)");
toggle.gives("python", "x = ‸a, b", "x = (\n  a,\n  b,\n)");
toggle.gives("python", "‸a, b = c", "(\n  a,\n  b,\n) = c");
toggle.gives("python", "return ‸a, b", "return (\n  a,\n  b,\n)");
toggle.toggles("python", "y = (a ‸+ b) * c", "y = (a\n  + b) * c");
toggle.toggles("python", "‸@a.b(1, 2)\ndef f(): pass", "@a.b(\n  1,\n  2,\n)\ndef f(): pass");
toggle.gives("python", "if a and \\\n  ‸b:\n  pass", "if a and b:\n  pass");
toggle.toggles("python", "def f‸(): pass", "def f():\n  pass");
toggle.toggles(
  "python",
  "with ‸open(a, b) as f:\n  pass",
  "with open(\n  a,\n  b,\n) as f:\n  pass",
);

// With `reshape`, a target loses the parentheses that a split gave it
toggle.toggles(
  "python",
  "for ‸a, *b in c:\n  pass",
  "for (\n  a,\n  *b,\n) in c:\n  pass",
  RESHAPE,
);
toggle.toggles("python", "‸(\n  a,\n) = b", "(a,) = b", RESHAPE);
toggle.toggles("python", "x = (‸a + b)", "x = (\n  a + b\n)");
