import assert from "node:assert/strict";
import { editorTest, literal } from "../support/editor.ts";
import { startLsp } from "../support/lsp.ts";
import { sprig } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";
import { isolated, JSON_WASM, registry } from "./support.ts";

/** A source that lists what its process may do, and whether the folder's import map is in force. */
const PROBE = `
const may = (permission) => Deno.permissions.querySync(permission).state === "granted";
const names = ["read", "write", "net", "env", "run", "sys", "ffi", "import"];
const granted = () => [
  ...names.filter((name) => may({ name })),
  ...may({ name: "run", command: Deno.execPath() }) ? ["deno"] : [],
  ...["sh", "git", "clang"].filter((command) => may({ name: "run", command })),
  ...may({ name: "write", path: Deno.cwd() }) ? ["cwd"] : [],
];
const mapped = await import("theirs").then(() => ["mapped"], () => []);
const list = () => [[...granted(), ...mapped].join("_")];
export default { completion: { default: list }, query: { functions: { list } } };`;

const NEEDED = "read_env_deno";

/** A project whose files would each break the backend, or lead it elsewhere, if it read them. */
const project = (registryUrl: string) => ({
  "deno.json": JSON.stringify({
    imports: { "web-tree-sitter": "./theirs.js", theirs: "./theirs.js" },
    nodeModulesDir: "manual",
    permissions: { default: { all: true } },
  }),
  "theirs.js": "",
  "package.json": '{ "dependencies": ',
  ".npmrc": `registry=${registryUrl}\n@demo:registry=${registryUrl}`,
  "deno.lock": "not a lock",
});

editorTest(
  "the stdio backend has few permissions, and ignores the project's files",
  async (editor) => {
    await using theirs = await registry({});
    for (const [name, text] of Object.entries(project(theirs.url))) await editor.write(name, text);
    using work = scratch();
    await using ours = await registry({ "@demo/json@1.0.0": { "a.wasm": JSON_WASM } });
    const env = { ...(await isolated(work, ours)).env, SPRIG_GRAMMAR_DIR: "grammars" };
    // Its grammar must be downloaded first, and into a folder below the project's files.
    const json = { package: "@demo/json", version: "1.0.0", file: "a.wasm" };
    const config = {
      module: await editor.write("probe.ts", PROBE),
      grammars: { languages: { json } },
    };
    await editor.command(
      `let g:sprig = ${literal(config)}`,
      ...Object.entries(env).map(([name, value]) => `let $${name} = ${literal(value)}`),
    );
    await editor.open("a.json", "1");
    const { items } = await editor.request("complete", { cursor: [0, 0], manual: true });
    assert.deepEqual(items.map(({ label }) => label), [NEEDED]);
    assert.deepEqual(await editor.call("glob", "grammars/*.json", 0, 1), ["grammars/json.json"]);
    assert.equal(await editor.call("isdirectory", "node_modules"), 0);
    assert.equal(theirs.requests, 0);
  },
  { editors: ["nvim", "vim90"] },
);

Deno.test("the task gives the language server and the command line the same", async () => {
  using work = scratch();
  await using theirs = await registry({});
  work.write({ ...project(theirs.url), "probe.ts": PROBE, "a.lua": "x = 1" });
  await using client = await startLsp({ module: work.at("probe.ts") });
  const { items } = await client.request("textDocument/completion", await client.open("json", "‸"));
  assert.deepEqual(items.map(({ label }) => label), [NEEDED]);

  const options = { cwd: work.path, env: { SPRIG_GRAMMAR_DIR: "grammars" } };
  const { stdout } = await sprig(["query", "--config=probe.ts", "number | list", "a.lua"], options);
  assert.equal(stdout, `${NEEDED}\n`);
  assert.equal(theirs.requests, 0);
});
