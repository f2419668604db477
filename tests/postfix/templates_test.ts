import assert from "node:assert/strict";
import { join } from "node:path";
import { exists, ROOT } from "../../scripts/shell.ts";
import { at, MARK } from "../support/engine.ts";
import { type Example, examples, PAGE, withTables } from "./reference.ts";
import { SAMPLES } from "./samples.ts";

const EVERYWHERE = "if else not while for fori forr var return par arg null nn len log";
const SCRIPT =
  "throw try await switch const let forof forin foreach new typeof warn error undefined";
const REQUIRED: Record<string, string> = {
  c: "cast switch",
  cpp: "throw try await cast switch be mv fwd val uu dt sc fd fn",
  c_sharp: "throw try await cast switch",
  go: "throw cast switch iferr range append keys last print",
  java: "throw try cast switch sout new stream assert instanceof opt",
  javascript: SCRIPT,
  typescript: `${SCRIPT} cast`,
  tsx: `${SCRIPT} cast`,
  lua: "throw try",
  php: "throw try cast switch",
  python: "throw try await cast switch ifn ifnn print enum with raise main",
  ruby: "throw try cast switch",
  rust: "throw try await cast switch let letm ifl lete match ref refm deref box some ok err arc " +
    "rc dbg unsafe format println",
};

const all: Record<string, Example[]> = {};
const examplesOf = async (filetype: string) => all[filetype] ??= await examples(filetype);

for (const filetype of Object.keys(SAMPLES)) {
  Deno.test(`every ${filetype} template expands to code that parses`, async () => {
    const found = await examplesOf(filetype);
    const names = found.map(({ name }) => name);
    const required = REQUIRED[filetype] ? `${EVERYWHERE} ${REQUIRED[filetype]}`.split(" ") : [];
    assert.deepEqual(required.filter((name) => !names.includes(name)), []);
    for (const { name, description, variants, cases, byType } of found) {
      assert(description, `${name} has no description`);
      assert.equal(
        new Set(cases.map(({ typed }) => typed)).size,
        cases.length,
        `${name} repeats a sample`,
      );
      assert.equal(cases.length, variants, `${name} needs a sample for each variant`);
      for (
        const { typed, file } of [
          ...cases,
          ...byType.map(({ types, file }) => ({ typed: `${name} on ${types}`, file })),
        ]
      ) {
        assert(file, `${typed} is not offered`);
        const filled = filetype === "python" ? file.replace(/^ +$/m, "$&pass") : file;
        const isBroken = await at(filetype, MARK + filled, ({ tree }) => tree!.view.root.hasError);
        assert(!isBroken, `${typed} gives\n${file}`);
      }
    }
  });
}

Deno.test("every language with templates has a sample", () => {
  const queries = join(ROOT, "queries");
  const languages = [...Deno.readDirSync(queries)].map(({ name }) => name)
    .filter((name) => exists(join(queries, name, "sprig-postfix.json")));
  assert.deepEqual(Object.keys(SAMPLES).sort(), languages.sort());
});

Deno.test("every template gives the result that docs/postfix.md shows", async () => {
  for (const filetype of Object.keys(SAMPLES)) await examplesOf(filetype);
  const page = Deno.readTextFileSync(PAGE);
  assert.equal(withTables(page, all), page);
});
