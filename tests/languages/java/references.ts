import { references } from "../../support/analysis.ts";

references(
  "java",
  "class A { int a; void f() { g(a); int «=a» = 1; «+a» += this.a + a(); a: for (;;) break a; r(() -> «^a»); } }",
);
references(
  "java",
  "class A { int[] «=a»; void f() { for (int a : «^a») g(a); try (var a = g()) {} finally { g(«^a»); } } }",
);
references("java", "class A { void f() { if (o instanceof B «b») g(b); } }", "flow");
