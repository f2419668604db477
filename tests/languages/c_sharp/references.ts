import { references } from "../../support/analysis.ts";

references(
  "cs",
  'class A { void F() { int «=a» = 1; G(a: «a», out «+a»); var b = new B { a = «a» }; var c = new { «a|field», x = «a» }; H(() => $"{«^a»}" + b.a); } }',
);
references("cs", "class A { void F(int «a») { G(nameof(a)); } }", "nameof");
references(
  "cs",
  "class A { void F() { G(from a in b group a by a.K into «=g» select «g».Key); } }",
);
