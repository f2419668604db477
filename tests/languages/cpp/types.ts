import { types } from "../../support/analysis.ts";

types(
  "cpp",
  "void f(const std::vector<std::string> &v) { for (auto &s : v) g(«s»); }",
  "string std::string",
);
types("cpp", "void f(const std::map<int, int> &m) { g(«m»); }", "map const std::map<int, int> &");
types("cpp", "void f(int n) { std::vector<int> v(n); g(«v»); }", "list std::vector<int>");
types(
  "cpp",
  "struct S { int n() const; };\nvoid f(std::unique_ptr<S> p) { g(«p->n()»); }",
  "integer int",
);
types("cpp", 'void f() { g(«"a"»); }', "pointer const char *");
