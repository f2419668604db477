import { punctuation } from "../../punctuation/cases.ts";

punctuation("c_sharp", {
  enter: [
    "using System«;»‸",
    "class A { void f() {\n  var a = new B()‸\n  {\n  };\n} }",
    "class A {\n  int B => 1«;»‸\n}",
    "class A {\n  [Fact]‸\n}",
    "class A {\n  void F()‸\n}",
    "class A {\n  int F() => 1«;»‸\n}",
    "class A {\n  int B { get; set; }‸\n}",
  ],
  headers: [
    "class A { void f() {\nif (a)\n} }",
    "class A { void f() {\nwhile (a)\n} }",
    "class A { void f() {\nfor (;;)\n} }",
    "class A { void f() {\nfor (i = 0; i < n; i++)\n} }",
    "class A { void f() {\nif (a) b();\n  else\n} }",
    "class A { void f() {\nforeach (var a in b)\n} }",
    "class A { void f() {\nusing (a)\n} }",
    "class A { void f() {\nlock (a)\n} }",
  ],
  keys: [[
    "class A { void f() {\nf(\n  new A[]‸\n} }",
    "\n{",
    "class A { void f() {\nf(\n  new A[]\n  {\n} }",
  ]],
  space: [
    "class A { void f() {\n  var a« =»‸\n} }",
    "class A { void f() {\n  a.B« =»‸\n} }",
    "class A { void f() {\n  string‸\n} }",
    "class A { void f() {\n  Widget‸\n} }",
    "class A { void f() {\n  await‸\n} }",
    "class A { void f() {\n  int[]‸\n} }",
    "class A { void f() {\n  Widget[]‸\n} }",
  ],
  finish: [[
    "class A { void f() {\n    foreach var a in b‸\n} }",
    "class A { void f() {\n    foreach (var a in b) {\n        ‸\n    }\n} }",
  ], [
    "class A\n{\n    public int Size(‸\n}",
    "class A\n{\n    public int Size()\n    {\n        ‸\n    }\n}",
  ], [
    "class A\n{\n    void F()\n    {\n        if (a)\n        {\n        }\n        try‸\n    }\n}",
    "class A\n{\n    void F()\n    {\n        if (a)\n        {\n        }\n        try\n        {\n            ‸\n        }\n        catch (Exception e)\n        {\n            \n        }\n    }\n}",
  ]],
});
