import assert from "node:assert/strict";
import { Document } from "../../denops/sprig/text/document.ts";
import { landing, outcome } from "../../denops/sprig/text/edit.ts";
import { advance } from "../../denops/sprig/text/position.ts";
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

Deno.test("landing agrees with making the whole edit", () => {
  const below = seeded(7);
  const text = () => Array.from({ length: below(5) }, () => "ab\n"[below(3)]).join("");
  const whole = "one\ntwo words\n\nfour\nfive";
  const document = new Document(whole.split("\n"));
  const at = (offset) => advance({ line: 0, character: 0 }, whole.slice(0, offset));
  for (let round = 0; round < 500; round++) {
    const ends = Array.from({ length: 8 }, () => below(whole.length + 1)).sort((a, b) => a - b);
    const changes = [0, 2, 4, 6].map((first) => ({
      range: { start: at(ends[first]), end: at(ends[first + 1]) },
      text: text(),
    }));
    const edit = { ...changes.splice(below(4), 1)[0], also: changes };
    const { firstLine, lines, locate } = outcome(document, edit);
    const { line, character } = locate(0);
    const lead = lines[line - firstLine].slice(0, character);
    assert.deepEqual(landing(document, edit), { line, lead });
  }
});
