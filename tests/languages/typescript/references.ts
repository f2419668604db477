import { references } from "../../support/analysis.ts";

references(
  "typescript",
  "function f(«=a»: T) { type a = 1; let b: typeof «a», c: (a: a) => void; «=a»! = 1; }",
);
