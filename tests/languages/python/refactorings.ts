import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "python",
    "def f(a):\n  for x in a:\n    ‸if x is not None:\n      # why\n      g(x)\n      # end",
    "def f(a):\n  for x in a:\n    if x is None:\n      continue\n    # why\n    g(x)\n    # end",
  );
  gives(
    "python",
    "def f(a):\n  ‸if a:\n    g()\n  else:\n    raise E\n  h()",
    "def f(a):\n  if not a:\n    raise E\n  g()\n  h()",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "python",
    "def f():\n  ‸if a:\n    return 1\n  elif b:\n    g()\n  else:\n    h()",
    "def f():\n  if a:\n    return 1\n  if b:\n    g()\n  else:\n    h()",
  );
  gives(
    "python",
    "def f():\n  if a:\n    return 1\n  ‸else:\n    g()\n    h()",
    "def f():\n  if a:\n    return 1\n  g()\n  h()",
  );
}

{
  const { gives } = casesOf("merge_if");
  gives("python", "if a:\n  ‸if b or c:\n    g()\n    h()", "if a and (b or c):\n  g()\n  h()");
}

{
  const { gives } = casesOf("split_if");
  gives("python", "‸if (a and\n    b and c):\n  g()", "if (a and\n    b):\n  if c:\n    g()");
}

{
  const { absent, gives } = casesOf("flip_operands");
  gives("python", "x = len(a) ‸>= b.c", "x = b.c <= len(a)");
  gives("python", "x = a / b ‸* 2", "x = 2 * (a / b)");
  absent("python", "x = a < b ‸< c");
  gives("python", "x = a ‸is not None", "x = None is not a");
}

{
  const { gives } = casesOf("de_morgan");
  gives("python", "if ‸not (a and b in c): pass", "if not a or b not in c: pass");
  gives("python", "if (not a ‸or\n    not b): pass", "if not (a and\n    b): pass");
  gives("python", "x = [a for a in b if a ‸and c]", "x = [a for a in b if not (not a or not c)]");
}

{
  const { gives, refused } = casesOf("toggle_compound");
  refused("python", "xs ‸= xs + ys", "`+=` may change `xs` in place");
  refused("python", "xs = [1]\nxs ‸*= 2", "`*=` may change `xs` in place");
  gives("python", "n ‸+= 1", "n = n + 1");
  gives("python", 's ‸= s + "a"', 's += "a"');
}

{
  const { gives, refused } = casesOf("remove_parentheses");
  gives("python", "if ‸(a and b): pass", "if a and b: pass");
  refused("python", "x = ‸(a +\n  b)", "they let it span lines");
  refused("python", "x = ‸(a < b) == c", "the code would be read differently without them");
}

{
  const { gives, refused } = casesOf("move_left");
  refused(
    "python",
    "def f(a, ‸b=1): pass",
    "a named or optional item must come after the plain ones",
  );
  gives("python", "from m import a, ‸b", "from m import ‸b, a");
}

{
  const { gives, refused } = casesOf("sort_items");
  gives("python", "‸import sys\nimport os\nx = 1", "import os\nimport sys\nx = 1");
  gives("python", "from m import ‸c, b", "from m import b, c");
  refused("python", "x = ‸[b(), a()]", "its items have no keys, and are no literals");
  gives("python", "x = ‸[10, -1, 9]", "x = [-1, 9, 10]");
  refused("python", 'x = ‸{"b": 1, **c, "a": 2}', "the place of `**c` matters");
}

{
  const { gives, refused } = casesOf("toggle_interpolation");
  gives("python", 'x = "{a}" ‸+ str(n) + d["k"]', "x = f'{{a}}{n}{d[\"k\"]}'");
  gives("python", 'x = ‸f"{{a}} {n + 1}!"', 'x = "{a} " + str(n + 1) + "!"');
  refused("python", 'x = ‸f"{n:3}"', "`{n:3}` has a format");
  refused("python", 'x = b"a" ‸+ c', '`b"a"` is not a plain string');
  refused(
    "python",
    'try:\n  k = "get" ‸+ key\nexcept TypeError:\n  pass',
    "the error for a `key` that is no string may be caught",
  );
  gives(
    "python",
    'try:\n  k = "get" ‸+ str(key)\nexcept TypeError:\n  pass',
    'try:\n  k = f"get{key}"\nexcept TypeError:\n  pass',
  );
  gives(
    "python",
    'def f(name: str):\n  return ‸f"Hi {name}"',
    'def f(name: str):\n  return "Hi " + name',
  );
}

{
  const { gives, refused } = casesOf("toggle_comprehension");
  gives(
    "python",
    "def f(a):\n  xs = []\n  ‸for x in a:\n    if x:\n      xs.append(x + 1)\n  return xs",
    "def f(a):\n  xs = [x + 1 for x in a if x]\n  return xs",
  );
  refused(
    "python",
    "def f(a):\n  xs = []\n  ‸for x in a:\n    xs.append(x + 1)\n  return x",
    "x is read outside it",
  );
  gives("python", "d = {}\n‸for k, v in a, b:\n  d[k] = v", "d = {k: v for k, v in (a, b)}");
  gives(
    "python",
    "def f(a):\n  return ‸{y for x in a if x for y in x}",
    "def f(a):\n  result = set()\n  for x in a:\n    if x:\n      for y in x:\n        result.add(y)\n  return result",
  );
  gives(
    "python",
    "def f(a):\n  xs: list = [g(x) ‸for x in a]",
    "def f(a):\n  xs: list = []\n  for x in a:\n    xs.append(g(x))",
  );
  refused("python", "def f(x):\n  xs = ‸[x for x in x]", "x is read outside it");
  refused(
    "python",
    "def f(xs):\n  xs = ‸[x for x in xs]",
    "it reads xs while that is being filled",
  );
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "python",
    "‸if x == 1 or x == -2:\n  a()\nelif x == A.b:\n  b()\nelse:\n  c()",
    "match x:\n  case 1 | -2:\n    a()\n  case A.b:\n    b()\n  case _:\n    c()",
  );
  gives(
    "python",
    "‸match x:\n  case 1 | -2:\n    a()\n  case _:\n    c()",
    "if x == 1 or x == -2:\n  a()\nelse:\n  c()",
  );
  refused("python", "‸match x:\n  case [a]:\n    a()", "`[a]` is not matched as == would match it");
}

{
  const { gives } = casesOf("unwrap");
  gives("python", "‸try:\n  f()\n  g()\nexcept E:\n  pass", "f()\ng()");
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "python",
    "def f(a):\n  return a.‸b",
    'def f(a):\n  print("a.b:", repr(a.b))  # sprig:debug\n  return a.b',
  );
  gives(
    "python",
    'x = 1\n‸print("x:", repr(x))  # sprig:debug\ny = 2\nprint("y:", repr(y))  # sprig:debug',
    "x = 1\ny = 2",
  );
  gives(
    "python",
    'def f(‸a):\n  """Why."""\n  return a',
    'def f(a):\n  """Why."""\n  print("a:", repr(a))  # sprig:debug\n  return a',
  );
}

{
  const { gives } = casesOf("toggle_ternary");
  gives(
    "python",
    "def f():\n  ‸if a:\n    return 1\n  return 2",
    "def f():\n  return 1 if a else 2",
  );
}

{
  const { gives } = casesOf("move_right");
  gives("python", "f(\n  ‸a,  # one\n  b,\n)", "f(\n  b,\n  ‸a,  # one\n)");
}
