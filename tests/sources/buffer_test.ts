import assert from "node:assert/strict";
import { Document } from "../../denops/sprig/text/document.ts";
import { everywhere, labels, offersIn, seeded, workspaceFor } from "../support/engine.ts";

const words = (text: string, options = {}, manual = false, filetype = "text") =>
  labels(filetype, text, { config: everywhere(["buffer", options]), manual });

Deno.test("buffer offers the nearest words first", async () => {
  assert.deepEqual(await words("alps\n\nalpha\nal‸\nalso beta"), ["alpha", "also", "alps"]);
});

Deno.test("buffer offers the word being typed only if it occurs elsewhere", async () => {
  assert.deepEqual(await words("rows\nrow‸"), ["rows"]);
  assert.deepEqual(await words("row rows\nrow‸"), ["row", "rows"]);
  assert.deepEqual(await words("rows\nro‸tate"), ["rows"]);
});

Deno.test("buffer waits for a letter, unless asked", async () => {
  assert.deepEqual(await words("alpha ‸"), []);
  assert.deepEqual(await words("1000 10‸"), []);
  assert.deepEqual(await words("alpha ‸", {}, true), ["alpha"]);
});

Deno.test("buffer knows words of any script, and its options", async () => {
  assert.deepEqual(await words("größe 😀 grün\ngr‸"), ["größe", "grün"]);
  assert.deepEqual(await words("ab abcd a‸", { min_length: 3 }), ["abcd"]);
  assert.deepEqual(await words("top-left top-l‸", { word_characters: "-]^\\" }), ["top-left"]);
  assert.deepEqual(await words("ab ac ad a‸", { limit: 2 }), ["ab", "ac"]);
});

Deno.test("buffer reads the whole buffer from embedded code", async () => {
  const text = "Totals below.\n\n```python\nTot‸\n```\n";
  assert.deepEqual(await words(text, {}, false, "markdown"), ["Totals"]);
});

Deno.test("buffer finds a far word among very many, for each kind of filter", async () => {
  const filler = Array.from({ length: 30_000 }, (_, n) => `value_${n} = gift_n${n}`).join("\n");
  const first = async (typed: string, stage: string, manual = false) => {
    const config = everywhere(["pipeline", "buffer", stage]);
    const text = `${filler}\ngetFileName\n${filler}\n${typed}‸`;
    return (await labels("text", text, { config, manual }))[0];
  };
  assert.equal(await first("value_1234", "strict_prefix"), "value_12340");
  assert.equal(await first("FileN", "substr"), "getFileName");
  assert.equal(await first("gfnam", "fuzzy"), "getFileName");
  assert.equal(await first("tlnm", "fuzzy"), undefined);
  assert.equal(await first("tlnm", "fuzzy", true), "getFileName");
});

Deno.test("buffer reads other buffers when told to", async () => {
  const from = async (buffers: string) => {
    const workspace = await workspaceFor({ config: everywhere(["buffer", { buffers }]) });
    [["al", "text"], ["alpha", "text"], ["alps", "mail"]].forEach(([line, filetype], id) =>
      workspace.documents.set(id, new Document([line], { filetype }))
    );
    const offers = await offersIn(
      workspace,
      workspace.documents.get(0)!,
      { line: 0, character: 2 },
      { manual: false },
    );
    return offers!.map(({ label }) => label);
  };
  assert.deepEqual(await from("current"), []);
  assert.deepEqual(await from("filetype"), ["alpha"]);
  assert.deepEqual(await from("all"), ["alpha", "alps"]);
});

Deno.test("buffer holds exactly the words of the text, under random edits", async () => {
  const random = seeded(7);
  const line = () => Array.from({ length: random(4) }, () => `w${random(300)}`).join(" ");
  const workspace = await workspaceFor({ config: everywhere(["buffer", { limit: 400 }]) });
  const document = new Document([""], { filetype: "text" });
  for (let round = 0; round < 200; round++) {
    const start = 1 + random(document.lines.length);
    const end = start + random(document.lines.length - start + 1);
    document.splice(start, end, Array.from({ length: random(round % 20 ? 60 : 3000) }, line));
    if (random(3) === 0) continue;
    const offers = await offersIn(workspace, document, { line: 0, character: 0 });
    const expected = new Set(document.lines.join(" ").match(/\w+/g));
    assert.deepEqual(offers!.map(({ label }) => label).sort(), [...expected].sort());
  }
  document.close();
});
