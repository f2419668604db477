import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import {
  BUNDLE,
  isBundled,
  manifest,
  needsCompiler,
} from "../../denops/sprig/grammars/manifest.ts";
import { GrammarStore } from "../../denops/sprig/grammars/store.ts";
import { discardRuntime, runtime } from "../../denops/sprig/syntax/runtime.ts";
import { ROOT } from "../../scripts/shell.ts";
import { sha256 } from "./support.ts";

const store = new GrammarStore();

function inBundle(name) {
  const root = import.meta.resolve(`npm:${BUNDLE.package}@${BUNDLE.version}/package.json`);
  return new URL(`out/tree-sitter-${name}.wasm`, root);
}

/** Parses `text` three times in a fresh instance: "clean", "error" or "crash" for each. */
async function outcomes(bytes, text) {
  discardRuntime();
  const { Language, Parser } = await runtime();
  const grammar = await Language.load(bytes);
  return [1, 2, 3].map(() => {
    try {
      const parser = new Parser().setLanguage(grammar);
      const tree = parser.parse(text);
      const outcome = tree.rootNode.hasError ? "error" : "clean";
      tree.delete();
      parser.delete();
      return outcome;
    } catch {
      return "crash";
    }
  });
}

/** Valid code, and what the bundle's grammar makes of it. */
const REASONS = {
  bash: ["crash", "case $mode in\n  fast) run ;;\nesac\n"],
  yaml: ["crash", "steps:\n  - run: make\n"],
  lua: ["unstable", 'local t = { 1, "a" } -- note\nprint(t, "x")\n'],
  rust: ["error", "fn main() { let fetch = async |id| id; }\n"],
  c_sharp: ["error", "class Point(int x, int y) { }\n"],
  python: ["error", 'page = t"Hello {name}"\n'],
  go: ["error", "package p\n\ntype List[T any] = []T\n"],
  php: ["error", "<?php class A { public string $name { get => 'a'; } }\n"],
  markdown: ["absent", "# Title\n\n```c\nint x;\n```\n"],
  r: ["absent", "f <- function(x) x |> sum()\n"],
  scss: ["absent", "$gap: 4px;\na { &:hover { margin: $gap; } }\n"],
  sql: ["absent", "SELECT a, b FROM t WHERE a = 1;\n"],
  svelte: ["absent", "{#if ok}<p>{name}</p>{/if}\n"],
  dart: ["error", "void main() { var rows = [?first]; }\n"],
  kotlin: ["error", "fun interface Task {\n  fun run()\n}\n"],
  scala: ["error", "enum Color:\n  case Red, Green\n\nextension (c: Color)\n  def warm = true\n"],
  haskell: ["absent", "main = print (sum [1, 2])\n"],
  julia: ["absent", "f(x; by = 2) = x .* by\n"],
  nix: ["absent", "{ pkgs, }: { paths = [ pkgs.git ]; }\n"],
  perl: ["absent", "my %ages = (ann => 3);\n"],
  starlark: ["absent", 'cc_library(name = "a", srcs = ["a.c"])\n'],
  terraform: ["absent", 'variable "zone" {\n  default = ["a"]\n}\n'],
  typst: ["absent", "= Title\n#let twice(x) = x * 2\n"],
  vim: ["absent", "let s:ages = {'ann': 3}\n"],
  swift: ["error", "func f(_ x: consuming A) throws(E) { let y = if x.ok { 1 } else { 2 } }\n"],
};

/** The bundle has these too, but the makers of each grammar publish it themselves. */
const FROM_MAKERS = ["elixir", "zig"];

for (const [name, [fault, text]] of Object.entries(REASONS)) {
  Deno.test(`${name} is pinned because the bundle's is: ${fault}`, async () => {
    assert.deepEqual(await outcomes(await store.read(name), text), ["clean", "clean", "clean"]);
    if (fault === "absent") return assert(!existsSync(inBundle(name)));
    const seen = await outcomes(Deno.readFileSync(inBundle(name)), text);
    if (fault === "unstable") assert(new Set(seen).size > 1, String(seen));
    else assert.equal(seen[0], fault);
  });
}

Deno.test("every prebuilt grammar is bundled or has a reason, and matches its checksum", async () => {
  for (const [name, { source, requires }] of Object.entries(manifest)) {
    for (const required of requires) assert(required in manifest);
    assert.match(source.sha256, /^[0-9a-f]{64}$/);
    if (needsCompiler(source)) continue;
    assert.equal(isBundled(source), !(name in REASONS || FROM_MAKERS.includes(name)), name);
    assert.equal(sha256(await store.read(name)), source.sha256, name);
  }
});

Deno.test("the bundle is the version that the backend depends on", () => {
  const { imports } = JSON.parse(Deno.readTextFileSync(`${ROOT}/denops/sprig/deno.json`));
  assert.equal(imports[BUNDLE.package], `npm:${BUNDLE.package}@${BUNDLE.version}`);
});

Deno.test("no filetype or extension belongs to two grammars", () => {
  for (const key of ["filetypes", "extensions"]) {
    const all = Object.values(manifest).flatMap((spec) => spec[key]);
    assert.equal(new Set(all).size, all.length);
  }
});

Deno.test("filetypes, language ids, fence names and paths find their grammar", () => {
  const filetypes = {
    "cs": "c_sharp",
    "C++": "cpp",
    "shellscript": "bash",
    "javascriptreact": "javascript",
    "typescriptreact": "tsx",
    "typescript.tsx": "tsx",
    "c.doxygen": "c",
    "eruby.yaml": "yaml",
    "constructor": undefined,
    "": undefined,
  };
  for (const [from, to] of Object.entries(filetypes)) assert.equal(store.forFiletype(from), to);
  const paths = { "/a.b/x.PY": "python", "x.d.ts": "typescript", "/a.c/py": undefined };
  for (const [from, to] of Object.entries(paths)) assert.equal(store.forPath(from), to);
});
