import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "java",
    "class A {\n  void f() {\n    ‸if (a) g();\n  }\n}",
    "class A {\n  void f() {\n    if (!a) {\n      return;\n    }\n    g();\n  }\n}",
  );
}

{
  const { gives } = casesOf("merge_if");
  gives(
    "java",
    "class A {\n  void f() {\n    ‸if (a instanceof B b)\n      if (b.c)\n        g();\n  }\n}",
    "class A {\n  void f() {\n    if (a instanceof B b && b.c)\n      g();\n  }\n}",
  );
}

{
  const { gives } = casesOf("flip_operands");
  gives(
    "java",
    "class A { int f(int a, int b) { return a ‸+ b; } }",
    "class A { int f(int a, int b) { return b + a; } }",
  );
}

{
  const { gives, refused } = casesOf("toggle_compound");
  refused(
    "java",
    "class A { void f(byte b) { b ‸+= 1; } }",
    "the result may need a cast to the type of `b`",
  );
  gives(
    "java",
    "class A { void f(int b) { b ‸+= 1; } }",
    "class A { void f(int b) { b = b + 1; } }",
  );
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "java",
    "class A {\n  void f(int x) {\n    ‸switch (x) {\n      case 1, 2 -> a();\n      default -> { b(); }\n    }\n  }\n}",
    "class A {\n  void f(int x) {\n    if (x == 1 || x == 2) {\n      a();\n    } else {\n      b();\n    }\n  }\n}",
  );
  refused(
    "java",
    "class A {\n  void f(long x) {\n    ‸if (x == 1) a();\n    else if (x == 2) b();\n  }\n}",
    "the type of `x` may not suit both forms",
  );
}

{
  const { refused } = casesOf("toggle_arrow_body");
  refused(
    "java",
    "class A {\n  static void filter(Consumer<Integer> c) {}\n  void f() { A.filter(x ‸-> g(x)); }\n}",
    "only its type tells whether it returns a value",
  );
}

{
  const { gives } = casesOf("toggle_ternary");
  gives(
    "java",
    "class A {\n  int f() {\n    ‸if (a) return 1;\n    return 2;\n  }\n}",
    "class A {\n  int f() {\n    return a ? 1 : 2;\n  }\n}",
  );
}

{
  const { refused } = casesOf("move_right");
  refused(
    "java",
    "class A { void f() { for (‸i = 0, j = 0; c; i++, j++) {} } }",
    "it is more than one list",
  );
}

{
  const { gives } = casesOf("sort_items");
  gives("java", "‸import b.B;\nimport a.A;", "import a.A;\nimport b.B;");
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "java",
    "class A {\n  void f() {\n    for (int ‸i : a) {\n      g();\n    }\n  }\n}",
    'class A {\n  void f() {\n    for (int i : a) {\n      System.out.println("i: " + i); // sprig:debug\n      g();\n    }\n  }\n}',
  );
}
