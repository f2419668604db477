import { types } from "../../support/analysis.ts";

types(
  "go",
  "package p\nfunc f(m map[string][]int) { for _, v := range m { g(«v») } }",
  "array []int",
);
types(
  "go",
  "package p\nfunc f() { a, b, err := g(); h(«b») }\nfunc g() (a, b float64, err error) {}",
  "float float64",
);
types(
  "go",
  "package p\nfunc (s *S) f() { g(«s.names») }\ntype Names []string\ntype S struct { a, names Names }",
  "array Names",
);
types("go", "package p\nfunc f(c <-chan bool) { g(«<-c») }", "boolean bool");
types("go", "package p\nfunc f() { m := make(map[int]T); g(«m») }", "map map[int]T");
types(
  "go",
  "package p\ntype S struct{}\nfunc (s S) N() (n int) {}\nfunc f() { s := &S{}; g(«s.N()») }",
  "integer int",
);
types("go", 'package p\nfunc f(a ...string) { a := len(a) ; g(«"x"») }', "string string");
types("go", 'package p\nimport "fmt"\nfunc f() { «fmt».Print() }', "- -");
