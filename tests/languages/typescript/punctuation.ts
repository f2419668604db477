import { punctuation } from "../../punctuation/cases.ts";

punctuation("typescript", {
  enter: [
    "a();\ninterface A {\n  b: string«;»‸\n}",
    "type A = B<\n  C«,»‸\n  D\n>",
    "enum A {\n  B«,»‸\n  C\n}",
    "export let a«:»‸\n  | B\n  | C",
    "type A = B<\nC«,»‸\nD\n>",
    "interface A\n  extends B«,»‸\n    C,\n    D {}",
    "interface A {\n  b?: Hook<C, D«,»‸\n    E>\n}",
    "interface A {\n  readonly b?«:»‸\n    | C\n    | D\n}",
    "a();\ninterface A {\n  (): B«;»‸\n  <\n    C,\n  >(): D;\n}",
    "type A = Readonly<{\n  b?: C«;»‸\n  d?: E;\n  f?: G;\n}>;",
    "a();\nconst b = c<\n  D«,»‸\n  E\n>(f);",
    "type A = Omit<\n  B«,»‸\n  | 'c'\n  | 'd'\n>;",
    "import a from 'a'\ninterface B {\n  c: D;\n  e: F;\n}\ntype G = H‸\n",
    "function f() {\n  return (\n    a: B«,»‸\n    c: D\n  ) => 1\n}",
    "a();\nfunction f() {\n  do {\n  } while (a)«;»‸\n}",
  ],
  keys: [["‸", "class A { b = 1", "class A { b = 1"]],
  space: [
    "let a« =»‸",
    "type A« =»‸",
    "interface A {\n  b«:»‸\n}",
    "interface A {\n  b?«:»‸\n}",
    "class A {\n  private b«:»‸\n}",
    "class A {\n  private‸\n}",
    "function f(a«:»‸) {}",
    "function f(a«:»‸",
    "f(a‸)",
    "let a: number‸",
    "interface A‸",
  ],
  spaceAfterType: ["let a: number« =»‸", "class A {\n  b: C« =»‸\n}", "interface A {\n  b: C‸\n}"],
  finish: [["function f‸<T>", "function f<T>() {\n    ‸\n}"], [
    "interface A‸",
    "interface A {\n    ‸\n}",
  ], [
    "const a = 1;\nconst f = (x: number) => {\n  return x‸\n}\n",
    "const a = 1;\nconst f = (x: number) => {\n  return x;‸\n};\n",
  ]],
});
