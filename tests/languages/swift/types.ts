import { types } from "../../support/analysis.ts";

types("swift", "func f(rows: [String]) { for row in rows { g(«row») } }", "string String");
types("swift", "func f(m: [String: [Int]]) { g(«m») }", "map [String: [Int]]");
types("swift", "class A { var n: Int?\n func f() { g(«self.n») } }", "integer Int?");
types(
  "swift",
  "func n() throws -> Double { 1 }\nfunc f() { let a = try n(); g(«a») }",
  "float Double",
);
types("swift", "func f(a: [Bool]) { g(1 + «a[0]») }", "boolean Bool");
