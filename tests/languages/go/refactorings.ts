import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "go",
    "func f() {\n  for {\n    ‸if err == nil {\n      x := g()\n      h(x)\n    }\n  }\n}",
    "func f() {\n  for {\n    if err != nil {\n      continue\n    }\n    x := g()\n    h(x)\n  }\n}",
  );
}

{
  const { gives, refused } = casesOf("remove_else");
  refused(
    "go",
    "func f() {\n  ‸if x := g(); x {\n    return\n  } else {\n    h(x)\n  }\n}",
    "its header is more than a condition",
  );
  gives(
    "go",
    "func f() {\n  ‸if x {\n    return\n  } else if y {\n    h(x)\n  }\n}",
    "func f() {\n  if x {\n    return\n  }\n  if y {\n    h(x)\n  }\n}",
  );
}

{
  const { gives } = casesOf("merge_if");
  gives(
    "go",
    "func f() {\n  ‸if v, ok := m[k]; ok {\n    if v > 0 {\n      g()\n    }\n  }\n}",
    "func f() {\n  if v, ok := m[k]; ok && v > 0 {\n    g()\n  }\n}",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("go", "var x = a != 1 ‸&& !b", "var x = !(a == 1 || b)");
}

{
  const { refused } = casesOf("toggle_compound");
  refused("go", "func f() { a.n ‸+= g() }", "`g()` may change `a.n`");
}

{
  const { gives } = casesOf("move_left");
  gives("go", "func f(a, ‸b int, c string) {}", "func f(‸b, a int, c string) {}");
}

{
  const { gives } = casesOf("sort_items");
  gives(
    "go",
    'package a\nimport (\n  ‸"os"\n  "fmt"\n)',
    'package a\nimport (\n  "fmt"\n  "os"\n)',
  );
  gives("go", "var x = T‸{B: 1, A: 2}", "var x = T{A: 2, B: 1}");
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "go",
    "func f() {\n  ‸if x < 1 {\n    a()\n  } else if y {\n    b()\n  }\n}",
    "func f() {\n  switch {\n  case x < 1:\n    a()\n  case y:\n    b()\n  }\n}",
  );
  gives(
    "go",
    "func f() {\n  ‸switch x {\n  case 1, 2:\n    a()\n  case 3:\n  default:\n    b()\n  }\n}",
    "func f() {\n  if x == 1 || x == 2 {\n    a()\n  } else if x == 3 {\n  } else {\n    b()\n  }\n}",
  );
  refused(
    "go",
    "func f() {\n  ‸switch x {\n  case 1:\n    fallthrough\n  case 2:\n    b()\n  }\n}",
    "a case falls through to the next",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "go",
    "func f() {\n  ‸x := 1\n}",
    'func f() {\n  x := 1\n  println("x:", x) // sprig:debug\n}',
  );
  gives(
    "go",
    'import "fmt"\nfunc f(‸a int) {\n  g()\n}',
    'import "fmt"\nfunc f(a int) {\n  fmt.Printf("a: %#v\\n", a) // sprig:debug\n  g()\n}',
  );
}

{
  const { gives } = casesOf("move_right");
  gives("go", "func f() { return ‸a, b }", "func f() { return b, ‸a }");
  gives(
    "go",
    "type A struct {\n  ‸a int // one\n  b int\n}",
    "type A struct {\n  b int\n  ‸a int // one\n}",
  );
}

{
  const { refused } = casesOf("flip_operands");
  refused(
    "go",
    "func f(a, b string) { x := a ‸+ b }",
    "its operands may not be numbers, and then the order of + matters",
  );
}

{
  const { gives } = casesOf("split_if");
  gives(
    "go",
    "func f() {\n  ‸if v, ok := m[k]; ok && v > 0 {\n    g()\n  }\n}",
    "func f() {\n  if v, ok := m[k]; ok {\n    if v > 0 {\n      g()\n    }\n  }\n}",
  );
}
