import { refactorings } from "../../actions/refactoring.ts";

refactorings("java", "extract_variable", [[
  "class A {\n  void f(String s) {\n    g(«s.length()»);\n  }\n}",
  "class A {\n  void f(String s) {\n    int length = s.length();\n    g(length);\n  }\n}",
], [
  "class A {\n  void f() {\n    g(«x -> x»);\n  }\n}",
  "refused: its type comes from where it stands",
], [
  "class A {\n  A() {\n    this(«g()»);\n  }\n}",
  "refused: no variable can be declared above it",
], [
  "class A {\n  void f(String s) {\n    if (a)\n      g(«s.length()»);\n    else\n      h();\n  }\n}",
  "class A {\n  void f(String s) {\n    if (a) {\n      int length = s.length();\n      g(length);\n    }\n    else\n      h();\n  }\n}",
]]);

refactorings("java", "inline_variable", [[
  "class A {\n  long f(int a) {\n    long ‸b = a;\n    return b * b;\n  }\n}",
  "class A {\n  long f(int a) {\n    return (long) a * (long) a;\n  }\n}",
], [
  "class A {\n  int f(List<String> a) {\n    int ‸n = a.size();\n    return n + 1;\n  }\n}",
  "class A {\n  int f(List<String> a) {\n    return a.size() + 1;\n  }\n}",
]]);

refactorings("java", "extract_function", [[
  "class A {\n  static int f(int a) throws E {\n    int b;\n    «b = g(a);»\n    return b;\n  }\n}",
  "class A {\n  static int f(int a) throws E {\n    int b;\n    b = extracted(a);\n    return b;\n  }\n\n  private static int extracted(int a) throws E {\n    int b;\n    b = g(a);\n    return b;\n  }\n}",
], [
  "class A {\n  int f() {\n    «throw new E();»\n  }\n}",
  "refused: the compiler would no longer see that it never goes on",
]]);
