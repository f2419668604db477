import { refactorings } from "../../actions/refactoring.ts";

refactorings("cs", "extract_variable", [[
  "class A {\n  void F(int a) {\n    G(«a + 1»);\n  }\n}",
  "class A {\n  void F(int a) {\n    var value = a + 1;\n    G(value);\n  }\n}",
], [
  "class A {\n  void F() {\n    G(ref «a.b»);\n  }\n}",
  "refused: a copy of its value would not do there",
]]);

refactorings("cs", "inline_variable", [[
  "class A {\n  int F(int a) {\n    var ‸b = a + 1;\n    return b * 2;\n  }\n}",
  "class A {\n  int F(int a) {\n    return (a + 1) * 2;\n  }\n}",
]]);

refactorings("cs", "extract_function", [[
  "class A {\n  int F(int a) {\n    «var b = a + 1;»\n    return b;\n  }\n}",
  "class A {\n  int F(int a) {\n    var b = Extracted(a);\n    return b;\n  }\n\n  private TYPE Extracted(int a) {\n    var b = a + 1;\n    return b;\n  }\n}",
]]);

refactorings("cs", "rename_local", [[
  "class A {\n  private int F(int ‸a) {\n    return a;\n  }\n}",
  "class A {\n  private int F(int renamed) {\n    return renamed;\n  }\n}",
]]);
