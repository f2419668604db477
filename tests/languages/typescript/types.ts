import { types } from "../../support/analysis.ts";

types(
  "typescript",
  "function f(ages: Map<string, number[]>) { «ages»; }",
  "map Map<string, number[]>",
);
types(
  "typescript",
  "function f(m: Map<string, number[]>) { for (const [k, v] of m) «v[0]»; }",
  "number number",
);
types("typescript", "function f(a: string | number[]) { «a»; }", "- string | number[]");
types("typescript", 'function f(a: Row["id"]) { «a»; }', '- Row["id"]');
types("typescript", "function f(a: Set<T> | undefined) { «a»; }", "set Set<T> | undefined");
types("typescript", "function f(a: () => string[]) { «a()»; }", "array string[]");
types(
  "typescript",
  "async function f() { «await g()»; }\ntype Ids = number[];\nfunction g(): Promise<Ids> {}",
  "array Ids",
);
types("typescript", "class Map {}\nconst a = new Map();\n«a»;", "- Map");
types(
  "typescript",
  'const a = new Map<string, boolean>();\n«a.get("")»;',
  "boolean boolean | undefined",
);
types(
  "typescript",
  "interface P { tags: string[]; in: { tags: number } }\nfunction f({ tags }: P) { «tags»; }",
  "array string[]",
);
types(
  "typescript",
  "class A { n: string[]; constructor(private s: Set<A>) { this.n = g(); } f() { «this.n»; } }",
  "array string[]",
);
types("typescript", "class A { get n(): number {} f() { «this.n»; } }", "number number");
types("typescript", 'const a = "";\nfunction f() { g((a) => «a»); }', "- -");
types("typescript", 'const a: unknown = "";\n«a»;', "- unknown");
