import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles, absent } = casesOf("toggle_boolean");
  toggles("python", "a = ‸True", "a = False");
  absent("python", "a = '‸True' # True");
}

{
  const { toggles, absent } = casesOf("toggle_operator");
  toggles("python", "ok = 1 <= n ‸<= 9", "ok = 1 <= n >= 9");
  toggles("python", "a ‸not in b", "a in b");
  toggles("python", "a ‸is None", "a is not None");
  toggles("python", "‸a and b == c", "‸a or b == c");
  absent("python", "f(‸*a)");
}

{
  const { toggles, absent } = casesOf("toggle_int_readability");
  toggles("python", "n = ‸0x1F600", "n = 0x1_F600");
  toggles("python", "n = ‸0b101010", "n = 0b10_1010");
  absent("python", "n = ‸100");
}

{
  const { gives } = casesOf("cycle_case");
  gives("python", "‸user_id = 1", "UserId = 1");
  gives("python", "‸HTTPServer", "HTTP_SERVER");
  gives("python", "‸__UTF8_NAME__", "__utf8Name__");
  // A form that cannot stand there is passed over.
  gives("python", "‸CLASS = 1", "Class = 1");
}

{
  const { toggles, refused } = casesOf("cycle_quotes");
  toggles("python", `s = ‸rb"\\d"`, raw`s = rb'\d'`);
  toggles("python", `s = ‸"""a 'b'\n'"""`, `s = '''a 'b'\n\\''''`);
  toggles("python", `s = ‸f"{a!r}"`, "s = f'{a!r}'");
  refused("python", `s = ‸r"it's"`, "raw string");
  refused("python", `s = ‸f"{d['k']}"`, "interpolation");
  refused("python", `s = f"{d[‸'k']}"`, "interpolated");
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  gives(
    "python",
    "def f():\n    ‸if c:\n        return a, b\n    else:\n        return d, e",
    "def f():\n    return (a, b) if c else (d, e)",
  );
  toggles("python", "x = a if ‸c else b", "if c:\n  x = a\nelse:\n  x = b");
  toggles("python", "‸f() if c else g()  # note", "if c:\n  f()\nelse:\n  g()  # note");
  toggles(
    "python",
    "‸x = (a if b else c) if d else e",
    "if d:\n  x = a if b else c\nelse:\n  x = e",
  );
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
}

{
  const { gives, toggles, refused } = casesOf("invert_if");
  toggles(
    "python",
    "‸if a:\n  # one\n  f()  # two\n  # three\nelse:  # four\n  g()\n# five\nh()",
    "if not a:  # four\n  g()\nelse:\n  # one\n  f()  # two\n  # three\n# five\nh()",
  );
  gives("python", '‸if(a): f()\nelse:\n  g("""\n x""")', 'if not (a):\n  g("""\n x""")\nelse: f()');
  gives("python", "‸if n := f(): g()\nelse: h()", "if not (n := f()): h()\nelse: g()");
  toggles("python", "‸if a and b:\n  f()\nelse:\n  g()", "if not (a and b):\n  g()\nelse:\n  f()");
  gives("python", "x = a ‸if b else c if d else e", "x = (c if d else e) if not b else a");
  refused("python", "‸if a: f()\nelif b: g()\nelse: h()", "more than two");
}
