import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Document } from "../../denops/sprig/text/document.ts";
import { parseJson } from "../../denops/sprig/text/json.ts";
import { snippetEdit } from "../../denops/sprig/text/snippet.ts";
import { accepted, everywhere, labels, offers, type Setup } from "../support/engine.ts";
import { plugin } from "../support/plugins.ts";
import { scratch } from "../support/scratch.ts";

const file = (prefix: string, more = {}) =>
  JSON.stringify({ name: { prefix, body: "x", ...more } });
const from = (...paths: string[]) => ({
  config: everywhere(["pipeline", ["snippets", { paths }], "prefix"]),
});
const expanded = async (filetype: string, text: string, setup: Setup) =>
  accepted(text, (await offers(filetype, text, setup))[0]);

Deno.test("snippets expands a file as people write it", async () => {
  using work = scratch({
    "c.json": `\ufeff{ // loops\r
      "$schema": "http://example.com/s",
      /* "a" */ "For": {
        "prefix": ["for", "loop"],
        "body": ["for (\${1:i};;) { // a,]", "\t$0", "}",],
      },
      "group": { "Include": { "prefix": "#inc", "body": "#include <$1>" } },
      "Else": { "prefix": "else if", "body": "$LINE_COMMENT $TM_FILENAME" },
    }`,
  });
  const folder = work.path;
  const setup = from(folder);
  assert.equal(await expanded("c", "  lo‸", setup), "  for (i‸;;) { // a,]\n      \n  }");
  assert.equal(await expanded("c", "#i‸", setup), "#include <‸>");
  const ask = (name: string) => name === "luasnip" ? "[]" : { LINE_COMMENT: "//" };
  assert.equal(await expanded("c", "} else i‸", { ...setup, ask, path: "/a.c" }), "} // a.c‸");
  assert.deepEqual(await labels("c", "#‸", setup), ["#inc"]);
  for (const text of ["‸", "f(‸", "orelse i‸"]) {
    assert.deepEqual(await labels("c", text, setup), []);
  }
  assert.equal((await labels("c", "‸", { ...setup, manual: true })).length, 4);
  assert.deepEqual(await labels("markdown", "```c\nfo‸\n```", setup), ["for"]);
});

Deno.test("snippets finds the files of a language", async () => {
  using work = scratch({
    "package.json": JSON.stringify({
      contributes: { snippets: [{ language: ["shellscript"], path: "./x/a.json" }] },
    }),
    "x/a.json": file("spackage", { scope: "zig" }),
    "own/snippets/sh.json": file("sown"),
    "own/snippets/python.json": file("spython"),
    "own/snippets/all.json": file("sall"),
    "own/snippets/a.code-snippets": file("sscoped", { scope: "lua, python" }),
    "mine.json": file("smine"),
  });
  const folder = work.path;
  const found = async (filetype: string, setup: Setup) =>
    (await labels(filetype, "s‸", setup)).sort().join(" ");
  const setup = { ...from(), runtimepath: [folder, `${folder}/own`] };
  assert.equal(await found("sh", setup), "sall sown spackage");
  assert.equal(await found("python", setup), "sall spython sscoped");
  const files = from(`${folder}/mine.json`, `${folder}/own/snippets/python.json`);
  assert.equal(await found("text", files), "smine");
  assert.equal(await found("python", files), "smine spython");
});

Deno.test("snippets names what it cannot read, and offers the rest", async () => {
  using work = scratch({
    "all.json": '{\n  "a": { "prefix": "a" "body": "" }\n}',
    "text.json": '{ "bad": { "prefix": "sb", "body": 1 }, "good": { "prefix": "sg", "body": "" } }',
  });
  const folder = work.path;
  const messages: string[] = [];
  const setup = { ...from(folder, `${folder}/gone`, "relative"), messages };
  assert.deepEqual(await labels("text", "s‸", setup), ["sg"]);
  assert.equal(messages.length, 4);
  for (
    const part of [/all.json is left out.*line 2/, /"bad".*its body/, /gone does not/, /absolute/]
  ) {
    assert.match(messages.join("\n"), part);
  }
});

Deno.test(
  "snippets reads friendly-snippets",
  { ignore: !plugin("friendly-snippets") },
  async () => {
    const setup = {
      config: everywhere("defaults.snippets"),
      runtimepath: [plugin("friendly-snippets")!],
    };
    assert.match(await expanded("lua", "fori‸", setup), /^for .*\n[^]*end$/);
  },
);

Deno.test("snippets reads Latin-1 and UTF-16, but refuses to garble UTF-8", () => {
  for (const encoding of ["latin1", "utf16le"] as const) {
    assert.deepEqual(parseJson(Buffer.from('["café"]', encoding)), ["café"]);
  }
  const stray = Buffer.concat([Buffer.from('["café",\n"'), Buffer.from('é"]', "latin1")]);
  assert.throws(() => parseJson(stray), /line 2 has a byte/);
});

Deno.test("snippets reads a file whose name is in capitals", async () => {
  using work = scratch({
    "c.JSON": file("sc"),
    "Python.Json": file("spython"),
    "a.CODE-SNIPPETS": file("sany"),
  });
  assert.deepEqual((await labels("c", "s‸", from(work.path))).sort(), ["sany", "sc"]);
  assert.deepEqual((await labels("python", "s‸", from(work.path))).sort(), ["sany", "spython"]);
  assert.deepEqual(await labels("python", "s‸", from(work.at("c.JSON"))), []);
});

Deno.test("snippets knows VS Code's variables with no editor to ask", () => {
  using work = scratch({ "app/.git/HEAD": "" });
  const path = work.at("app/src/a.lua");
  const value = (body: string) => {
    const start = { line: 0, character: 0 };
    const document = new Document([""], { filetype: "lua", path });
    return snippetEdit(document, { start, end: start }, body).text;
  };
  assert.equal(value("$WORKSPACE_NAME $RELATIVE_FILEPATH $TM_DIRECTORY_BASE"), "app src/a.lua src");
  assert.equal(value("$WORKSPACE_FOLDER"), work.at("app"));
  assert.equal(value("$LINE_COMMENT $BLOCK_COMMENT_START $BLOCK_COMMENT_END"), "-- --[[ ]]");
  assert.equal(value("$CURSOR_INDEX $CURSOR_NUMBER ${SELECTION:none}"), "0 1 none");
  assert.match(value("$CURRENT_MILLISECOND $CURRENT_MILLISECONDS_UNIX"), /^\d{3} \d{13}$/);
  assert.equal(value("$CURRENT_TIMEZONE_NAME"), Intl.DateTimeFormat().resolvedOptions().timeZone);
  const time = "$CURRENT_YEAR-$CURRENT_MONTH-${CURRENT_DATE}T$CURRENT_HOUR:$CURRENT_MINUTE";
  assert(Math.abs(Date.parse(value(`${time}$CURRENT_TIMEZONE_OFFSET`)) - Date.now()) < 120_000);
});
