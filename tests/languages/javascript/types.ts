import { types } from "../../support/analysis.ts";

types("javascript", 'const a = "x".split("");\n«a»;', "array string[]");
types("javascript", 'let a = "";\n«a»;\na = [];', "- -");
types("javascript", "async function g() {}\n«g()»;", "promise -");
types(
  "javascript",
  "class A { constructor() { this.seen = new Set(); } f() { «this.seen»; } }",
  "set Set",
);
types("javascript", "class A { n = 1; f() { g(function () { «this.n»; }); } }", "- -");
