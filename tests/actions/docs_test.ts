/** `deno test -A tests/actions/docs_test.ts -- --write` brings the page's table up to date. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { actionData } from "../../denops/sprig/actions/data.ts";
import { BUILT_IN } from "../../denops/sprig/actions/registry.ts";
import { splitjoinData } from "../../denops/sprig/actions/splitjoin/rules.ts";
import type { Language } from "../../denops/sprig/syntax/language.ts";
import { exists, ROOT } from "../../scripts/shell.ts";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";
import { workspaceFor } from "../support/engine.ts";
import { outcomeOf } from "./support.ts";

const PAGE = join(ROOT, "docs", "actions.md");
const TABLE = /(?<=<!-- generated -->\n\n)(\|.*\n)*/;

function has(language: Language, action: string): boolean {
  const { chain, nodes } = splitjoinData(language);
  if (action === "split" || action === "join") {
    return Object.keys(splitjoinData(language).nodes).length > 0;
  }
  if (action === "split_chain") return Object.keys(chain.links).length > 0;
  if (action === "toggle_tag") {
    return Object.entries(nodes).some(([type, settings]) =>
      settings && settings.preset === "element" && language.hasNodeType(type)
    );
  }
  const capture = new RegExp(`@${action}\\b`);
  return action in actionData(language).bindings ||
    language.files("sprig-actions.scm").some(({ text }) => capture.test(text));
}

Deno.test("the table of actions by language is what the data says", async () => {
  const { languages } = await workspaceFor();
  const names = [...Deno.readDirSync(join(ROOT, "queries"))].map(({ name }) => name).sort()
    .filter((name) => exists(join(ROOT, "queries", name, "sprig-actions.json")));
  const loaded = await Array.fromAsync(names, (name) => languages.forFiletype(name));
  const rows = [
    ["Action", ...names],
    ...BUILT_IN.filter(({ unlisted }) => !unlisted).map(({ name }) => [
      `\`${name}\``,
      ...loaded.map((language) => has(language!, name) ? "✓" : ""),
    ]),
  ];
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const table = rows.toSpliced(1, 0, widths.map((width) => "-".repeat(width)))
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |\n`).join("");
  const page = () => Deno.readTextFileSync(PAGE);
  if (Deno.args.includes("--write")) Deno.writeTextFileSync(PAGE, page().replace(TABLE, table));
  assert.equal(TABLE.exec(page())![0], table);
});

Deno.test("the TypeScript example works", async () => {
  const module = await Deno.makeTempFile({ suffix: ".ts" });
  try {
    await Deno.writeTextFile(module, example("actions.md", "// Wrap a call in print()"));
    const result = await outcomeOf("print", "python", "f(‸1)", { config: { module } });
    assert.equal(result, "print(‸f(1))");
  } finally {
    await Deno.remove(module);
  }
});

editorTest("the Lua example works", async (editor) => {
  await editor.lua(example("actions.md", "-- Swap two arguments"));
  await editor.open("a.py", "f(‸True, b)");
  await editor.burst("gs");
  await editor.expect("f(b, True)");
}, { editors: ["nvim"] });
