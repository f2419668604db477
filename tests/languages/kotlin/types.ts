import { types } from "../../support/analysis.ts";

types("kotlin", "fun f(rows: List<String>) { for (row in rows) { g(«row») } }", "string String");
types("kotlin", "fun f(m: Map<String, Int>) { g(«m.keys») }", "set Set<String>");
types("kotlin", "class A(val n: Int?) { fun f() { g(«this.n») } }", "integer Int?");
types("kotlin", "fun n(): Double = 1.0\nfun f() { val a = n(); g(«a») }", "float Double");
types("kotlin", "fun f() { val a = mutableListOf(1); g(«a») }", "list -");
types("kotlin", "fun f(vararg a: Int) { g(«a») }", "array -");
types("kotlin", "fun f(a: List<Int>) { g(!«a.isEmpty()») }", "boolean Boolean");
