import { references } from "../../support/analysis.ts";

references(
  "cpp",
  "void f(int «=a») { auto g = [«^a|link»] { return «^a»; }; for (int a : «&a») n::a = a; h(«&a»); auto k = [a = «a»] { return a; }; }",
);
