import { types } from "../../support/analysis.ts";

types(
  "cs",
  'class A { Dictionary<string, int[]> M { get; } void F() { G(«this.M["a"]»); } }',
  "array int[]",
);
types("cs", "class A { void F(bool? a) { G(«a»); } }", "option bool?");
types(
  "cs",
  "class A { async Task<List<string>> H() {} async void F() { foreach (var s in await H()) G(«s»); } }",
  "string string",
);
