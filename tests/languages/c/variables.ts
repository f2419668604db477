import { refactorings } from "../../actions/refactoring.ts";

refactorings("c", "extract_variable", [
  [
    "void f(char *s) {\n  g(«s + 1», 2);\n}",
    "void f(char *s) {\n  __auto_type value = s + 1;\n  g(value, 2);\n}",
  ],
  [
    "void f(int n) {\n  g(«h(n)»);\n}",
    "void f(int n) {\n  __auto_type value = h(n);\n  g(value);\n}",
  ],
  [
    "#define TWICE(x) x + x\nvoid f() {\n  g(TWICE(«h()»));\n}",
    "refused: it may be an argument of a macro",
  ],
  ["void f() {\n  g(sizeof(«h()»));\n}", "refused: it is not evaluated as ordinary code there"],
  [
    "void f(int n) {\n  if (n) h();\n  else g(«n + 1»);\n}",
    "void f(int n) {\n  if (n) h();\n  else {\n    int value = n + 1;\n    g(value);\n  }\n}",
  ],
]);

refactorings("c", "inline_variable", [[
  "int f(int a) {\n  double ‸d = a;\n  return d / 2;\n}",
  "int f(int a) {\n  return (double)a / 2;\n}",
], [
  "int f(int *p) {\n  int ‸v = *p;\n  *p = 0;\n  return v;\n}",
  "refused: `*p = 0` may change what it reads",
], [
  "int f() {\n  static int ‸v = 1;\n  return v;\n}",
  "refused: its declaration does more than to name a value",
], [
  "int f() {\n  int ‸saved = errno;\n  close(1);\n  return saved;\n}",
  "refused: `close(1)` may change what it reads",
], [
  "int f(int a) {\n  int ‸b = a + 1;\n  return b * 2;\n}",
  "int f(int a) {\n  return (a + 1) * 2;\n}",
]]);

refactorings("c", "rename_local", [[
  "#define BUMP n++\nint f(int ‸n) {\n  BUMP;\n}",
  "refused: a macro's body has its name",
]]);

refactorings("c", "extract_function", [[
  "int f(int a, char *s) {\n  «int b = a + s[0];»\n  return b;\n}",
  "static int extracted(int a, char *s) {\n  int b = a + s[0];\n  return b;\n}\n\nint f(int a, char *s) {\n  int b = extracted(a, s);\n  return b;\n}",
], [
  "int f(int a) {\n  int *p = &a;\n  «a = 1;»\n  return *p;\n}",
  "refused: a pointer or a reference to `a` is taken",
], [
  "int f(int n) {\n  «n = f(n - 1);»\n  return n;\n}",
  "refused: it calls the function that it is in",
], [
  "void f() {\n  «char text[9];\n  char *p = text;»\n  g(p);\n}",
  "refused: a pointer may outlive a variable of the new function",
]]);
