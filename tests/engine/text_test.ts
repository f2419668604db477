import assert from "node:assert/strict";
import { Document } from "../../denops/sprig/text/document.ts";
import { Rope } from "../../denops/sprig/text/rope.ts";
import { seeded } from "../support/engine.ts";

Deno.test("edits far apart that come as one range reach observers as small ones", () => {
  const random = seeded(3);
  const lines = Array.from({ length: 300 }, (_, row) => `line ${row % 40}`);
  const document = new Document(lines);
  const mirror = [...lines];
  let touched = 0;
  document.observe(({ start, removed, added }) => {
    assert.deepEqual(mirror.splice(start, removed.length, ...added), removed);
    touched += removed.length + added.length;
  });
  for (let round = 0; round < 200; round++) {
    touched = 0;
    for (const from of [200, 0]) {
      lines.splice(from + random(50), random(3), ...["a", "line 1"].slice(random(3)));
    }
    document.splice(0, document.lines.length, lines);
    assert.deepEqual([document.lines, mirror], [lines, lines]);
    assert(touched <= 8);
  }
});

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
