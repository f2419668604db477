import assert from "node:assert/strict";
import { accepted, everywhere, labels, offers, type Setup } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

const FILES = Object.fromEntries([
  ...["notes.txt", ".env", "src/main.c", "src/main.o", "src/lib/util.c", "build/out.bin"],
  ...["my files/Bob's résumé.pdf", "my files/plan b.md"],
].map((name) => [name, ""]));

function pathTest(
  name: string,
  body: (
    paths: (text: string, options?: unknown, setup?: Setup) => Promise<string[]>,
    folder: string,
  ) => Promise<void>,
) {
  Deno.test(`path ${name}`, async () => {
    using work = scratch(FILES);
    await body((text, options, setup) => {
      const config = everywhere(["path", options]);
      return labels("text", text, { config, path: work.at("a.txt"), ...setup });
    }, work.path);
  });
}

pathTest("follows what is typed, from the buffer's folder", async (paths, folder) => {
  assert.deepEqual(await paths("see ./‸"), ["build/", "my files/", "notes.txt", "src/"]);
  assert.deepEqual(await paths("--in=src/ma‸"), ["main.c", "main.o"]);
  assert.deepEqual(await paths("[a](src/lib/../../no‸)"), ["notes.txt"]);
  assert.deepEqual(await paths(`"${folder}/src/l‸"`), ["lib/"]);
  assert.deepEqual(await paths("'ntx‸'"), ["notes.txt"]);
  Deno.env.set("SPRIG_TEST_FOLDER", folder);
  assert.deepEqual(await paths("${SPRIG_TEST_FOLDER}/bu‸"), ["build/"]);
});

pathTest("keeps out of what is no path", async (paths) => {
  for (const text of ["‸", "see ‸", "'‸'", "a /‸", "//‸", "</b‸", "http://‸", "ntx‸", "gone/no‸"]) {
    assert.deepEqual(await paths(text), [], text);
  }
  assert.equal((await paths("see ‸", {}, { manual: true })).length, 4);
});

pathTest("completes names with spaces and quotes", async (_, folder) => {
  const cases = {
    'open("my f‸")': 'open("my files/‸")',
    'open("./my files/plan ‸")': 'open("./my files/plan b.md‸")',
    "as in my files/Bob's r‸": "as in my files/Bob's résumé.pdf‸",
    "cat my\\ files/pl‸": "cat my\\ files/plan\\ b.md‸",
  };
  for (const [text, expected] of Object.entries(cases)) {
    const setup = { config: everywhere("defaults.path"), path: `${folder}/a.txt` };
    assert.equal(accepted(text, (await offers("text", text, setup))[0]), expected);
  }
});

pathTest("minds hidden, depth, ignore and limit", async (paths) => {
  assert.deepEqual(await paths("./en‸"), []);
  assert.deepEqual(await paths("./.e‸"), [".env"]);
  assert.deepEqual(await paths("./en‸", { hidden: true }), [".env"]);
  assert.deepEqual(await paths("./util‸", { depth: 2 }), []);
  assert.deepEqual(await paths("./util‸", { depth: 3 }), ["src/lib/util.c"]);
  const ignore = ["*.o", "/build/", "src/lib", "my*"];
  assert.deepEqual(await paths("./‸", { depth: 3, ignore }), ["notes.txt", "src/", "src/main.c"]);
  assert.deepEqual(await paths("./src/‸", { ignore }), ["main.c"]);
  assert.deepEqual(await paths("build/‸", { ignore }), ["out.bin"]);
  assert.deepEqual(await paths("./‸", { limit: 1 }), ["build/"]);
});

pathTest("takes roots, and the working folder for a buffer with no file", async (paths, folder) => {
  const ask = () => `${folder}/src`;
  const roots = ["lib", "%/build", `${folder}/gone`];
  assert.deepEqual(await paths("./‸", { roots }, { ask }), ["util.c", "out.bin"]);
  assert.deepEqual(await paths("./l‸", {}, { ask, path: "" }), ["lib/"]);
  assert.deepEqual(await paths("./‸", {}, { path: "" }), []);
});

pathTest("sees new files and follows links", async (paths, folder) => {
  assert.deepEqual(await paths("./link‸"), []);
  await Deno.symlink("src", `${folder}/link`);
  await Deno.symlink("gone", `${folder}/link2`);
  assert.deepEqual(await paths("./link‸"), ["link/", "link2"]);
});

pathTest("is in the default pipeline for strings only", async (_, folder) => {
  const setup = { path: `${folder}/a.py` };
  assert.deepEqual(await labels("python", "open('src/li‸", setup), ["lib/"]);
  assert(!(await labels("python", "x = src/li‸", setup)).includes("lib/"));
});
