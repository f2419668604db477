/** The help and the pages keep up with the code. */

import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { BUILT_IN } from "../../denops/sprig/actions/registry.ts";
import { parseConfig } from "../../denops/sprig/app/config.ts";
import * as api from "../../denops/sprig/mod.ts";
import { exists, ROOT } from "../../scripts/shell.ts";
import { editorTest } from "../support/editor.ts";

const read = (path: string) => Deno.readTextFileSync(join(ROOT, path));
const names = (folder: string) => [...Deno.readDirSync(join(ROOT, folder))].map(({ name }) => name);
const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, each]) => each);
const HELP = read("doc/sprig.txt");

Deno.test("the help has every public name", () => {
  const { rules: _, ...options } = parseConfig(undefined, () => {});
  const expected = [
    ...names("autoload/sprig/command").map((name) => `*:Sprig-${name.replace(".vim", "")}*`),
    ...all(read("plugin/sprig.vim"), /(<Plug>\(.*?\))/g).map((name) => `*${name}*`),
    ...all(read("lua/sprig/init.lua"), /^function M\.(\w+)/gm).map((name) => `*sprig.${name}()*`),
    ...[options, api.sources, api.combinators, api.filters, api.comparators].flatMap(Object.keys),
    ...BUILT_IN.filter(({ unlisted }) => !unlisted).map(({ name }) => name),
  ];
  assert.deepEqual(expected.filter((name) => !HELP.includes(name)), []);
});

editorTest("every link in the help leads somewhere", async (editor) => {
  await editor.write("plugin/doc/sprig.txt", HELP);
  await editor.command("set runtimepath+=plugin", "helptags plugin/doc");
  for (const link of new Set(all(HELP, /(?<=^|\s)\|([^\s|]+)\|/gm))) {
    await editor.command(`help ${link}`);
    assert.ok((await editor.eval<string>("getline('.')")).includes(`*${link}*`), link);
  }
}, { editors: ["nvim"] });

Deno.test("every link in the pages leads somewhere", () => {
  const pages = names("docs").filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`);
  const slug = (title: string) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  const broken = ["README.md", ...pages].flatMap((page) =>
    all(read(page).replace(/```[^]*?```|`.*?`/g, "code"), /\]\((?!https:)(.*?)\)/g)
      .filter((link) => {
        const [file, anchor] = link.split("#");
        const target = file ? join(dirname(page), file) : page;
        return !exists(join(ROOT, target)) ||
          anchor && !all(read(target), /^#+ (.*)/gm).map(slug).includes(anchor);
      }).map((link) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
});
