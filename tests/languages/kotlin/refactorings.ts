import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "kotlin",
    "fun f() {\n  ‸if (a is B) {\n    g()\n  }\n}",
    "fun f() {\n  if (a !is B) {\n    return\n  }\n  g()\n}",
  );
  refused(
    "kotlin",
    "fun f() {\n  rows.forEach {\n    ‸if (a) {\n      g()\n    }\n  }\n}",
    "it is not the last statement of a function or a loop",
  );
  gives(
    "kotlin",
    "fun f() {\n  for (a in b) {\n    ‸if (!a.ok()) {\n      g()\n    }\n  }\n}",
    "fun f() {\n  for (a in b) {\n    if (a.ok()) {\n      continue\n    }\n    g()\n  }\n}",
  );
  refused(
    "kotlin",
    "fun f() = run {\n  ‸if (a) {\n    g()\n  } else {\n    h()\n  }\n}",
    "it is not the last statement of a function or a loop",
  );
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "kotlin",
    "fun f() {\n  ‸if (a || b) {\n    if (c) {\n      g()\n    }\n  }\n}",
    "fun f() {\n  if ((a || b) && c) {\n    g()\n  }\n}",
  );
  refused(
    "kotlin",
    "fun f() {\n  ‸if (a) {\n    if (c) g()\n  } else /* b */ h()\n}",
    "it has an else branch",
  );
}

{
  const { gives } = casesOf("split_if");
  gives(
    "kotlin",
    "fun f() {\n  ‸if (a && b) g()\n}",
    "fun f() {\n  if (a) {\n    if (b) {\n      g()\n    }\n  }\n}",
  );
}

{
  const { gives, refused } = casesOf("remove_else");
  gives(
    "kotlin",
    "fun f() {\n  ‸if (a) {\n    return\n  } else {\n    g()\n  }\n}",
    "fun f() {\n  if (a) {\n    return\n  }\n  g()\n}",
  );
  refused(
    "kotlin",
    "fun f() {\n  val x = ‸if (a) return else 1\n}",
    "it is not a statement of a block",
  );
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "kotlin",
    "fun f() {\n  ‸if (a == 1) {\n    g()\n  } else if (a == 2 || a == 3) {\n    h()\n  } else {\n    i()\n  }\n}",
    "fun f() {\n  when (a) {\n    1 -> {\n      g()\n    }\n    2, 3 -> {\n      h()\n    }\n    else -> {\n      i()\n    }\n  }\n}",
  );
  gives(
    "kotlin",
    "fun f() {\n  ‸when (a) {\n    1, 2 -> g()\n    else -> h()\n  }\n}",
    "fun f() {\n  if (a == 1 || a == 2) {\n    g()\n  } else {\n    h()\n  }\n}",
  );
  refused(
    "kotlin",
    "fun f() {\n  ‸when (val b = a) {\n    1 -> g()\n    else -> h()\n  }\n}",
    "it has more than a value and cases",
  );
  refused(
    "kotlin",
    "fun f() {\n  ‸when (a) {\n    is B -> g()\n    else -> h()\n  }\n}",
    "`is B` is not matched as == would match it",
  );
}

{
  const { refused } = casesOf("unwrap");
  refused(
    "kotlin",
    "fun f() {\n  ‸for (a in b) {\n    break\n  }\n}",
    "a `break` or `continue` would lose its loop",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("kotlin", "val x = ‸!(a.b() && c in d)", "val x = !a.b() || c !in d");
}

{
  const { absent } = casesOf("flip_operands");
  absent("kotlin", "val x = Ref‸<A>(null)");
}

{
  const { absent, gives, refused } = casesOf("remove_parentheses");
  absent("kotlin", "val x = Ref<A>‸(null)");
  absent("kotlin", '@Suppress‸("a")\ninline fun f() {}\n');
  refused("kotlin", "val x = ‸(!a).b", "the code would be read differently without them");
  gives("kotlin", "val x = !‸(a.b)", "val x = !a.b");
}

{
  const { gives, refused } = casesOf("toggle_compound");
  refused("kotlin", "fun f(rows: MutableList<Int>) { rows ‸+= 1 }", "rows");
  gives("kotlin", "fun f() { var n = 0; n ‸+= 1 }", "fun f() { var n = 0; n = n + 1 }");
}

{
  const { gives, refused } = casesOf("extract_variable");
  gives("kotlin", "fun f() {\n  g(!a.b(‸))\n}", "fun f() {\n  val b = a.b()\n  g(!b)\n}");
  refused("kotlin", "fun f() {\n  a?.g(h(‸))\n}", "it is not always evaluated");
  refused("kotlin", "fun f() {\n  val x = a ?: h(‸)\n}", "it is not always evaluated");
}

{
  const { gives, refused } = casesOf("inline_variable");
  gives("kotlin", "fun f() {\n  val ‸a = !b\n  g(a.c)\n}", "fun f() {\n  g((!b).c)\n}");
  refused("kotlin", "fun f() {\n  val ‸a: Long = 1\n  g(a)\n}", "its value needs the type of `a`");
  refused(
    "kotlin",
    "fun f() {\n  val ‸a = name\n  b.apply { g(a) }\n}",
    "it is used in a lambda, which would read its value later",
  );
  refused(
    "kotlin",
    'fun f() {\n  val ‸a = b + 1\n  g("$a")\n}',
    "only a name can stand for `a` in one place",
  );
  refused(
    "kotlin",
    "fun f() {\n  val ‸a = -b\n  g()\n  a.c()\n}",
    "`g()` may change what it reads",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "kotlin",
    "fun f() {\n  val ‸a = 1\n}",
    'fun f() {\n  val a = 1\n  println("a: " + a) // sprig:debug\n}',
  );
}

refactorings("kotlin", "toggle_compound", [
  ["fun f() { rows ‸+= 1 }", "refused: `+=` may change `rows` in place"],
  ["fun f(rows: MutableList<Int>) { rows ‸+= 1 }", "refused: `+=` may change `rows` in place"],
  [
    "fun f() { var b: Byte = 0; b ‸+= 1 }",
    "refused: the result may need a cast to the type of `b`",
  ],
  ["fun f() { rows ‸= rows + 1 }", "refused: `+=` may change `rows` in place"],
  ["fun f(n: Int) { rows ‸+= n }", "refused: `+=` may change `rows` in place"],
]);
