import { types } from "../../support/analysis.ts";

types("scala", "def f(rows: List[String]) = for (row <- rows) g(«row»)", "string String");
types("scala", 'def f(m: Map[String, Int]) = g(«m.get("a")»)', "option Option[Int]");
types("scala", "class A(n: Int) { def f = g(«this.n») }", "integer Int");
types("scala", "def n(): Double = 1\ndef f = { val a = n(); g(«a») }", "float Double");
