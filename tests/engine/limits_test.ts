import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import type { Place } from "../../denops/sprig/engine/place.ts";
import { marked, workspaceFor } from "../support/engine.ts";

const config = { completion: { default: { identifier: () => ["one"], default: "none" } } };
const menu = async (place: Place) =>
  (await complete(place, { manual: true, menu: "builtin" })).map(({ label }) => label);

async function engine() {
  const messages: string[] = [];
  const workspace = await workspaceFor({ config, messages, runtimepath: [] });
  const open = (text: string, filetype = "javascript") => {
    const { document, position } = marked(filetype, text);
    workspace.documents.set(workspace.documents.size, document);
    return (work: (place: Place) => unknown = menu) =>
      workspace.at(document, position, detachedCall(), work);
  };
  return { messages, open, [Symbol.dispose]: () => workspace.dispose() };
}

Deno.test("only long documents and those used last keep their trees", async () => {
  using sprig = await engine();
  const syntaxOf = ({ tree }: Place) => tree!.syntax;
  const [long, busy, ...rest] = [5000, ...Array(12).fill(100)]
    .map((lines) => sprig.open(`a‸;${"\nb;".repeat(lines)}`));
  const syntaxes = [await long(syntaxOf), await busy(syntaxOf)];
  for (const ask of rest) {
    syntaxes.push(await ask(syntaxOf));
    await busy();
  }
  assert.deepEqual(syntaxes.flatMap(({ latest }, at) => latest ? [] : at), [2, 3, 4, 5]);
  assert.deepEqual(await rest[0](), ["one"]);
});

for (
  const [name, text, reason] of [
    ["50 MB", () => "a‸\n" + `${"x".repeat(499)}\n`.repeat(100_000), /over 20,000,000 characters/],
    ["a 5 MB line", () => "a‸;" + "f(1);".repeat(1_000_000), /a line has over 100,000/],
    ["10,000 brackets", () => "[".repeat(10_000) + "a‸" + "]".repeat(10_000), /nests over/],
    ["5,000 operators", () => "a‸" + "+a".repeat(5000), /nests over/],
  ] as const
) {
  Deno.test(`past a limit (${name}) sprig stands down for that buffer, and says why once`, async () => {
    using sprig = await engine();
    const ask = sprig.open(text());
    assert.deepEqual([await ask(), await ask()], [undefined, undefined]);
    assert.equal(sprig.messages.length, 1);
    assert.match(sprig.messages[0], reason);
    assert.deepEqual(await sprig.open("a‸")(), ["one"]);
  });
}

Deno.test("after a crash in the wasm instance, other buffers go on in a new one", async () => {
  using sprig = await engine();
  const [crashing, other] = [sprig.open("a‸"), sprig.open("b;\n".repeat(100) + "a‸", "c")];
  assert.deepEqual(await other(), ["one"]);
  const trap = ({ tree }: Place) => {
    // A node whose tree is at an address outside the instance's memory.
    const root = tree!.view.root;
    return Object.assign(Object.create(root), { id: 0x7fff_fff0 }).toString();
  };
  assert.equal(await crashing(trap), undefined);
  assert.deepEqual([await other(), await crashing()], [["one"], undefined]);
  assert.equal(sprig.messages.length, 1);
  assert.match(sprig.messages[0], /its grammar crashed/);
});

Deno.test("grammars that are first needed at the same moment all work", async () => {
  const { languages } = await workspaceFor({ runtimepath: [] });
  const texts = { c: "int a;", python: "a = 1", ruby: "a = 1", lua: "a = 1", go: "package a" };
  await Promise.all(
    Object.entries(texts).map(async ([name, text]) => {
      const tree = (await languages.load(name)).parse(text + "\n");
      assert(!tree.rootNode.hasError, name);
      tree.delete();
    }),
  );
});
