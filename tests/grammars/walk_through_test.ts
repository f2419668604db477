import assert from "node:assert/strict";
import { ROOT } from "../../scripts/shell.ts";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";

const PAGE = Deno.readTextFileSync(`${ROOT}/docs/adding-a-language.md`);
const inMain = (body: string) => `function main(uint count) {\n    ${body}\n}`;

editorTest("the page on adding a language gives Solidity its features", async (editor) => {
  for (
    const [, path, text] of PAGE.matchAll(/`(queries\/solidity\/\S+)`:\n\n```\w+\n([^]*?)```/g)
  ) {
    await editor.write(`mine/${path}`, text);
  }
  const vimrc = await editor.write(
    "mine.vim",
    example("adding-a-language.md", `" Solidity's grammar`),
  );
  await editor.command("let &runtimepath .= ',' . getcwd() . '/mine'", `source ${vimrc}`);

  await editor.open("a.sol", inMain("read‸y"));
  await editor.type("a.if");
  await editor.accept("if");
  await editor.expect(inMain("if (ready) {\n        ‸\n    }"));

  await editor.open("a.sol", inMain("x = [‸true, 2];"));
  await editor.burst(":Sprig action toggle_boolean<CR>");
  await editor.expect(inMain("x = [false, 2];"));
  await editor.burst(":Sprig split<CR>");
  await editor.expect(inMain("x = [\n        false,\n        2,\n    ];"));

  await editor.open("a.sol", inMain("show(co);"));
  const { items } = await editor.request("complete", { cursor: [1, 11] });
  assert.equal(items.find(({ label }) => label === "count").source, "symbols");

  await editor.command("Sprig health");
  assert.match(await editor.text(), /solidity: bundled/);
  assert.doesNotMatch(await editor.text(), /queries\/solidity/);
  assert.deepEqual(await editor.messages(), []);
}, { editors: ["vim"], env: { SPRIG_GRAMMAR_DIR: "grammars" } });
