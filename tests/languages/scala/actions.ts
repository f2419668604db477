import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("scala", "val x = ‸true", "val x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("scala", "val x = a ‸== b", "val x = a != b");
  toggles("scala", "val x = a ‸&& b", "val x = a || b");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("scala", "val x = ‸1000000L", "val x = 1_000_000L");
}

{
  const { gives } = casesOf("cycle_case");
  gives("scala", "val ‸userId = 1", "val user_id = 1");
}

refactorings("scala", "toggle_ternary", [
  [
    "def f(): Int = {\n  ‸if (a) {\n    1\n  } else {\n    2\n  }\n}",
    "def f(): Int = {\n  if (a) 1 else 2\n}",
  ],
  [
    "def f(): Int = {\n  ‸if (a) 1 else 2\n}",
    "def f(): Int = {\n  if (a) {\n    1\n  } else {\n    2\n  }\n}",
  ],
  [
    "def f(): Unit = {\n  x = ‸if (a) b else c\n}",
    "def f(): Unit = {\n  if (a) {\n    x = b\n  } else {\n    x = c\n  }\n}",
  ],
  [
    "def f(): Unit = {\n  ‸if (a) x = b else x = c\n}",
    "def f(): Unit = {\n  x = if (a) b else c\n}",
  ],
  [
    "def f(): Unit = {\n  ‸if (a) n += 1 else n += 2\n}",
    "def f(): Unit = {\n  n += (if (a) 1 else 2)\n}",
  ],
  [
    "def f(): Unit = {\n  val x = ‸if a then b else c\n}",
    "def f(): Unit = {\n  val x = if (a) {\n    b\n  } else {\n    c\n  }\n}",
  ],
  ["def f(): Int =\n  ‸if a then\n    1\n  else\n    2", "def f(): Int =\n  if (a) 1 else 2"],
  [
    "def f(): Int =\n  ‸if a then\n    1\n  else\n    2\n  end if",
    "refused: an `end` marker would lose its statement",
  ],
  ["inline def f(): Int = inline ‸if (a) 1 else 2", "refused: its header is more than a condition"],
  [
    "def f(): Unit = {\n  ‸if (a) { val b = 1 } else { val b = 2 }\n}",
    "refused: it would add a syntax error",
  ],
  [
    "def f(): Unit = {\n  ‸if (a) { if (b) g() } else { h() }\n}",
    "refused: the else would go to the inner if",
  ],
  [
    "def f(): Unit = {\n  g(x = ‸if (a) 1 else 2)\n}",
    "def f(): Unit = {\n  g(x = if (a) {\n    1\n  } else {\n    2\n  })\n}",
  ],
]);

refactorings("scala", "toggle_braces", [
  ["def f() = {\n  ‸if (a) b() else c()\n}", "def f() = {\n  if (a) {\n    b()\n  } else c()\n}"],
  ["def f() = {\n  if (a) b() ‸else {\n    c()\n  }\n}", "def f() = {\n  if (a) b() else c()\n}"],
  [
    "def f() = {\n  ‸if (a)\n    b()\n  else\n    c()\n}",
    "def f() = {\n  if (a) {\n    b()\n  } else\n    c()\n}",
  ],
  [
    "def f() = {\n  ‸for (a <- b) yield a + 1\n}",
    "def f() = {\n  for (a <- b) yield {\n    a + 1\n  }\n}",
  ],
  ["def f() = {\n  ‸while (a) {\n    b()\n  }\n}", "def f() = {\n  while (a) b()\n}"],
  [
    "def f() = {\n  ‸if (a) { if (b) c() } else d()\n}",
    "refused: the else would go to the inner if",
  ],
  ["def f() = {\n  ‸if (a) { val b = c() }\n}", "refused: a declaration needs its braces"],
  [
    "def f() =\n  ‸if a then\n    b()\n    c()\n  d()",
    "def f() =\n  if a then {\n    b()\n    c()\n  }\n  d()",
  ],
  [
    "def f() = {\n  ‸for (a <- b) yield { a } map g\n}",
    "def f() = {\n  for (a <- b) yield {\n    { a } map g\n  }\n}",
  ],
]);

