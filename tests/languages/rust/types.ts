import { types } from "../../support/analysis.ts";

types("rust", "fn f(user: Option<i32>) { «user»; }", "option Option<i32>");
types("rust", "fn f(a: &str) { let a = a.len(); «a»; }", "integer usize");
types(
  "rust",
  "struct C { v: Vec<String> }\nimpl C { fn f(&self) { for s in &self.v { «s»; } } }",
  "string &String",
);
types(
  "rust",
  "struct C;\nimpl C { fn new() -> io::Result<Self> {} fn n(&self) -> bool {} }\nfn f() { «C::new()?.n()»; }",
  "boolean bool",
);
types("rust", "fn f(a: Option<f32>) { if let Some(a) = a { «a»; } }", "float f32");
types("rust", "fn f() { let v = Vec::new(); «&v»; }", "array -");
types("rust", "fn f(a: u8) { match g() { Some(a) => «a», } }", "- -");
