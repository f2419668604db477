import assert from "node:assert/strict";
import { Document } from "../../denops/sprig/text/document.ts";
import { snippetEdit } from "../../denops/sprig/text/snippet.ts";
import { escapeSnippet } from "../../denops/sprig/text/snippet_parser.ts";
import { seeded } from "../support/engine.ts";

function expand(body: string, variables = {}, line = "", options = {}) {
  const at = { line: 0, character: line.length };
  return snippetEdit(new Document([line], options), { start: at, end: at }, body, variables);
}

/** The text, with each stop as `«index:text»` and the cursor as `‸`. */
function shown(...args: Parameters<typeof expand>) {
  const { text, stops = [], cursor } = expand(...args);
  let result = "";
  for (let at = 0; at <= text.length; at++) {
    result += "»".repeat(stops.filter(({ start, end }) => start < end && end === at).length);
    for (const { index, end } of stops.filter(({ start }) => start === at)) {
      result += end === at ? `«${index}»` : `«${index}:`;
    }
    result += (at === cursor ? "‸" : "") + (text[at] ?? "");
  }
  return result;
}

Deno.test("tab stops, placeholders, mirrors and choices", () => {
  assert.equal(shown("f($1, ${2})$0;"), "f(«1», «2»)‸;");
  assert.equal(shown("${1:a ${2:b}} c"), "«1:a «2:b»» c‸");
  assert.equal(shown("$1 = ${1:i} + ${1:j}"), "«1:i» = «1:i» + «1:i»‸");
  assert.equal(shown("${1:a${2:b}} $1"), "«1:a«2:b»» «1:ab»‸");
  assert.equal(shown("${1:a$1}"), "«1:a»‸");
  assert.equal(shown("$1 ${0:pass};"), "«1» «2:pass»‸;");
  assert.deepEqual(expand("${1|a\\,b,c\\|,|} $1").stops, [
    { index: 1, start: 0, end: 3, choices: ["a,b", "c|", ""] },
    { index: 1, start: 4, end: 7, choices: ["a,b", "c|", ""] },
  ]);
});

Deno.test("escapes, and text that only looks like a field", () => {
  assert.equal(shown("\\$1 \\} \\\\ \\n $ ${ ${1|a ${x y}"), "$1 } \\ \\n $ ${ ${1|a ${x y}‸");
  assert.equal(shown("${1:open $2"), "${1:open «2»‸");
  assert.equal(shown("${1/(/x/}"), "${1/(/x/}‸");
});

Deno.test("variables", () => {
  assert.equal(shown("$a ${b:no} ${c:${1:d}}", { a: "$1\\}", b: "" }), "$1\\} no «1:d»‸");
  assert.equal(shown("$1 $constructor $constructor"), "«1» «2:constructor» «2:constructor»‸");
  assert.equal(shown("$TM_FILENAME_BASE:$TM_LINE_NUMBER", {}, "", { path: "/a/b.c" }), "b:1‸");
});

Deno.test("transforms", () => {
  const text = (body: string, v: string) => expand(body, { v }).text;
  assert.equal(text("${v/(.*)/${1:/upcase}/}", "ab"), "AB");
  assert.equal(text("${v/(.*)/${1:/pascalcase}/}", "max_size"), "MaxSize");
  assert.equal(text("${v/(.*)/${1:/snakecase}/}", "parseHTTPHeader"), "parse_http_header");
  assert.equal(text("${v/[aeiou]/\\/$0/gi}", "bAnana"), "b/An/an/a");
  assert.equal(text("${v/(a)|(b)/${1:+x}${2:?y:z}${1:-w}/g}", "ab"), "xzayw");
  assert.equal(text("${v/(x)/${1:?yes:no}/}", "ab"), "no");
  assert.equal(shown("${1:ab} ${1/(.*)/${1:/capitalize}/}"), "«1:ab» «1:Ab»‸");
});

Deno.test("tabs are levels of the document's indentation", () => {
  const body = "{\r\n\t$0\n\n\t\tx\ty\n}";
  assert.equal(shown(body, {}, "  a", { shiftwidth: 2 }), "{\n    ‸\n\n      x\ty\n  }");
  const tabs = { expandtab: false, shiftwidth: 4, tabstop: 4 };
  assert.equal(shown(body, {}, "\t", tabs), "{\n\t\t‸\n\n\t\t\tx\ty\n\t}");
});

Deno.test("code follows its new line, except inside literals", () => {
  const text = "f(\n    `a\n  b`,\n  )";
  const v = { text, indent: "  ", isFixed: (offset: number) => offset === text.indexOf("\n  b") };
  assert.equal(shown("{\n\t$v", { v }, "  "), "{\n      f(\n        `a\n  b`,\n      )‸");
  assert.equal(shown("{\n\t$v", { v: "a\n\tb" }), "{\n    a\n\tb‸");
});

Deno.test("any body expands to stops that nest, and escaped text survives", () => {
  const random = seeded(4);
  const pieces = [..."$${{}}:|,/\\\n\t12a🌱", "${1:", "${2:", "${v:", "$0", "${1|", "|}", "${v/"];
  for (let round = 0; round < 3000; round++) {
    const body = Array.from({ length: random(24) }, () => pieces[random(pieces.length)]).join("");
    const { text, stops = [], cursor } = expand(body, { v: "x" }, "  ");
    assert(cursor! <= text.length, body);
    for (const a of stops) {
      assert(a.index >= 1 && a.start <= a.end && a.end <= text.length, body);
      assert(!stops.some((b) => a.start < b.start && b.start < a.end && a.end < b.end), body);
    }
    const flat = body.replaceAll("\t", " ");
    assert.equal(expand(escapeSnippet(flat)).text, flat);
    assert.equal(expand("${1:$v}", { v: body }, "  ").text, body);
  }
});

Deno.test("a body that nests or mirrors without end is bounded", () => {
  assert(expand("${1:".repeat(50_000)).text.startsWith("${1:"));
  const doubling = Array.from({ length: 40 }, (_, n) => `\${${n + 2}:$${n + 1}$${n + 1}}`);
  assert.throws(() => expand("${1:x}" + doubling.join("")), /fields and mirrors/);
});
