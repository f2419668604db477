import { references } from "../../support/analysis.ts";

references(
  "javascript",
  "function f() { g(«a»); { var «=a» = 1; } «+a»++; «&a».b = o.a; return { «a|field», b: () => «^a» }; }",
);
references(
  "javascript",
  "function f(«=a») { { g(a); let a; } [«=a»] = x; ({ «=a|field» } = x); try {} catch (a) { a; } `${«a»}`; <a b={«a»} />; }",
);
references("javascript", "function f(«a») { eval(s); }", "eval");
references("javascript", "function f(«a») { with (o) { a; } }", "with");
references("javascript", "function f(«a») { g(a, ; }", "syntax");
