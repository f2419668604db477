/** Where the refactorings are listed, and under what titles. */

import assert from "node:assert/strict";
import { listOffers } from "../../denops/sprig/actions/offers.ts";
import { editorTest } from "../support/editor.ts";
import { at, MARK } from "../support/engine.ts";
import { casesOf } from "./support.ts";

const titleOf = (name, text) =>
  at(
    "javascript",
    text,
    async (place) => (await listOffers(place)).find(({ action }) => action.name === name)?.title,
  );

// Each is listed at ‸ and not at ¦.
for (
  const [name, text, title] of [
    ["guard_clause", "for (;;) { ‸if (¦a) { f(); } }", "Turn `if` into an early `continue`"],
    ["remove_else", "for (;;) { if (a) break; ‸else ¦f(); }", "Remove `else` after a jump"],
    ["merge_if", "‸if (a) if (b) ¦f();", "Merge nested `if`s"],
    ["split_if", "if (¦a ‸&& b) f();", "Split `if` before `b`"],
    ["flip_operands", "x = ¦a ‸< b;", "Flip `a` and `b`"],
    ["de_morgan", "x = ‸!(¦a && b);", "Apply De Morgan's law to `!(a && b)`"],
    ["toggle_compound", "¦x ‸+= 1;", "Expand `+=` for `x`"],
    ["remove_parentheses", "x = ‸(¦a);", "Remove the parentheses around `a`"],
    ["move_right", "f(¦a‸, b);", "Move `a` right"],
    ["sort_items", "x = ‸{ ¦b: 1, a: 2 };", "Sort 2 keys"],
    ["toggle_interpolation", "x = ¦a ‸+ 'b';", "Turn `a + 'b'` into one string"],
    [
      "toggle_switch",
      "‸if (x === 1) ¦f(); else if (x === 2) g();",
      "Turn `if`s into `switch` on `x`",
    ],
    ["toggle_function", "‸function f() { ¦g(); }", "Turn `f` into an arrow function"],
    ["unwrap", "‸try { ¦f(); } catch {}", "Unwrap `try`, and delete its other branches"],
    ["debug_print", "let ‸x = ¦y;", "Print `x` for debugging"],
  ]
) {
  Deno.test(`${name} is listed only where it belongs`, async () => {
    assert.equal(await titleOf(name, text.replace("¦", "")), title);
    assert.equal(await titleOf(name, text.replace(MARK, "").replace("¦", MARK)), undefined);
  });
}

Deno.test("in a long function, a clash far below is seen", async () => {
  const text = "function f() {\n  ‸if (a) {\n    return;\n  } else {\n    let x;\n  }\n" +
    "  g();\n".repeat(200) + "  g(x);\n" + "  g();\n".repeat(200) + "}";
  assert.equal(await titleOf("remove_else", text), undefined);
  assert(await titleOf("remove_else", text.replace("g(x)", "g(y)")));
});

casesOf("clear_debug_prints")
  .gives("lua", 'print("a:", a) -- sprig:debug\n‸f() -- sprig:debug', "f() -- sprig:debug");
casesOf("clear_debug_prints").refused("lua", "‸f()", "no debug prints");

editorTest("`.` moves an item further", async (editor) => {
  await editor.open("a.py", "f(‸a, bb, ccc)");
  await editor.burst(":Sprig action move_right\r");
  await editor.expect("f(bb, ‸a, ccc)");
  await editor.burst(".");
  await editor.expect("f(bb, ccc, ‸a)");
});
