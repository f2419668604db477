import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("remove_else");
  refused(
    "cpp",
    "void f() {\n  ‸if (a) {\n    return;\n  } else {\n    Lock l;\n  }\n  g();\n}",
    "its variables would live longer",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "cpp",
    "void f() {\n  g(‸x);\n}",
    "void f() {\n  std::cerr << \"x: \" << x << '\\n'; // sprig:debug\n  g(x);\n}",
  );
}

{
  const { gives } = casesOf("toggle_switch");
  gives(
    "cpp",
    "void f(Kind k) {\n  ‸if (k == Kind::a) {\n    int x = g();\n  } else if (k == Kind::b) {\n    h();\n  }\n}",
    "void f(Kind k) {\n  switch (k) {\n    case Kind::a: {\n      int x = g();\n      break;\n    }\n    case Kind::b:\n      h();\n      break;\n  }\n}",
  );
}

{
  const { refused } = casesOf("flip_operands");
  refused("cpp", "bool x = i++ ‸< i;", "the order of effects would change");
}

{
  const { gives } = casesOf("de_morgan");
  gives("cpp", "bool x = ‸!(a && *b);", "bool x = !a || !*b;");
}

{
  const { gives } = casesOf("guard_clause");
  gives(
    "cpp",
    "void f() {\n  for (auto x : xs) {\n    ‸if (x) {\n      Lock l;\n    }\n  }\n}",
    "void f() {\n  for (auto x : xs) {\n    if (!x) {\n      continue;\n    }\n    Lock l;\n  }\n}",
  );
}
