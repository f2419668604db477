/** `deno test -A tests/actions/docs_test.ts -- --write` brings the page's table up to date. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { formatTable } from "../../bench/measure.ts";
import { actionData } from "../../denops/sprig/actions/data.ts";
import { BUILT_IN } from "../../denops/sprig/actions/registry.ts";
import { splitjoinData } from "../../denops/sprig/splitjoin/rules.ts";
import type { Language } from "../../denops/sprig/syntax/language.ts";
import { exists, ROOT } from "../../scripts/shell.ts";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";
import { workspaceFor } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";
import { outcomeOf } from "./support.ts";

const PAGE = join(ROOT, "docs", "actions.md");
const TABLE = /(?<=<!-- generated -->\n\n)(\|.*\n)*/;

function has(language: Language, action: string): boolean {
  const { chain, nodes } = splitjoinData(language);
  if (action === "split" || action === "join") return Object.keys(nodes).length > 0;
  if (action === "split_chain") return Object.keys(chain.links).length > 0;
  if (action === "toggle_tag") {
    return Object.entries(nodes).some(([type, settings]) =>
      settings && settings.preset === "element" && language.hasNodeType(type)
    );
  }
  const { match = [] } = BUILT_IN.find(({ name }) => name === action);
  const roles = language.files("sprig-roles.scm").map(({ text }) => text).join();
  if (match.some((role) => new RegExp(`${role}\\b`).test(roles))) {
    return action !== "toggle_ternary" || actionData(language).ternary.form !== "";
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
  const table = formatTable(rows) + "\n";
  const page = () => Deno.readTextFileSync(PAGE);
  if (Deno.args.includes("--write")) Deno.writeTextFileSync(PAGE, page().replace(TABLE, table));
  assert.equal(TABLE.exec(page())![0], table);
});

Deno.test("the TypeScript example works", async () => {
  using work = scratch({ "sprig.ts": example("actions.md", "// Wrap a call in print()") });
  const config = { module: work.at("sprig.ts") };
  assert.equal(await outcomeOf("print", "python", "f(‸1)", { config }), "print(‸f(1))");
});

editorTest("the Lua example works", async (editor) => {
  await editor.lua(example("actions.md", "-- Swap two arguments"));
  await editor.open("a.py", "f(‸True, b)");
  await editor.burst("gs");
  await editor.expect("f(b, True)");
}, { editors: ["nvim"] });

editorTest("the example of a rule works", async (editor) => {
  await editor.lua(example("actions.md", "-- Flip a comparison"));
  await editor.open("a.py", "x = ‸a < b + 1");
  await editor.burst("gs");
  await editor.expect("x = b + 1 > a");
}, { editors: ["nvim"] });
