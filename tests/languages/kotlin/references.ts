import { references } from "../../support/analysis.ts";

references(
  "kotlin",
  'fun f() { var «=a» = 1; g(a = «a», b.a); «+a»++; h { «^a» }; i("$«a|format» ${«a»} a") }',
);
references("kotlin", "fun f(«=a|keyword»: Int) { val a = «a» + 1; g(a) }");
references("kotlin", "fun f() { for («=a» in a) { g(«a») }; g(a) }");
references("kotlin", "fun f() { do { val «=a» = 1 } while («a» > 0) }");
references("kotlin", "fun f() { val «size» = 1; size() }", "function");
references("kotlin", "fun f() { val «a» by lazy { 1 } }", "delegate");
references("kotlin", "fun f() { val «a»: T.() -> Unit = g(); b.a() }", "member");
