import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "c_sharp",
    "class A {\n  void F()\n  {\n    ‸if (a)\n    {\n      G();\n    }\n  }\n}",
    "class A {\n  void F()\n  {\n    if (!a)\n    {\n      return;\n    }\n    G();\n  }\n}",
  );
  gives(
    "c_sharp",
    "class A {\n  IEnumerable<int> F() {\n    ‸if (a) {\n      yield return 1;\n    }\n  }\n}",
    "class A {\n  IEnumerable<int> F() {\n    if (!a) {\n      yield break;\n    }\n    yield return 1;\n  }\n}",
  );
}

{
  const { refused } = casesOf("move_left");
  refused(
    "c_sharp",
    "class A { void F(int a, params int[] ‸b) {} }",
    "`params int[] b` must keep its place",
  );
}

{
  const { gives } = casesOf("toggle_interpolation");
  gives("c_sharp", 'var x = "{a}: " ‸+ (b ? 1 : 2);', 'var x = $"{{a}}: {(b ? 1 : 2)}";');
  gives("c_sharp", 'var x = ‸$"a{b}{{";', 'var x = "a" + b + "{";');
}

{
  const { gives } = casesOf("toggle_switch");
  gives(
    "c_sharp",
    "class A {\n  void F(int x) {\n    ‸switch (x) {\n      case 1:\n      case 2:\n        A();\n        break;\n    }\n  }\n}",
    "class A {\n  void F(int x) {\n    if (x == 1 || x == 2) {\n      A();\n    }\n  }\n}",
  );
}
