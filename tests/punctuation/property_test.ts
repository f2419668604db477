import assert from "node:assert/strict";
import { finish } from "../../denops/sprig/punctuation/finish.ts";
import { applied, at, MARK, seeded } from "../support/engine.ts";
import { typed } from "./support.ts";

const PIECES = [
  ...[
    "a",
    "b.c",
    "1",
    "é😀",
    "if",
    "else",
    "do",
    "end",
    "case",
    "class",
    "def",
    "function",
    "return",
  ],
  ...[..."(){}[]<>,;:=+\"'`#\\", "//", "/*", "*/", "=>", "$0", " ", " ", " ", "\n", "\n  ", "\n\t"],
];

function keepsAllOf(original: string, result: string): boolean {
  let at = 0;
  for (let index = 0; index < result.length; index++) at += Number(result[index] === original[at]);
  return at >= original.length;
}

Deno.test("whatever the text, Enter, Space and finish only add to the cursor's line", async () => {
  const random = seeded(1);
  const soup = (most: number) =>
    Array.from({ length: random(most) }, () => PIECES[random(PIECES.length)]).join("");
  for (const filetype of ["c", "go", "javascript", "lua", "python", "ruby", "css"]) {
    for (let round = 0; round < 60; round++) {
      const [before, below] = [soup(12), `\n${soup(6)}`];
      const text = before + MARK + below;
      const above = before.slice(0, before.lastIndexOf("\n") + 1);
      const finished = await at(filetype, text, (place) => {
        const edit = finish(place);
        return edit ? applied(place.document, edit) : text;
      });
      for (
        const result of [
          finished,
          await typed(filetype, text, "\n"),
          await typed(filetype, text, " "),
        ]
      ) {
        const isKept = result.startsWith(above) && result.endsWith(below) &&
          keepsAllOf(before + below, result);
        assert(isKept, JSON.stringify({ filetype, text, result }));
      }
    }
  }
});

Deno.test("a cut that hides the opening bracket does not hide the comma", async () => {
  const members = (name: string) =>
    Array.from({ length: 30 }, (_, at) => `  "${name}${at}": {\n    "a": [\n      1\n    ]\n  },\n`)
      .join("");
  const text = `{\n${members("a")}  "b": 1‸\n${members("c")}  "d": 1\n}`;
  assert.equal(await typed("json", text, "\n"), text.replace(MARK, ",\n  "));
});
