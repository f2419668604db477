import { refactorings } from "../../actions/refactoring.ts";

refactorings("cpp", "extract_variable", [[
  "void f(std::vector<T> v) {\n  g(«v.front()»);\n}",
  "void f(std::vector<T> v) {\n  auto&& front = v.front();\n  g(front);\n}",
], [
  "void f(int a) {\n  g(«a + 1»);\n}",
  "void f(int a) {\n  auto value = a + 1;\n  g(value);\n}",
]]);

refactorings("cpp", "extract_function", [[
  'void f(std::string s, int n) {\n  «s.append("a");\n  n += 1;»\n  g(s, n);\n}',
  'static void extracted(std::string& s, int& n) {\n  s.append("a");\n  n += 1;\n}\n\nvoid f(std::string s, int n) {\n  extracted(s, n);\n  g(s, n);\n}',
], ["void A::f() {\n  «g();»\n}", "refused: a new method would have to be declared in its class"]]);

refactorings("cpp", "inline_variable", [[
  "int f(std::vector<int> v) {\n  auto ‸n = v.size();\n  return g(n);\n}",
  "int f(std::vector<int> v) {\n  return g(v.size());\n}",
]]);