refactorings("scala", "toggle_interpolation", [
  ['val s = "a $ " ‸+ b + "c" + d.e + "\\n" + f', 'val s = s"a $$ ${b}c${d.e}\\n$f"'],
  ['val s = ‸s"a $$ $b${c}d ${e + 1}"', 'val s = "a $ " + b + c + "d " + (e + 1)'],
  ['val s = ‸s"$a b".length', 'val s = ("" + a + " b").length'],
  ['val s = 1 ‸+ a + "b"', "refused: its first `+` may be arithmetic"],
  ['val s = xs.map("a" ‸+ _.b)', "refused: `_.b` cannot stand inside a string"],
  ['val s = ‸f"$a%d"', 'refused: `f"$a%d"` is not a plain string'],
  ['val s = ‸raw"\\n$a"', 'refused: `raw"\\n$a"` is not a plain string'],
  ['val s = ‸s"a ${b; c}"', "refused: `${b; c}` has a format"],
  ['val s = ‸s"a"', "nothing"],
  ['val s = s"$a" ‸+ "b" + this', 'val s = s"${a}b$this"'],
  ['def f = x match { case ‸s"a$b" => b }', "refused: it is a pattern"],
]);

refactorings("scala", "toggle_switch", [
  [
    "def f(a: Int) = {\n  ‸if (a == 1) g() else if (a == 2 || a == 3) {\n    h()\n    i()\n  } else j()\n}",
    "def f(a: Int) = {\n  a match {\n    case 1 =>\n      g()\n    case 2 | 3 =>\n      h()\n      i()\n    case _ =>\n      j()\n  }\n}",
  ],
  [
    "def f(a: Int): Unit = {\n  ‸if (a == 1) g() else if (a == 2) h()\n}",
    "def f(a: Int): Unit = {\n  a match {\n    case 1 =>\n      g()\n    case 2 =>\n      h()\n    case _ =>\n  }\n}",
  ],
  [
    "def f(a: Int) = a ‸match {\n  case 1 | -2 => g()\n  case 3 =>\n    val b = h()\n    i(b)\n  case _ => j()\n}",
    "def f(a: Int) = if (a == 1 || a == -2) {\n  g()\n} else if (a == 3) {\n  val b = h()\n  i(b)\n} else {\n  j()\n}",
  ],
  [
    "def f(a: Int) =\n  a ‸match\n    case 1 => g()\n    case _ => j()",
    "def f(a: Int) =\n  if (a == 1) {\n    g()\n  } else {\n    j()\n  }",
  ],
  ["def f(a: Int) = a ‸match {\n  case 1 => g()\n}", "refused: it has no default"],
  [
    "def f(a: Int) = a ‸match {\n  case b => g()\n  case _ => h()\n}",
    "refused: `b` is not matched as == would match it",
  ],
  [
    "def f(a: Int) = a ‸match {\n  case 1 if b => g()\n  case _ => h()\n}",
    "refused: a case has a guard",
  ],
  [
    "def f() = next ‸match {\n  case 1 => g()\n  case _ => h()\n}",
    "refused: `next` would run another number of times",
  ],
  [
    "def f(a: => Int) = a ‸match {\n  case 1 | 2 => g()\n  case _ => h()\n}",
    "refused: `a` would run another number of times",
  ],
]);

refactorings("scala", "toggle_arrow_body", [
  ["def ‸f(a: Int) = a + 1", "def f(a: Int) = {\n  a + 1\n}"],
  ["def ‸f(a: Int): Int = {\n  a + 1\n}", "def f(a: Int): Int = a + 1"],
  ["def ‸f(a: Int): Int =\n  a + 1", "def f(a: Int): Int = {\n  a + 1\n}"],
  ["def ‸f() = {\n  g()\n  h()\n}", "refused: its body is not one expression"],
  ["def ‸f() = {\n  val a = 1\n}", "refused: a declaration needs its braces"],
  ["def ‸f() {\n  g()\n}", "nothing"],
  ["def ‸f(): Unit = {\n  x = 1\n}", "def f(): Unit = x = 1"],
]);
