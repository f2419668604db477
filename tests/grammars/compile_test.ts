import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { runBatch } from "../../denops/sprig/grammars/batch.ts";
import { downloadPackage } from "../../denops/sprig/grammars/installer/npm.ts";
import { manifest } from "../../denops/sprig/grammars/manifest.ts";
import { runtime } from "../../denops/sprig/syntax/runtime.ts";
import { which } from "../../scripts/shell.ts";
import { run } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";
import { inProcess, listing, storeWith } from "./support.ts";

const ignore = !["clang", "wasm-ld", "git"].every((program) => which(program));

async function assertParsesPug(bytes) {
  const { Language, Parser } = await runtime();
  const parser = new Parser().setLanguage(await Language.load(bytes));
  const { rootNode } = parser.parse("ul\n  li(id='a', n=f(1, 2)) text\n");
  assert(!rootNode.hasError);
  // Only the scanner, with the C library behind it, finds the end of this expression.
  assert.equal(rootNode.descendantsOfType("javascript")[0].text, "f(1, 2)");
}

/** A repository with Pug's source in a subfolder. */
async function repository(work) {
  const source = await downloadPackage(manifest.pug.source, () => true, work.path, () => {});
  cpSync(`${source}/src`, work.at("repo/grammars/pug/src"), { recursive: true });
  const git = (...args) =>
    run("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
      cwd: work.at("repo"),
    });
  await git("init", "--initial-branch=main");
  const commit = async (scannerTail = "") => {
    const scanner = work.at("repo/grammars/pug/src/scanner.c");
    Deno.writeTextFileSync(scanner, Deno.readTextFileSync(`${source}/src/scanner.c`) + scannerTail);
    await git("add", ".");
    await git("commit", "--no-gpg-sign", "--no-verify", "-m", "change");
    return (await git("rev-parse", "--short", "HEAD")).stdout.trim();
  };
  const at = (revision, more) =>
    storeWith({
      install_dir: work.at("grammars"),
      languages: { mine: { git: work.at("repo"), revision, folder: "grammars/pug", ...more } },
    }).store;
  return { commit, at };
}

Deno.test("Pug is compiled from its package", { ignore }, async () => {
  using work = scratch();
  const { store } = storeWith({ install_dir: work.path });
  const steps = [];
  await runBatch(store, "install", ["pug"], (step) => steps.push(step));
  assert.equal(steps[0], "[1/1] pug: downloading tree-sitter-pug@1.0.12");
  assert.equal(steps.at(-1), "[1/1] pug: compiling");
  await assertParsesPug(await store.read("pug"));
});

Deno.test("a git revision is compiled, and a failed update keeps it", { ignore }, async () => {
  using work = scratch();
  const { commit, at } = await repository(work);
  const good = await commit();
  await commit("\nthis is not C\n");
  await assertParsesPug(await at(good).read("mine"));
  const installed = listing(work.at("grammars"));

  const { errors } = await runBatch(at("main"), "update", [], () => {});
  assert.match(errors[0], /clang could not compile it \(src\/scanner\.c:\d+:\d+: error: /);
  assert.deepEqual(listing(work.at("grammars")), installed);
  await assertParsesPug(await at("main").read("mine"));
});

Deno.test("a wrong revision, folder, checksum or function is named", { ignore }, async () => {
  using work = scratch();
  const { commit, at } = await repository(work);
  await commit(
    "\nint getpid(void);\n__attribute__((constructor)) static void f(void) { getpid(); }\n",
  );
  await assert.rejects(at("v9").read("mine"), /has no revision "v9"/);
  await assert.rejects(
    at("main", { folder: "." }).read("mine"),
    /no src\/parser\.c\. Set `folder`/,
  );
  await assert.rejects(at("main", { sha256: "1".repeat(64) }).read("mine"), /1+ is pinned/);
  await assert.rejects(at("main").read("mine"), /it calls getpid, which web-tree-sitter does not/);
});

Deno.test("without clang, the message says to install it", async () => {
  using work = scratch();
  const message = await inProcess(
    { install_dir: work.path },
    { PATH: work.path },
    (store) => store.read("pug").catch((error) => error.message),
  );
  assert.match(message, /pug grammar cannot be installed: it needs clang, .*Install clang/);
});
