import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "dart",
    "void f() {\n  ‸if (a.b) {\n    g();\n  }\n}",
    "void f() {\n  if (!a.b) {\n    return;\n  }\n  g();\n}",
  );
  refused("dart", "int? f() {\n  ‸if (a.b) {\n    g();\n  }\n}", "the function must give a value");
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "dart",
    "void f() {\n  ‸if (a.b) {\n    if (c || d) {\n      g();\n    }\n  }\n}",
    "void f() {\n  if (a.b && (c || d)) {\n    g();\n  }\n}",
  );
  refused(
    "dart",
    "void f() {\n  ‸if (a case int n) {\n    if (c) {\n      g();\n    }\n  }\n}",
    "its header is more than a condition",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "dart",
    "void f() {\n  ‸if (a) {\n    return;\n  } else {\n    g();\n  }\n}",
    "void f() {\n  if (a) {\n    return;\n  }\n  g();\n}",
  );
}

{
  const { gives } = casesOf("toggle_switch");
  gives(
    "dart",
    "void f() {\n  ‸if (a.b == 1) {\n    g();\n  } else if (a.b == 2) {\n    h();\n  }\n}",
    "void f() {\n  switch (a.b) {\n    case 1:\n      g();\n      break;\n    case 2:\n      h();\n      break;\n  }\n}",
  );
}

{
  const { refused } = casesOf("unwrap");
  refused(
    "dart",
    "void f() {\n  ‸for (a in b) {\n    break;\n  }\n}",
    "a `break` or `continue` would lose its loop",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("dart", "var x = a ‸&& b.c || d;", "var x = !(!a || !b.c) || d;");
}

{
  const { gives } = casesOf("flip_operands");
  gives("dart", "var x = a.b ‸< c.d;", "var x = c.d > a.b;");
}

{
  const { gives, refused } = casesOf("remove_parentheses");
  refused("dart", "var x = ‸(a?.b).c;", "the code would be read differently without them");
  gives("dart", "var x = ‸(a.b).c;", "var x = a.b.c;");
  refused("dart", "var x = a && ‸(b || c);", "the code would be read differently without them");
}

{
  const { gives } = casesOf("toggle_compound");
  gives("dart", "void f() { a.b ‸= a.b + c.d(); }", "void f() { a.b += c.d(); }");
}

{
  const { gives, refused } = casesOf("extract_variable");
  gives("dart", "void f() {\n  g(a.‸b.c);\n}", "void f() {\n  final b = a.b;\n  g(b.c);\n}");
  refused("dart", "void f() {\n  a?.g(h(‸));\n}", "it is not always evaluated");
  refused(
    "dart",
    "void f() {\n  g(const [a ‸+ 1]);\n}",
    "it is not evaluated as ordinary code there",
  );
  refused("dart", "void f() {\n  a..b(h(‸))..c();\n}", "no variable can be declared above it");
}

{
  const { gives, refused } = casesOf("inline_variable");
  gives("dart", "void f() {\n  final ‸a = b + c;\n  g(a.d);\n}", "void f() {\n  g((b + c).d);\n}");
  refused(
    "dart",
    "void f() {\n  final ‸a = B()..c();\n  g(a.d);\n}",
    "the code around it would be read differently",
  );
  gives(
    "dart",
    "void f() {\n  final ‸a = b?.c;\n  g(a.toString());\n}",
    "void f() {\n  g((b?.c).toString());\n}",
  );
  refused(
    "dart",
    "void f() {\n  const ‸a = [1];\n  g(a);\n}",
    "its declaration does more than to name a value",
  );
  refused("dart", "void f() {\n  double ‸a = 1;\n  g(a);\n}", "its value needs the type of `a`");
  refused("dart", "void f() {\n  List<int> ‸a = h();\n  g(a);\n}", "the type of `a` would be lost");
  refused(
    "dart",
    "void f() {\n  var ‸a = 1, b = 2;\n  g(a, b);\n}",
    "`a` is declared together with other variables",
  );
}
