import { refactorings } from "../../actions/refactoring.ts";

refactorings("typescript", "extract_variable", [[
  "f(«(x) => x»);",
  "refused: its type comes from where it stands",
]]);

refactorings("typescript", "inline_variable", [[
  "function f() {\n  const ‸xs: number[] = [];\n  return xs;\n}",
  "refused: its value needs the type of `xs`",
]]);

refactorings("typescript", "extract_function", [[
  "function f(a: number, b) {\n  «log(a, b);»\n}",
  "function extracted(a: number, b: any) {\n  log(a, b);\n}\n\nfunction f(a: number, b) {\n  extracted(a, b);\n}",
], [
  'declare module "m" {\n  «const a: number;»\n}',
  "refused: only statements that run can become a function",
], [
  "declare global {\n  «var a: number;»\n}",
  "refused: only statements that run can become a function",
], [
  "declare namespace N {\n  «const a: number;»\n}",
  "refused: only statements that run can become a function",
], [
  "«interface A {}»\nf();",
  "refused: `interface A {}` would mean something else in another function",
]]);
