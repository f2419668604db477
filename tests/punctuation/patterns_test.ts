import assert from "node:assert/strict";
import { join } from "node:path";
import { COMMON_PARTS } from "../../denops/sprig/punctuation/common_parts.ts";
import { expanded, partsOf } from "../../denops/sprig/punctuation/patterns.ts";
import { languageFiles } from "../../denops/sprig/syntax/language_files.ts";
import { ROOT } from "../../scripts/shell.ts";
import { scratch } from "../support/scratch.ts";
import { typed } from "./support.ts";

const MAX_LENGTH = 150;
const NOT_PATTERNS = ["inherits", "lists", "prelude", "trailing_comma", "text"];
/** Parts alone have their own names and examples. The other two match everything, and nothing. */
const NEEDS_NO_EXAMPLE = /^(?:\{\{\w+\}\}\|?)*$|^\(\?!\)$/;

function check(value, parts, path: string, isInList = false): void {
  const pattern = typeof value === "string" ? value : value.pattern ?? value.when;
  if (pattern === undefined) {
    for (const [key, member] of Object.entries(value)) {
      if (!NOT_PATTERNS.includes(key)) check(member, parts, `${path}.${key}`, Array.isArray(value));
    }
    return;
  }
  const source = expanded(pattern, parts, assert.fail).replaceAll("%s", "name");
  if (NEEDS_NO_EXAMPLE.test(pattern)) return;
  assert(pattern.length <= MAX_LENGTH, `${path} is long: make parts of it`);
  assert(value.example && (value.name || !isInList), `${path} needs a name and an example`);
  const flags = /\.(?:comments|strings|blocks|parts)\./.test(path) ? "m" : "";
  assert.match(value.example, new RegExp(source, flags), `${path} does not match its example`);
}

Deno.test("every pattern is short, and has a name and an example that it matches", () => {
  check({ parts: COMMON_PARTS }, COMMON_PARTS, "common");
  for (const { name } of Deno.readDirSync(join(ROOT, "queries"))) {
    const files = languageFiles([], name, "sprig-punctuation.json", (_, text) => assert.fail(text));
    check(files.at(-1)?.data ?? {}, partsOf(files), name);
  }
});

Deno.test("a user's file may have plain patterns and parts, and a bad part is named", async () => {
  const json = JSON.stringify;
  using work = scratch({
    "queries/c/sprig-punctuation.json": json({ unfinished: "\\bmore$" }),
    "queries/java/sprig-punctuation.json": json({
      extends: true,
      parts: { more: "more", loop: "{{loop}}" },
      unfinished: "{{more}}$",
      continues: "{{loop}}",
    }),
  });
  const setup = { runtimepath: [work.path], messages: [] };
  for (const filetype of ["c", "cpp", "java"]) {
    assert.equal(await typed(filetype, "int a = 1‸", "\n", setup), "int a = 1;\n");
  }
  for (const filetype of ["c", "java"]) {
    assert.equal(await typed(filetype, "int a = more‸", "\n", setup), "int a = more\n");
  }
  assert.equal(new Set(setup.messages).size, 1);
  assert.match(setup.messages[0], /continues: the part "loop" is not defined, or uses itself/);
});
