import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("guard_clause");
  refused("c", "int main() {\n  ‸if (a) {\n    g();\n  }\n}", "the function must give a value");
}

{
  const { gives } = casesOf("split_if");
  gives(
    "c",
    "void f() {\n  ‸if (a && (b || c)) g();\n}",
    "void f() {\n  if (a) {\n    if (b || c) {\n      g();\n    }\n  }\n}",
  );
}

{
  const { refused } = casesOf("flip_operands");
  refused(
    "c",
    "#define N a | b\nint x = N ‸< c;",
    "the macro N has an operator outside parentheses",
  );
}

{
  const { refused } = casesOf("remove_parentheses");
  refused("c", "#define SQ(x) x * x\nint y = SQ(‸(a + b));", "a macro may need them");
  refused("c", "int n = sizeof‸(word);", "the code would be read differently without them");
}

{
  const { gives } = casesOf("move_left");
  gives("c", "int a, ‸*b;", "int ‸*b, a;");
}

{
  const { gives } = casesOf("sort_items");
  gives("c", "‸#include <b.h>\n#include <a.h>\nint x;", "#include <a.h>\n#include <b.h>\nint x;");
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "c",
    "void f(int x) {\n  ‸switch (x) {\n  case A:\n    a();\n    break;\n  default:\n    b();\n  }\n}",
    "void f(int x) {\n  if (x == A) {\n    a();\n  } else {\n    b();\n  }\n}",
  );
  refused(
    "c",
    "void f(double x) {\n  ‸if (x == 1) a();\n  else if (x == 2) b();\n}",
    "the type of `x` may not suit both forms",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "c",
    "void f() {\n  int ‸x = 1;\n}",
    'void f() {\n  int x = 1;\n  printf("x: %d\\n", x); // sprig:debug\n}',
  );
  gives(
    "c",
    "void f(char *s) {\n  g(‸s);\n}",
    'void f(char *s) {\n  printf("s: %s\\n", s); // sprig:debug\n  g(s);\n}',
  );
}

{
  const { gives, refused } = casesOf("toggle_braces");
  refused(
    "c",
    "#define swap(a, b) t = a; \\\n  a = b; b = t\nvoid f() {\n  ‸if (x) { swap(x, y); }\n}",
    "a macro may stand for several statements",
  );
  refused(
    "c",
    "#define two() a(); b()\n#define both() two()\nvoid f() {\n  ‸if (x) both();\n}",
    "a macro may stand for several statements",
  );
  gives(
    "c",
    "#define swap(a, b) do { t = a; a = b; } while (0)\nvoid f() {\n  ‸if (x) { swap(x, y); }\n}",
    "#define swap(a, b) do { t = a; a = b; } while (0)\nvoid f() {\n  if (x) swap(x, y);\n}",
  );
}

{
  const { gives } = casesOf("move_right");
  gives("c", "struct a {\n  ‸int x;\n  char y;\n};", "struct a {\n  char y;\n  ‸int x;\n};");
}

{
  const { gives } = casesOf("toggle_compound");
  gives("c", "void f() { *p ‸*= a + b; }", "void f() { *p = *p * (a + b); }");
}

refactorings("c", "extract_variable", [
  [
    "int f(int a) {\n  return 2 * («a + 1»);\n}",
    "int f(int a) {\n  int value = a + 1;\n  return 2 * value;\n}",
  ],
  [
    "int f(int a) {\n  return 2 * «(a + 1)»;\n}",
    "int f(int a) {\n  int value = a + 1;\n  return 2 * value;\n}",
  ],
  [
    "int f(int a) {\n  return 2 * (a ‸+ 1);\n}",
    "int f(int a) {\n  int value = a + 1;\n  return 2 * value;\n}",
  ],
  [
    "int f(int a) {\n  if («a + 1») g();\n}",
    "int f(int a) {\n  int value = a + 1;\n  if (value) g();\n}",
  ],
  [
    "int f(int a) {\n  return(«a + 1»);\n}",
    "int f(int a) {\n  int value = a + 1;\n  return(value);\n}",
  ],
]);
