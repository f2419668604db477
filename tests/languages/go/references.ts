import { references } from "../../support/analysis.ts";

references(
  "go",
  "package p\ntype T struct{ a int }\nfunc f(«=a» int) { «=a», b := g(); if a := «a»; a > 0 {}; _ = T{a: «a»}; _ = []T{{a: 1}}; _ = map[int]int{«a»: 1}; h(&«&a»); «+a»++ }",
);
references("go", "package p\nfunc f(«=url» url.URL) { go func() { g(«^url») }() }");
references("go", "package p\nfunc f(«a» int) { _ = U{a: 1} }", "key");
references("go", "package p\nfunc f() («a» int) { return }", "bare");
