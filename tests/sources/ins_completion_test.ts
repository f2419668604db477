import assert from "node:assert/strict";
import { everywhere, offers } from "../support/engine.ts";

const keysOf = async (key: unknown, text = "a‸", setup = {}) =>
  (await offers("text", text, { config: everywhere(["ins_completion", key]), ...setup }))[0]?.keys;

Deno.test("ins_completion takes a key however it is written", async () => {
  for (
    const key of ["<C-F>", "<c-f>", "C-F", "CTRL-F", "^F", "f", "\x06", "<C-X><C-F>", "\x18\x06"]
  ) {
    assert.equal(await keysOf(key), "\x06", key);
  }
  assert.equal(await keysOf("<C-]>"), "\x1d");
});

Deno.test("ins_completion types no other keys, and none unasked", async () => {
  const messages: string[] = [];
  assert.equal(await keysOf(":quit\r", "a‸", { messages }), "\x0e");
  assert.match(messages[0], /expected a key that follows CTRL-X/);
  assert.equal(await keysOf("f", "a ‸"), undefined);
  assert.equal(await keysOf("f", "a ‸", { manual: true }), "\x06");
});
