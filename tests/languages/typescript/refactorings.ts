import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("toggle_arrow_body");
  refused(
    "typescript",
    "const add = (a: number[]): void ‸=> { a.push(1); };",
    "it would return a value, which its written type does not allow",
  );
  refused(
    "typescript",
    "const add = async (): Promise<void> ‸=> { await f(); };",
    "it would return a value, which its written type does not allow",
  );
}

{
  const { refused } = casesOf("toggle_ternary");
  refused(
    "typescript",
    'function f(ok: boolean) {\n  const m = ok ‸? "GET" : "POST";\n  send(m);\n}',
    "its literals would get a wider type",
  );
  refused(
    "typescript",
    "function f(ok: boolean) {\n  const n = ok ‸? a : b;\n  return () => n;\n}",
    "a nested function would not know its type",
  );
}

{
  const { gives } = casesOf("move_right");
  gives(
    "typescript",
    "interface A {\n  ‸a: 1; // one\n  b: 2;\n}",
    "interface A {\n  b: 2;\n  ‸a: 1; // one\n}",
  );
}

{
  const { gives } = casesOf("sort_items");
  gives(
    "typescript",
    "interface A ‸{\n  b: 1;\n  a?: 2;\n}",
    "interface A {\n  a?: 2;\n  b: 1;\n}",
  );
}

{
  const { refused } = casesOf("split_if");
  refused("typescript", "‸if (a || b as C && d) f();", "the grammar groups its operators wrongly");
}

refactorings("typescript", "extract_function", [
  [
    "function f() {\n  const fees = [5, 10];\n  «g(fees);»\n}",
    "function extracted(fees: number[]) {\n  g(fees);\n}\n\nfunction f() {\n  const fees = [5, 10];\n  extracted(fees);\n}",
  ],
  [
    'function f() {\n  const fees = [5, "a"];\n  «g(fees);»\n}',
    'function extracted(fees: any) {\n  g(fees);\n}\n\nfunction f() {\n  const fees = [5, "a"];\n  extracted(fees);\n}',
  ],
  [
    'function f() {\n  const names = ["a", `b`];\n  «g(names);»\n}',
    'function extracted(names: any) {\n  g(names);\n}\n\nfunction f() {\n  const names = ["a", `b`];\n  extracted(names);\n}',
  ],
  [
    "function f() {\n  const names = [\"a\", 'b'];\n  «g(names);»\n}",
    "function extracted(names: string[]) {\n  g(names);\n}\n\nfunction f() {\n  const names = [\"a\", 'b'];\n  extracted(names);\n}",
  ],
  [
    "function f() {\n  const fees = [\n    5,\n    -1.5,\n  ];\n  «g(fees);»\n}",
    "function extracted(fees: number[]) {\n  g(fees);\n}\n\nfunction f() {\n  const fees = [\n    5,\n    -1.5,\n  ];\n  extracted(fees);\n}",
  ],
  [
    "function f() {\n  const fees = [5, 10] as const;\n  «g(fees);»\n}",
    "function extracted(fees: any) {\n  g(fees);\n}\n\nfunction f() {\n  const fees = [5, 10] as const;\n  extracted(fees);\n}",
  ],
]);
