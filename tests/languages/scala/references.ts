import { references } from "../../support/analysis.ts";

references(
  "scala",
  'def f = { var «=a» = 1; g(a = «a», b.a); «+a» += 1 + 2; h(x => «^a»); i(s"$«a|format» ${«a»}"); «=a» = 2 }',
);
references(
  "scala",
  "def f(«=a|keyword»: Int) = { for (a <- «^a») g(a); «a» match { case a => a } }",
);
references("scala", "def f = { g { «=a» =>\n h(«a»)\n h(«a»)\n }\n a }");
references("scala", "def f = { lazy val «a» = g() }", "lazy");
references("scala", "def f = { val «a» = 1; b match { case `a` => 1 } }", "backquotes");
