import assert from "node:assert/strict";
import { factsOf } from "../../denops/sprig/analysis/facts.ts";
import { splitName } from "../../denops/sprig/text/words.ts";
import { casesOf } from "../actions/support.ts";
import { postfix } from "../postfix/support.ts";
import { at } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

const styled = (style) => ({ config: { style } });

Deno.test("style overrides the vote, and a filetype's overrides the default's", async () => {
  const setup = styled({ default: { semicolons: false }, typescript: { semicolons: true } });
  await postfix("typescript", "a.return‸", "return a;‸", setup);
  await postfix("javascript", "f();\na.return‸", "f();\nreturn a‸", setup);
  await postfix("c", "void f() {\na.return‸\n}", "void f() {\nreturn a;‸\n}", setup);
});

const braces = casesOf("toggle_braces");
braces.gives(
  "java",
  "‸if (a) b();",
  "if (a)\n{\n  b();\n}",
  styled({ java: { braces: "own_line" } }),
);
braces.gives(
  "java",
  "try\n{\n} finally {}\n‸if (a) b();",
  "try\n{\n} finally {}\nif (a)\n{\n  b();\n}",
);
casesOf("toggle_template_string")
  .gives("javascript", "a = ‸`b`", "a = 'b'", styled({ default: { quotes: "single" } }));

Deno.test("the features' own files can set facts", async () => {
  using work = scratch({
    "queries/go/sprig-postfix.json": '{ "extends": true, "case": "snake", "reserved": "row" }',
    "queries/go/sprig-actions.json": '{ "extends": true, "reserved": "mine" }',
  });
  const facts = await at("go", "‸", ({ tree }) => factsOf(tree.language), {
    runtimepath: [work.at("")],
  });
  assert.deepEqual([facts.case, facts.builtins, facts.reserved], ["snake", "row", "mine"]);
  assert.equal(facts.terminator, "");
});

Deno.test("a name falls into words", () => {
  assert.deepEqual(splitName("parseHTMLTags"), ["parse", "HTML", "Tags"]);
  assert.deepEqual(splitName("userIDs_utf8"), ["user", "IDs", "utf8"]);
  assert.deepEqual(splitName("MAX_X86ABI"), ["MAX", "X86ABI"]);
});
