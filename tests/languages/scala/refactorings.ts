import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "scala",
    "def f(): Unit = {\n  ‸if (a) {\n    g()\n  }\n}",
    "def f(): Unit = {\n  if (!a) {\n    return\n  }\n  g()\n}",
  );
  refused("scala", "def f() = {\n  ‸if (a) {\n    g()\n  }\n}", "the function must give a value");
}

{
  const { gives } = casesOf("merge_if");
  gives(
    "scala",
    "def f() =\n  ‸if a then\n    if b || c then\n      g()\n  h()",
    "def f() =\n  if a && (b || c) then\n    g()\n  h()",
  );
}

{
  const { gives } = casesOf("split_if");
  gives(
    "scala",
    "def f() = {\n  ‸if (a && b == c) {\n    g()\n  }\n}",
    "def f() = {\n  if (a) {\n    if (b == c) {\n      g()\n    }\n  }\n}",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "scala",
    "def f(): Int =\n  ‸if a then\n    throw b\n  else\n    g()\n    h()\n",
    "def f(): Int =\n  if a then\n    throw b\n  g()\n  h()\n",
  );
}

{
  const { gives } = casesOf("unwrap");
  gives(
    "scala",
    "def f() =\n  ‸if a then\n    g()\n    h()\n  i()",
    "def f() =\n  g()\n  h()\n  i()",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("scala", "val x = a == b ‸&& c", "val x = !(a != b || !c)");
}

{
  const { gives, refused } = casesOf("flip_operands");
  gives("scala", "def f(b: Int, c: Int) = a && b ‸< c", "def f(b: Int, c: Int) = a && c > b");
  // A name that is no variable may be a method without parameters.
  refused("scala", "val x = a && b ‸< c", "order of effects");
}

{
  const { gives, refused } = casesOf("remove_parentheses");
  refused("scala", "val x = ‸(a + b) * c", "the code would be read differently without them");
  gives("scala", "val x = a + ‸(b * c)", "val x = a + b * c");
  refused("scala", "val x = f(‸(_ + 1))", "the code would be read differently without them");
}

{
  const { refused } = casesOf("toggle_compound");
  refused("scala", "def f(rows: ListBuffer[Int]) = rows ‸+= 1", "rows");
}

{
  const { refused } = casesOf("extract_variable");
  refused("scala", "def f() = {\n  a.getOrElse(g(‸))\n}", "an argument may be passed by name");
}

{
  const { gives, refused } = casesOf("inline_variable");
  gives(
    "scala",
    "def f() = {\n  val ‸a = b + c\n  println(a * 2)\n}",
    "def f() = {\n  println((b + c) * 2)\n}",
  );
  refused(
    "scala",
    "def f() = {\n  val ‸a = g()\n  Future(a)\n}",
    "a call would run each time that the use is reached",
  );
  refused(
    "scala",
    "def f() = {\n  val ‸a = next\n  println(a, a)\n}",
    "a call would run more than once",
  );
  refused(
    "scala",
    "def f() = {\n  val ‸a = rows.size\n  println(a, a)\n}",
    "a call would run more than once",
  );
}

refactorings("scala", "toggle_compound", [
  ["def f(rows: Buffer[Int]) = { rows ‸+= 1 }", "refused: `+=` may change `rows` in place"],
  ["def f() = { rows ‸= rows + 1 }", "refused: `+=` may change `rows` in place"],
]);
