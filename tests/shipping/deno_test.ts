/** sprig on the oldest Deno that it supports, on one that is too old, and on none. */

import assert from "node:assert/strict";
import { delimiter, dirname, join } from "node:path";
import { denoProblem, OLDEST_DENO } from "../../denops/sprig/base/deno_version.ts";
import { type Editor, editorTest, literal } from "../support/editor.ts";
import { plugin } from "../support/plugins.ts";

/** The path of that Deno. `.ci/run` sets it. */
const OLDEST = Deno.env.get("SPRIG_OLDEST_DENO");

Deno.test("versions are compared by their numbers", () => {
  for (const version of ["2.3.0", "2.10.1", "3.0.0", "2.3.0+4fe1"]) assert(!denoProblem(version));
  for (const version of ["2.2.12", "1.46.3"]) assert(denoProblem(version).includes(version));
});

for (const host of ["stdio", "denops"]) {
  editorTest(`the main job works on the oldest Deno, over ${host}`, async (editor) => {
    await editor.open("a.py");
    await editor.said("Installed the python grammar.");
    await editor.type("irows.if");
    await editor.accept("if");
    await editor.type("f(a, b)<Esc>:Sprig split<CR>");
    await editor.expect("if rows:\n    f(\n        a,\n        b,\n    )");

    // C's grammar is bundled, and the report is a reply of several kilobytes.
    await editor.open("a.c", "int a[] = ‸{1, 2};");
    await editor.type(":Sprig split<CR>");
    await editor.until("line('$') == 4");
    const [{ findings }, ...others] = await editor.call("sprig#command#health#sections");
    // Not by its version: 2.3.0 was built with the number 2.4.0.
    assert(findings[0].text.endsWith(`at ${Deno.realPathSync(OLDEST)}`), findings[0].text);
    assert.equal(findings[1].text, `Host: ${host}`);
    assert.doesNotMatch(JSON.stringify(others), /"error"/);
  }, {
    ignore: !OLDEST,
    editors: host === "stdio" ? ["nvim", "vim90"] : ["nvim"],
    plugins: host === "stdio" ? [] : [plugin("denops.vim")],
    config: { host },
    init: ["let $SPRIG_GRAMMAR_DIR = getcwd() . '/grammars'"],
    env: {
      PATH: dirname(OLDEST ?? "") + delimiter + Deno.env.get("PATH"),
      // Versions that share a cache throw each other's compiled code away.
      DENO_DIR: join(dirname(OLDEST ?? ""), "cache"),
    },
  });
}

async function writeProgram(editor: Editor, name: string, script: string): Promise<void> {
  await Deno.chmod(await editor.write(`bin/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
}

const OLD_DENO = `[ "$1" = --version ] && echo 'deno 2.2.12 (stable)' && exit
echo "error: Unsupported lockfile version '5'" >&2; exit 1`;

/** It fails once. Then it lays this Deno out as npm does, in its working folder. */
const NPM = `echo "$@" >>"$HOME/npm.log"
[ -e "$HOME/online" ] || { echo 'npm error network' >&2; exit 1; }
mkdir -p node_modules/@deno/any
printf '#!/bin/sh\\nexec "%s" "$@"\\n' '${Deno.execPath()}' >node_modules/@deno/any/deno`;

editorTest(
  "a Deno that is too old is named once, and another is installed on request",
  async (editor) => {
    await writeProgram(editor, "deno", OLD_DENO);
    await writeProgram(editor, "npm", NPM.replaceAll("$HOME", editor.folder));
    await editor.command(
      `let $PATH = ${literal(join(editor.folder, "bin") + delimiter)} . $PATH`,
      "let $XDG_DATA_HOME = getcwd() . '/my data'",
    );
    await editor.open("a.c", "int a[] = ‸{1, 2};", { wait: false });
    await editor.said(`Deno ${OLDEST_DENO} or later is needed`);
    await editor.type("A x<Esc>u");
    const [message, ...more] = await editor.messages();
    assert.match(message, /bin\/deno is 2\.2\.12\. .*:Sprig install deno/);
    assert.deepEqual(more, []);
    assert.equal(await editor.call("filereadable", "npm.log"), 0);

    await editor.burst(":Sprig install deno<CR>");
    await editor.said("Deno cannot be installed: npm failed: npm error network");
    assert.deepEqual(await editor.call("readdir", "my data/sprig"), []);

    await editor.write("online", "");
    await editor.burst(":Sprig install deno<CR>");
    await editor.said("Installed Deno");
    assert.match(
      String(await editor.call("readfile", "npm.log")),
      /--ignore-scripts .* deno@2\.\d+\.\d+$/,
    );
    assert.deepEqual(await editor.call("readdir", "my data/sprig"), ["deno"]);
    await editor.ready();
    await editor.burst("0f{:Sprig split<CR>");
    await editor.until("line('$') == 4");

    // As in the next session, where the old one is tried first.
    const said = await editor.messages();
    await editor.command("Sprig restart");
    assert.deepEqual(await editor.request("lines"), await editor.call("getline", 1, "$"));
    assert.deepEqual(await editor.messages(), said);
  },
  { config: { deno: "deno" } },
);
