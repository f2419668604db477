/**
 * The same checks on every folder of queries/.
 * `deno test -A tests/languages/conformance_test.ts -- --write` brings the manual's table up to date.
 */

import assert from "node:assert/strict";
import { join } from "node:path";
import { formatTable } from "../../bench/measure.ts";
import { READERS } from "../../denops/sprig/app/language_readers.ts";
import { manifest } from "../../denops/sprig/grammars/manifest.ts";
import { exists, ROOT } from "../../scripts/shell.ts";
import { workspaceFor } from "../support/engine.ts";
import { captures, FEATURES, FOLDERS, has, templateCount } from "./features.ts";

const PAGE = join(ROOT, "docs", "languages.md");
const TABLE = /(?<=<!-- generated -->\n\n)(\|.*\n)*/;

/** Where each JSON file names node types. `*` stands for every value, and `#` for every key. */
const NODE_TYPES: Record<string, string[]> = {
  actions: ["bindings.*", "token_trees", "quotes_in.#", "braces.declarations", "braces.others"],
  facts: ["heredocs", "directives", "reflowed_strings"],
  locals: ["names", "parts.#"],
  operators: [
    "links",
    "bare_brackets",
    "overlong",
    "levels.*.prefix",
    "levels.*.infix",
    "levels.*.suffix",
  ],
  pitfalls: ["*.node", "*.parent", "*.inside", "*.child"],
  references: ["targets.#", "roots.#"],
  splitjoin: ["nodes.#"],
  syntax: ["bodies", "anchors", "comments", "strings", "interpolations"],
  words: ["keywords.*.inside", "keywords.*.not_in", "keywords.*.continues", "keywords.*.like"],
};

function valuesAt(data, [key, ...rest]: string[]): string[] {
  if (!data || key === undefined) return [data || []].flat();
  if (key === "#") return Object.keys(data);
  return (key === "*" ? Object.values(data) : [data[key]]).flatMap((each) => valuesAt(each, rest));
}

/** Those of the folder's own files, which also serve the languages that inherit them. */
async function unknownNodeTypes(name: string): Promise<string[]> {
  const served = FOLDERS.filter((each) => each === name || manifest[each].requires.includes(name));
  const all = await Array.fromAsync(served, (each) => languages.forFiletype(each));
  const isKnown = (type: string) =>
    type === "chain" ||
    all.some(({ grammar }) => [true, false].some((named) => grammar.idForNodeType(type, named)));
  return Object.entries(NODE_TYPES).flatMap(([file, paths]) => {
    const path = join(ROOT, "queries", name, `sprig-${file}.json`);
    const data = exists(path) ? JSON.parse(Deno.readTextFileSync(path)) : {};
    return paths.flatMap((keys) => valuesAt(data, keys.split(".")))
      // A selector of split and join can be more than a type, and so can an operator.
      .map((entry) => file === "operators" ? entry.split(" ")[0] : entry)
      .filter((type) => /^\w+$/.test(type) && !isKnown(type))
      .map((type) => `${file}: ${type}`);
  });
}

const messages: string[] = [];
const { languages } = await workspaceFor({ runtimepath: [], messages });

for (const name of FOLDERS) {
  Deno.test(`queries/${name} conforms`, async () => {
    assert(name in manifest, "it is not in the manifest");
    assert(exists(join(ROOT, "tests", "languages", name)), "it has no cases");
    const language = (await languages.forFiletype(name))!;
    const own = [...Deno.readDirSync(join(ROOT, "queries", name))].map((file) => file.name);
    // Compiling costs much the same for one pattern as for a hundred, so all go at once.
    const queries = own.filter((file) => file.endsWith(".scm"));
    language.queryFrom(queries.flatMap((file) => language.files(file)));
    for (const read of READERS) read(language);
    assert.deepEqual(messages.splice(0), []);
    assert.deepEqual(await unknownNodeTypes(name), []);

    if (!has(language, "postfix.json")) return;
    assert(templateCount(language) >= 20, "it has fewer than 20 templates");
    assert(has(language, "locals.scm"), "it has templates, but no locals");
    const roles = ["if", "then", "else", "not", "comparison", "block"];
    assert.deepEqual(roles.filter((role) => !captures(language, "roles", role)), []);
    const cases = [...Deno.readDirSync(join(ROOT, "tests", "languages", name))]
      .map((file) => Deno.readTextFileSync(join(ROOT, "tests", "languages", name, file.name)));
    const rule = Deno.readTextFileSync(join(ROOT, "denops/sprig/actions/rules/invert_if.json"));
    const isTried = rule.includes(`"${name}"`) || cases.join().includes("invert_if");
    assert(isTried, "no case tries `invert_if`");
  });
}

Deno.test("the table of features by language is what the folders hold", async () => {
  const rows: string[][] = [];
  for (const name of FOLDERS) {
    const language = (await languages.forFiletype(name))!;
    const cells = Object.values(FEATURES).map((feature) => feature(language));
    rows.push([name, ...cells.map((cell) => cell === true ? "✓" : cell ? String(cell) : "")]);
  }
  const table = formatTable([["Language", ...Object.keys(FEATURES)], ...rows]) + "\n";
  const page = () => Deno.readTextFileSync(PAGE);
  if (Deno.args.includes("--write")) Deno.writeTextFileSync(PAGE, page().replace(TABLE, table));
  assert.equal(TABLE.exec(page())![0], table);
});
