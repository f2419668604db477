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
  gives(
    "c_sharp",
    'class A {\n  void F(string s)\n  {\n    ‸if (s == "a")\n    {\n      G();\n    }\n    else if (s == "b")\n    {\n      return;\n    }\n  }\n}',
    'class A {\n  void F(string s)\n  {\n    switch (s)\n    {\n      case "a":\n        G();\n        break;\n      case "b":\n        return;\n    }\n  }\n}',
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "c_sharp",
    "class A {\n  void F() {\n    var ‸x = 1;\n  }\n}",
    'class A {\n  void F() {\n    var x = 1;\n    System.Console.WriteLine("x: " + x); // sprig:debug\n  }\n}',
  );
}

{
  const { gives, refused } = casesOf("flip_operands");
  gives("c_sharp", "var x = a.B ‸<= 2;", "var x = 2 >= a.B;");
  refused("c_sharp", "var x = a is null ‸|| b;", "the grammar groups its operators wrongly");
}

{
  const { refused } = casesOf("toggle_compound");
  refused(
    "c_sharp",
    "class A { void F() { Click ‸+= Handle; } }",
    "the result may need a cast to the type of `Click`",
  );
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "c_sharp",
    "class A {\n  void F()\n  {\n    ‸if (a)\n    {\n      if (b)\n      {\n        G();\n      }\n    }\n  }\n}",
    "class A {\n  void F()\n  {\n    if (a && b)\n    {\n      G();\n    }\n  }\n}",
  );
  refused(
    "c_sharp",
    "class A { void F() { ‸if (x) if (a is null || b) G(); } }",
    "the grammar groups its operators wrongly",
  );
}

{
  const { refused } = casesOf("split_if");
  refused(
    "c_sharp",
    "class A { void F() { ‸if (x && a is null || b) G(); } }",
    "the grammar groups its operators wrongly",
  );
}

{
  const { gives } = casesOf("invert_if");
  gives(
    "c_sharp",
    "class A { void F() { ‸if (a is null || b) G(); else H(); } }",
    "class A { void F() { if (!(a is null || b)) H(); else G(); } }",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("c_sharp", "var x = ‸!(a is B b && c);", "var x = !(a is B b) || !c;");
}
