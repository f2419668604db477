/** `deno test -A tests/actions/docs_test.ts -- --write` brings the page's table up to date. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { formatTable } from "../../bench/measure.ts";
import { actionData } from "../../denops/sprig/actions/data.ts";
import { BUILT_IN } from "../../denops/sprig/actions/registry.ts";
import { variableRules } from "../../denops/sprig/analysis/variables.ts";
import { splitjoinData } from "../../denops/sprig/splitjoin/rules.ts";
import type { Language } from "../../denops/sprig/syntax/language.ts";
import { exists, ROOT } from "../../scripts/shell.ts";
import { captures } from "../languages/features.ts";
import { example } from "../support/docs.ts";
import { editorTest } from "../support/editor.ts";
import { workspaceFor } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";
import { outcomeOf } from "./support.ts";

const PAGE = join(ROOT, "docs", "actions.md");
const TABLE = /(?<=<!-- generated -->\n\n)(\|.*\n)*/;

/** The data that an action needs beside its roles. */
const NEEDS = {
  toggle_ternary: (data) => data.ternary.form,
  toggle_switch: (data) => data.switch.form,
  toggle_compound: (data) => data.compound.length,
  toggle_interpolation: (data) => data.interpolation ?? false,
  debug_print: (data) => data.debug_print.length,
  de_morgan: (_, language) => captures(language, "roles", "and"),
  extract_function: (_, language) => Object.keys(variableRules(language).functions).length,
  inline_variable: (_, language) => variableRules(language).declaration,
  rename_local: (_, language) => variableRules(language).declaration,
  ...Object.fromEntries(
    ["guard_clause", "remove_else", "merge_if", "split_if"]
      .map((name) => [name, (data) => data.forms.if]),
  ),
};

/** The languages that lack the construct which an action is about. */
const DOES_NOT_APPLY = {
  toggle_arrow_body: "c, cpp, go, lua, zig",
  toggle_braces: "elixir, go, lua, python, ruby, swift",
  toggle_compound: "elixir, lua",
  toggle_interpolation: "c, cpp, go, java, lua, zig",
  toggle_switch: "lua",
  toggle_ternary: "go, lua",
};

function has(language: Language, action: string): boolean {
  const { chain, nodes } = splitjoinData(language);
  if (action === "split" || action === "join") return Object.keys(nodes).length > 0;
  if (action === "split_chain") return Object.keys(chain.links).length > 0;
  if (action === "toggle_tag") {
    return Object.entries(nodes).some(([type, settings]) =>
      settings && settings.preset === "element" && language.hasNodeType(type)
    );
  }
  const { match = [], languages } = BUILT_IN.find(({ name }) => name === action);
  if (languages) return languages.includes(language.name);
  const roles = language.files("sprig-roles.scm").map(({ text }) => text).join();
  if (match.includes("@items")) return Object.keys(nodes).length > 0;
  if (match.some((role) => new RegExp(`${role}\\b`).test(roles))) {
    return Boolean(NEEDS[action]?.(actionData(language), language) ?? true);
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
  const listed = BUILT_IN.filter(({ unlisted }) => !unlisted).map(({ name }) => name).sort();
  const groups = Map.groupBy(
    listed,
    (action) => names.filter((_, at) => has(loaded[at], action)).join(", "),
  );
  const rows = [
    ["Actions", "Languages", "Does not apply: no such construct"],
    ...[...groups].map((
      [all, actions],
    ) => [actions.map((name) => `\`${name}\``).join(", "), all, DOES_NOT_APPLY[actions[0]] ?? ""]),
  ];
  for (const [action, all] of Object.entries(DOES_NOT_APPLY)) {
    for (const name of all.split(", ")) assert(!has(loaded[names.indexOf(name)], action), name);
  }
  const table = formatTable(rows) + "\n";
  const page = () => Deno.readTextFileSync(PAGE);
  if (Deno.args.includes("--write")) Deno.writeTextFileSync(PAGE, page().replace(TABLE, table));
  assert.equal(TABLE.exec(page())![0], table);
});

Deno.test("the TypeScript example works", async () => {
  using work = scratch({ "sprig.ts": example("writing-actions.md", "// Wrap a call in print()") });
  const config = { module: work.at("sprig.ts") };
  assert.equal(await outcomeOf("print", "python", "f(‸1)", { config }), "print(‸f(1))");
});

editorTest("the Lua example works", async (editor) => {
  await editor.lua(example("writing-actions.md", "-- Swap two arguments"));
  await editor.open("a.py", "f(‸True, b)");
  await editor.burst("gs");
  await editor.expect("f(b, True)");
}, { editors: ["nvim"] });

editorTest("the example of a rule works", async (editor) => {
  await editor.lua(example("writing-actions.md", "-- Flip a comparison"));
  await editor.open("a.py", "x = ‸a < b + 1");
  await editor.burst("gs");
  await editor.expect("x = b + 1 > a");
}, { editors: ["nvim"] });
