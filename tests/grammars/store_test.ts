import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { runBatch } from "../../denops/sprig/grammars/batch.ts";
import { scratch } from "../support/scratch.ts";
import { JSON_WASM, listing, sha256, storeWith } from "./support.ts";

const DEMO = { package: "demo", version: "1.0.0", file: "demo.wasm" };

Deno.test("a bundled grammar is found by itself, and installing it writes nothing", async () => {
  using work = scratch();
  const { store } = storeWith({ install_dir: work.at("grammars"), auto_install: false });
  assert.equal((await store.status("c")).state, "bundled");
  assert.deepEqual(await runBatch(store, "install", ["c++"], assert.fail), {
    text: "Up to date: cpp, c.",
    errors: [],
  });
  assert(!existsSync(work.at("grammars")));
});

Deno.test("without auto_install, a missing grammar names the command", async () => {
  using work = scratch();
  const { store } = storeWith({ install_dir: work.path, auto_install: false });
  await assert.rejects(store.read("go"), /not installed\. Run :Sprig install go\./);
  await assert.rejects(store.read("constructor"), /no grammar named "constructor"/);
});

Deno.test("a folder in format 1 opens", async () => {
  using work = scratch();
  cpSync(new URL("format1", import.meta.url), work.path, { recursive: true });
  work.write({ "demo-fdb5219abe058369.wasm": JSON_WASM });
  const languages = {
    demo: DEMO,
    built: { git: "https://example.com/built.git", revision: "v1.0.0", folder: "grammar" },
    packed: { package: "packed", version: "2.0.0" },
  };
  work.write({
    "built-fdb5219abe058369.wasm": JSON_WASM,
    "packed-fdb5219abe058369.wasm": JSON_WASM,
  });
  const { store } = storeWith({ install_dir: work.path, languages });
  for (const name of Object.keys(languages)) {
    assert.deepEqual(await store.status(name), { state: "installed", bytes: JSON_WASM });
  }
});

Deno.test("a record of a newer format is left alone", async () => {
  using work = scratch();
  const record = '{ "format": 2, "files": [] }';
  work.write({ "demo.json": record });
  const { store } = storeWith({ install_dir: work.path, languages: { demo: DEMO } });
  await assert.rejects(store.read("demo"), /a newer sprig has installed it\. Update sprig/);
  assert.equal(Deno.readTextFileSync(work.at("demo.json")), record);

  work.write({ "demo-fdb5219abe058369.wasm": JSON_WASM });
  const languages = { demo: { ...DEMO, sha256: sha256(JSON_WASM) } };
  assert.deepEqual(
    await storeWith({ install_dir: work.path, languages }).store.read("demo"),
    JSON_WASM,
  );
});

Deno.test("a local .wasm is read in place, and its filetypes win", async () => {
  using work = scratch();
  work.write({ "mine.wasm": JSON_WASM });
  const mine = { wasm: work.at("mine.wasm"), filetypes: ["jsonc"], extensions: [".Mine"] };
  const { store } = storeWith({ install_dir: work.path, languages: { mine } });
  assert.deepEqual([store.forFiletype("jsonc"), store.forPath("a.mine")], ["mine", "mine"]);
  assert.deepEqual(await store.read("mine"), JSON_WASM);
  assert.deepEqual(listing(work.path), ["mine.wasm"]);
  Deno.removeSync(mine.wasm);
  await assert.rejects(store.read("mine"), /mine\.wasm is missing or damaged/);
});

Deno.test("an entry with no source adds to a pinned language", async () => {
  const { store, messages } = storeWith({ languages: { cpp: { filetypes: ["cuda"] } } });
  assert.deepEqual(["cuda", "c++"].map((each) => store.forFiletype(each)), ["cpp", "cpp"]);
  assert.equal((await store.status("cpp")).state, "bundled");
  assert.deepEqual(messages, []);
});

Deno.test("a bad entry is reported by its path, and left out", () => {
  for (
    const [name, entry, problem] of [
      ["../up", DEMO, /a name has/],
      ["a", {}, /needs one of/],
      ["a", { wasm: "here.wasm" }, /absolute path/],
      ["a", { wasm: "/a.wasm", package: "a" }, /`package` does not go with `wasm`/],
      ["a", { ...DEMO, version: "^1.0.0" }, /exact `version`/],
      ["a", { ...DEMO, file: "../x.wasm" }, /`file` must be a relative path/],
      ["a", { ...DEMO, sha256: "abc" }, /64 hex digits/],
      ["a", { git: "https://example.com/a" }, /needs a `revision`/],
      ["a", { git: "https://example.com/a", revision: "--all" }, /needs a `revision`/],
      ["a", { git: "vendor/a", revision: "v1" }, /URL or an absolute path/],
    ]
  ) {
    const { store, messages } = storeWith({ languages: { [name]: entry } });
    assert(!store.names().includes(name));
    assert.equal(messages.length, 1);
    assert(messages[0].startsWith(`grammars.languages.${name}: `));
    assert.match(messages[0], problem);
  }
});

Deno.test("unknown names and a relative folder are reported", async () => {
  const { store, messages } = storeWith({ ensure_installed: ["pyton", "c"], install_dir: "here" });
  await store.start();
  assert.deepEqual(messages, [
    "grammars.install_dir: it must be an absolute path, or start with ~.",
    'grammars.ensure_installed: there is no grammar named "pyton".',
  ]);
});

Deno.test("a folder that cannot be written names the option", async () => {
  using work = scratch();
  work.write({ file: "" });
  const { store } = storeWith({ install_dir: work.at("file", "grammars") });
  await assert.rejects(store.read("go"), /is not writable .*Set grammars\.install_dir/);
});
