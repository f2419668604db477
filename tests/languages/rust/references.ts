import { references } from "../../support/analysis.ts";

references(
  "rust",
  'fn f(«=a»: i32) { println!("{«a|format»} {{a}} {}", «a» + s.a); let s = S { «a|field» }; if let Some(a) = «a» { a } else { «a» }; let S { a } = g(«a»); a; }',
);
references("rust", "fn f() { match x { A(«=a») | B(«=a») if «a» > 0 => «a», _ => a }; }");
references("rust", "fn f() { let mut «=a» = 1; «+a» += 1; g(&mut «&a», || «^a»); fn h() { a } }");
references("rust", "fn f(«a»: i32) { m!(a); }", "macro");
references("rust", 'fn f(«a»: i32) { println!("{}", "{a}"); }', "format");
