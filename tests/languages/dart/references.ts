import { references } from "../../support/analysis.ts";

references(
  "dart",
  "void f() { var «=a» = 1; g(a: «a», b.a); «+a»++; h(() => «^a»); i('$«a|format» ${«a»}'); «&a».b = 1; «=a» = 2; }",
);
references("dart", "void f(int «=a») { g(«a»); }\nvoid h() { g(a); }");
references("dart", "class A { void f({int «=a|keyword» = 1}) { g(«a»); } void h() { g(a); } }");
references("dart", "void f() { try {} catch («=e») { g(«e»); } finally { g(e); } }");
references("dart", "void f() { late var «a» = g(); }", "late");
references("dart", "void f() { var («a», b) = g(); }", "pattern");
