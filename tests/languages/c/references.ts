import { references } from "../../support/analysis.ts";

references(
  "c",
  "void f(int «=a») { struct a s; { int a = sizeof a; } s.a = «+a»++; g(&«&a»); int h(int a); }",
);
references("c", "#define M (a + 1)\nint f(int «a») { return M; }", "macro");
references("c", "#define m(x) #x\nvoid f(int «a») { m(a); }", "macro");
