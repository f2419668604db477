import { references } from "../../support/analysis.ts";

references(
  "swift",
  'func f() { var «=a» = 1; g(a: «a», b.a, .a); «+a» += 1; h { «^a» }; i("\\(«a»)", &«&a»); x = !«&a».next() }',
);
references("swift", "func f(to «=a»: Int?) { if let a = «a» { g(a) } else { g(«a») } }");
references("swift", "func f(«=a|keyword»: Int?) { guard let a = «a» else { return }; g(a) }");
references("swift", "func f() { let «a» = g(); if let a { h(a) } }", "unwraps");
references("swift", "func f() { let «a» = g(); h { [a] in a } }", "capture list");
references("swift", "func f() { lazy var «a» = g() }", "stored");
