import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("kotlin", "val x = ‸true", "val x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("kotlin", "val x = a ‸== b", "val x = a != b");
  toggles("kotlin", "val x = a ‸in b", "val x = a !in b");
  toggles("kotlin", "fun f() { x ‸+= 1 }", "fun f() { x -= 1 }");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("kotlin", "val x = ‸1000000L", "val x = 1_000_000L");
}

{
  const { gives, refused } = casesOf("cycle_case");
  gives("kotlin", "val ‸userId = 1", "val user_id = 1");
  refused("kotlin", "val x = ‸true", "it is a value of the language");
}

refactorings("kotlin", "toggle_ternary", [
  [
    "fun f(): Int {\n  ‸if (a) {\n    return 1\n  } else {\n    return 2\n  }\n}",
    "fun f(): Int {\n  return if (a) 1 else 2\n}",
  ],
  [
    "fun f(): Int {\n  return ‸if (a) 1 else 2\n}",
    "fun f(): Int {\n  if (a) {\n    return 1\n  } else {\n    return 2\n  }\n}",
  ],
  [
    "fun f(): Int {\n  ‸if (a) return 1\n  return 2\n}",
    "fun f(): Int {\n  return if (a) 1 else 2\n}",
  ],
  ["fun f() {\n  ‸if (a) x = 1 else x = 2\n}", "fun f() {\n  x = if (a) 1 else 2\n}"],
  [
    "fun f() {\n  x = ‸if (a) b else c\n}",
    "fun f() {\n  if (a) {\n    x = b\n  } else {\n    x = c\n  }\n}",
  ],
  [
    "fun f() {\n  ‸val x = if (a) b else c\n}",
    "fun f() {\n  val x = if (a) {\n    b\n  } else {\n    c\n  }\n}",
  ],
  [
    "fun f() {\n  val x = ‸if (a) {\n    b\n  } else {\n    c\n  }\n}",
    "fun f() {\n  val x = if (a) b else c\n}",
  ],
  [
    "fun f() {\n  val x = ‸if (a) { b } else { c } + 1\n}",
    "fun f() {\n  val x = (if (a) b else c) + 1\n}",
  ],
  [
    "fun f() {\n  val x = ‸if (a) { { b } } else { { c } }\n}",
    "refused: a lambda would be read as a block",
  ],
  [
    "fun f() {\n  val y = ‸if (a) { x = 1 } else { x = 2 }\n}",
    "refused: it would add a syntax error",
  ],
  [
    "fun f() {\n  ‸if (a) { rows += b } else { rows += listOf(c) }\n}",
    "refused: `+=` may do something else for the type that its values share",
  ],
  ["fun f() {\n  ‸if (a) { n += 1 } else { n += 2 }\n}", "fun f() {\n  n += if (a) 1 else 2\n}"],
  [
    "fun f() {\n  g { return@g ‸if (a) 1 else 2 }\n}",
    "fun f() {\n  g { if (a) {\n    return@g 1\n  } else {\n    return@g 2\n  } }\n}",
  ],
  [
    "fun f() {\n  ‸if (a) { val b = 1 } else { val b = 2 }\n}",
    "refused: it would add a syntax error",
  ],
  [
    "fun f() {\n  ‸if (a) { if (b) g() } else { h() }\n}",
    "refused: the else would go to the inner if",
  ],
  [
    "fun f() {\n  ‸if (a) { for (b in c) g() } else { h() }\n}",
    "refused: it would add a syntax error",
  ],
  [
    "fun f(): Int {\n  return ‸if (a) 1 else if (b) 2 else 3\n}",
    "refused: it has more than two branches",
  ],
  [
    "fun f(): Int {\n  return ‸if (a) 1 else throw E()\n}",
    "fun f(): Int {\n  if (a) {\n    return 1\n  } else {\n    throw E()\n  }\n}",
  ],
]);

