import { chain, RESHAPE, toggle } from "../../splitjoin/support.ts";

toggle.toggles("java", "enum ‸A { B, C }", "enum A {\n  B,\n  C,\n}");

toggle.toggles("java", "enum ‸A { B, C; int d; }", "enum A {\n  B,\n  C;\n  int d;\n}");

chain.gives("java", "int x = ‸a.b().c();", "int x = a\n  .b()\n  .c();");

// What the cursor is on
toggle.toggles("java", "class A { int b = c ‸? d : e; }", "class A { int b = c\n  ? d\n  : e; }");
toggle.toggles(
  "java",
  "class A {\n  @B\n  ‸public void f() {\n    c();\n  }\n}",
  "class A {\n  @B\n  public void f() { c(); }\n}",
);

// With `reshape`
toggle.toggles(
  "java",
  "class A { B c = d ‸-> d + 1; }",
  "class A { B c = d -> {\n  return d + 1;\n}; }",
  RESHAPE,
);
