import assert from "node:assert/strict";
import { Rope } from "../../denops/sprig/text/rope.ts";
import { seeded } from "../support/engine.ts";

Deno.test("a rope reads as the string that it stands for, under edits", () => {
  const random = seeded(5);
  let text = "0123456789".repeat(400);
  let rope = new Rope([text]);
  for (let round = 0; round < 3000; round++) {
    const [start, added] = [random(text.length + 1), "abc".slice(random(4))];
    const end = start + random(3);
    rope = new Rope([...rope.pieces(0, start), added, ...rope.pieces(end, Infinity)]);
    text = text.slice(0, start) + added + text.slice(end);
    const from = random(text.length + 5);
    assert.equal(rope.slice(from, from + 40), text.slice(from, from + 40));
  }
  assert.deepEqual([String(rope), rope.length], [text, text.length]);
});
