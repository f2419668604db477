import { punctuation } from "../../punctuation/cases.ts";

punctuation("java", {
  enter: [
    "import java.util.*«;»‸",
    "class A { void f() {\n  var n = rows.stream()‸\n    .count();\n} }",
    "class A { void f() {\n  return a ? b« :»‸\n    c;\n} }",
    "class A { void f() {\n  switch (a) {\n  case 1 -> b();\n  }‸\n} }",
    "class A {\n  @Override‸\n}",
    "class A {\n  void f()‸\n}",
    "class A {\n  abstract void f()«;»‸\n}",
    "interface A {\n  void f()«;»‸\n}",
    "class A {\n  A(int a«,»‸\n    int b) {}\n}",
    "enum A {\n  B«,»‸\n  C\n}",
    "@A(\n  b = {\n    C.class«,»‸\n    D.class\n  })\nclass E {}",
    "class A { void f() {\n  switch (a) {\n  case 1 -> b()«;»‸\n  }\n} }",
  ],
  headers: [
    "class A { void f() {\nif (a)\n} }",
    "class A { void f() {\nwhile (a)\n} }",
    "class A { void f() {\nfor (;;)\n} }",
    "class A { void f() {\nfor (i = 0; i < n; i++)\n} }",
    "class A { void f() {\nif (a) b();\n  else\n} }",
    "class A { void f() {\nfor (A a : b)\n} }",
    "class A { void f() {\ntry\n} }",
    "class A { void f() {\nsynchronized (a)\n} }",
  ],
  keys: [[
    "class A { void f() {\nvar n = rows.stream()‸\n} }",
    "\n.count()",
    "class A { void f() {\nvar n = rows.stream()\n.count()\n} }",
  ], [
    "class A { void f() {\na = new B()‸\n} }",
    "\n{",
    "class A { void f() {\na = new B()\n{\n} }",
  ], [
    "class A { void f() {\nint a = b‸\n} }",
    "\n// why\n+ c\n",
    "class A { void f() {\nint a = b\n// why\n+ c;\n\n} }",
  ], [
    "class A { void f() {\na\n    .b();\n‸\n} }",
    "\n",
    "class A { void f() {\na\n    .b();\n\n\n} }",
  ]],
  space: [
    "class A { void f() {\n  String a« =»‸\n} }",
    "class A { void f() {\n  a« =»‸\n} }",
    "class A { void f() {\n  this.a« =»‸\n} }",
    "class A { void f() {\n  String‸\n} }",
    "class A { void f() {\n  List<A>‸\n} }",
    "class A { void f() {\n  int[]‸\n} }",
    "class A { void f() {\n  var‸\n} }",
    "class A { void f() {\n  final A‸\n} }",
    "class A {\n  public void run‸\n}",
  ],
  finish: [
    [
      'class A { void f() {\n    System.out.println("a‸\n} }',
      'class A { void f() {\n    System.out.println("a");‸\n} }',
    ],
    [
      "class A { void f() {\n    while ok‸\n} }",
      "class A { void f() {\n    while (ok) {\n        ‸\n    }\n} }",
    ],
    [
      "class A { void f() {\n    run(() ->‸\n} }",
      "class A { void f() {\n    run(() -> {\n        ‸\n    });\n} }",
    ],
    ["public class A‸", "public class A {\n    ‸\n}"],
    ["class A {\n    void run‸\n}", "class A {\n    void run() {\n        ‸\n    }\n}"],
    ["interface A {\n    int size(‸\n}", "interface A {\n    int size();‸\n}"],
    [
      "class A { void f() {\n    try‸\n} }",
      "class A { void f() {\n    try {\n        ‸\n    } catch (Exception e) {\n        \n    }\n} }",
    ],
    [
      "class A { void f() {\n    try {‸}\n} }",
      "class A { void f() {\n    try {\n        ‸\n    } catch (Exception e) {\n        \n    }\n} }",
    ],
    [
      "class A { void f() {\n    try {\n        g();\n    }‸\n} }",
      "class A { void f() {\n    try {\n        g();\n    } catch (Exception e) {\n        \n    }‸\n} }",
    ],
    [
      "class A { void f() {\n    try‸\n        g();\n    } finally {\n    }\n} }",
      "class A { void f() {\n    try {\n        ‸\n        g();\n    } finally {\n    }\n} }",
    ],
  ],
});