refactorings("kotlin", "toggle_braces", [
  ["fun f() {\n  ‸if (a) b() else c()\n}", "fun f() {\n  if (a) {\n    b()\n  } else c()\n}"],
  ["fun f() {\n  if (a) b() ‸else c()\n}", "fun f() {\n  if (a) b() else {\n    c()\n  }\n}"],
  [
    "fun f() {\n  ‸if (a) {\n    b()\n  } else {\n    c()\n  }\n}",
    "fun f() {\n  if (a) b() else {\n    c()\n  }\n}",
  ],
  ["fun f() {\n  ‸for (a in b) {\n    x += a\n  }\n}", "fun f() {\n  for (a in b) x += a\n}"],
  ["fun f() {\n  ‸do a() while (b)\n}", "fun f() {\n  do {\n    a()\n  } while (b)\n}"],
  [
    "fun f() {\n  when (a) {\n    1 -> b()\n    ‸else -> c()\n  }\n}",
    "fun f() {\n  when (a) {\n    1 -> b()\n    else -> {\n      c()\n    }\n  }\n}",
  ],
  [
    "fun f() {\n  when (a) {\n    ‸1 -> {\n      b()\n    }\n    else -> c()\n  }\n}",
    "fun f() {\n  when (a) {\n    1 -> b()\n    else -> c()\n  }\n}",
  ],
  ["fun f() {\n  ‸if (a) { if (b) c() } else d()\n}", "refused: the else would go to the inner if"],
  [
    "fun f() {\n  ‸if (a) { for (x in y) if (b) c() } else d()\n}",
    "refused: the else would go to the inner if",
  ],
  [
    "fun f() {\n  val g = ‸if (a) { { b() } } else null\n}",
    "refused: a lambda would be read as a block",
  ],
  ["fun f() {\n  ‸if (a) { val b = c() }\n}", "refused: a declaration needs its braces"],
  ["fun f() {\n  ‸while (a);\n}", "nothing"],
  [
    "fun f() {\n  if (a) b ‸else { c }.also { d() }\n}",
    "refused: the code around it would be read differently",
  ],
  ["fun f() {\n  ‸if (a) b(); else c()\n}", "fun f() {\n  if (a) {\n    b()\n  }; else c()\n}"],
]);

refactorings("kotlin", "toggle_interpolation", [
  ['val s = "a " ‸+ b + "c" + d.e + " " + f', 'val s = "a ${b}c${d.e} $f"'],
  ['val s = ‸"a $b${c}d ${e + 1}"', 'val s = "a " + b + c + "d " + (e + 1)'],
  ['val s = ‸"$a b"', 'val s = "" + a + " b"'],
  ['fun f(a: String) = ‸"${a}b"', 'fun f(a: String) = a + "b"'],
  ['val s = 1 ‸+ a + "b"', "refused: its first `+` may be arithmetic"],
  ['val s = a ‸+ "b"', "refused: its first `+` may be arithmetic"],
  ['fun f(a: String) = a ‸+ 1 + "b"', 'fun f(a: String) = "$a${1}b"'],
  ['val s = "a$" ‸+ "b" + c + "$" + d', 'val s = "a\\$b$c\\$$d"'],
  ['val s = "$ 1 $a" ‸+ "b" + null + this', 'val s = "$ 1 ${a}b${null}$this"'],
  ['val s = ‸"\\$a $1 $_b".length', 'val s = ("\\$a $1 " + _b).length'],
  ['val s = """a""" ‸+ b', 'refused: `"""a"""` is not a plain string'],
  ['val s = "a" ‸+ b + "é"', 'val s = "a${b}é"'],
  ['val s = ‸"${a ?: "b"} c"', 'val s = "" + (a ?: "b") + " c"'],
]);

refactorings("kotlin", "toggle_arrow_body", [
  ["fun ‸f(a: Int): Int = a + 1", "fun f(a: Int): Int {\n  return a + 1\n}"],
  ["fun ‸f(a: Int): Int {\n  return a + 1\n}", "fun f(a: Int): Int = a + 1"],
  ["fun ‸f(a: Int) = a + 1", "refused: its result has no written type, which a block needs"],
  ["fun ‸f() {\n  g()\n}", "refused: its body is not one `return` with a value"],
  ["fun ‸f() {\n  throw E()\n}", "refused: its result has no written type"],
  ["fun ‸f(): Int {\n  throw E()\n}", "fun f(): Int = throw E()"],
  ["fun ‸f(): Int = throw E()", "fun f(): Int {\n  throw E()\n}"],
  [
    "fun ‸f(): Int {\n  return a ?: return 0\n}",
    "refused: an expression body cannot hold a `return`",
  ],
  [
    "fun ‸f(): Int {\n  // why\n  return 1\n}",
    "refused: its body is not one `return` with a value",
  ],
  ["fun ‸f(): Int =\n  a\n    .b()", "fun f(): Int {\n  return a\n    .b()\n}"],
  [
    "class A {\n  val x: Int\n    ‸get() = 1\n}",
    "class A {\n  val x: Int\n    get() {\n      return 1\n    }\n}",
  ],
  [
    "class A {\n  val x\n    ‸get() = 1\n}",
    "refused: its result has no written type, which a block needs",
  ],
]);
