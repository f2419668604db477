import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { SINKS } from "../../denops/sprig/search/sinks.ts";
import { SELECTORS } from "../../denops/sprig/search/selectors.ts";
import { STEPS } from "../../denops/sprig/search/steps.ts";
import { ROOT } from "../../scripts/shell.ts";
import { run, SPRIG, sprig } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";

const query = (cwd: string, ...args: string[]) => sprig(["query", ...args], { cwd, env: {} });

const TEXT = 'a = 1\nb = "é"; c = 2\n';
const ENCODED = {
  "bom.py": (text) => Buffer.from(`\ufeff${text}`),
  "clean.py": (text) => Buffer.from(text),
  "crlf.py": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "latin1.py": (text) => Buffer.from(text, "latin1"),
  "utf16be.py": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "utf16le.py": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
};
const encoded = (text: string) =>
  Object.fromEntries(Object.entries(ENCODED).map(([name, encode]) => [name, encode(text)]));

Deno.test("paths start where the user stands, and the exit status is grep's", async () => {
  using work = scratch({ "src/a.py": "x = 1", "b.c": "int y = 2;" });
  const cwd = work.at("src");
  assert.deepEqual(await query(cwd, "identifier", "a.py", "../b.c"), {
    code: 0,
    stdout: "a.py:1:1:x\n../b.c:1:5:y\n",
    stderr: "",
  });
  assert.deepEqual(await query(cwd, "string"), { code: 1, stdout: "", stderr: "" });
  assert.deepEqual(await query(cwd, "integer", "gone.py", "a.py"), {
    code: 2,
    stdout: "a.py:1:5:1\n",
    stderr: "sprig: gone.py: No such file or directory\n",
  });
  const wrong = await query(cwd, "integer | highlight");
  assert.equal(wrong.code, 2);
  assert.match(wrong.stderr, /column 11: highlight needs an editor/);
});

Deno.test("every encoding gives the same matches, and a binary file is named", async () => {
  using work = scratch({ ...encoded(TEXT), "data.py": Buffer.from([0x7f, 0x45, 0, 1, 2, 0, 0]) });
  const { code, stdout, stderr } = await query(work.path, "--json", "(string) @s", ".");
  assert.deepEqual(
    stdout.trim().split("\n").map((line) => JSON.parse(line)),
    Object.keys(ENCODED).map((path) => ({
      path,
      capture: "s",
      type: "string",
      text: '"é"',
      range: { start: { line: 1, character: 4 }, end: { line: 1, character: 7 } },
    })),
  );
  assert.deepEqual([code, stderr], [0, "sprig: data.py: skipped, because it is binary\n"]);
});

Deno.test("another code page, or a stray byte, is not misread in silence", async () => {
  using work = scratch({
    "cp1251.py": Buffer.from("\n# \xf2\xe5\xf1\xf2", "latin1"),
    "stray.py": Buffer.concat([Buffer.from("# éé"), Buffer.from([0xff])]),
  });
  const { stdout, stderr } = await query(work.path, "comment");
  assert.match(stdout, /stray\.py:1:1:# éé\ufffd/);
  assert.match(stderr, /cp1251\.py: .* line 2 .*--encoding\n.*stray\.py: line 1 .* not UTF-8/);
  const named = await query(work.path, "--encoding=cp1251", "comment", "cp1251.py");
  assert.deepEqual([named.stdout, named.stderr], ["cp1251.py:2:1:# тест\n", ""]);
});

Deno.test("only --write changes files, and each keeps its encoding and line ends", async () => {
  using work = scratch(encoded(TEXT));
  const read = () =>
    Object.fromEntries(
      Object.keys(ENCODED).map((name) => [name, Buffer.from(Deno.readFileSync(work.at(name)))]),
    );
  const line = 'integer | filter(eq(2)) | replace("(\\n  @match)")';
  assert.equal((await query(work.path, line, "clean.py")).stdout, "clean.py:2:15:(\n");
  assert.deepEqual(read(), encoded(TEXT));
  assert.equal((await query(work.path, "--write", line)).code, 0);
  assert.deepEqual(read(), encoded(TEXT.replace("2", "(\n  2)")));

  const { code, stderr } = await query(
    work.path,
    "--write",
    `string | replace('"日"')`,
    "latin1.py",
  );
  assert.equal(code, 2);
  assert.match(stderr, /latin1\.py is left as it was: its encoding cannot hold the new text/);
});

Deno.test("it searches the files that git would list", async () => {
  using work = scratch();
  const names = "a b.gen keep.gen build/c src/build src/d src/e src/in/e src/in/f own g[1] .hid/h";
  work.write(Object.fromEntries(names.split(" ").map((name) => [`${name}.json`, "1"])));
  await run("git", ["init", "-q"], { cwd: work.path });
  work.write({
    ".gitignore": "*.gen.json\r\n!keep.gen.json\nbuild/\nf.json\ng\\[1].json\n",
    "src/.gitignore": "/e.json\n!f.json\n",
    ".git/info/exclude": "own.json",
  });
  for (const cwd of [work.path, work.at("src")]) {
    const listed = await run("git", ["ls-files", "-o", "--exclude-standard", "*.json"], { cwd });
    assert.equal((await query(cwd, "number | map(path)")).stdout, listed.stdout);
  }
});

Deno.test("results stream: the first file's come before the last is there", async () => {
  using work = scratch({ "a.json": "1" });
  await run("mkfifo", [work.at("b.json")]);
  const child = new Deno.Command(Deno.execPath(), {
    args: [...SPRIG, "query", "number", "a.json", "b.json"],
    cwd: work.path,
    stdout: "piped",
  }).spawn();
  const chunks = child.stdout.pipeThrough(new TextDecoderStream()).values();
  assert.equal((await chunks.next()).value, "a.json:1:1:1\n");
  await Deno.writeTextFile(work.at("b.json"), "2");
  assert.deepEqual(await Array.fromAsync(chunks), ["b.json:1:1:2\n"]);
  assert.equal((await child.status).code, 0);
});

Deno.test("--config reads JSON, whatever the case of its extension", async () => {
  using work = scratch({
    "a.py": "f(a, b)\n",
    "C.JSON": '{"splitjoin": {"max_join_length": "x"}}',
  });
  const { code, stderr } = await query(work.path, "--config", "C.JSON", "call", "a.py");
  assert.equal(code, 2);
  assert.match(stderr, /splitjoin.max_join_length: expected a whole number/);
});

Deno.test("--help and the docs name every word", async () => {
  const { code, stdout } = await query(ROOT, "--help");
  const page = Deno.readTextFileSync(`${ROOT}/docs/query.md`);
  const inEditor = ["buffer", "current", "highlight", "quickfix", "yank"];
  assert.equal(code, 0);
  for (const word of Object.keys({ ...SELECTORS, ...STEPS, ...SINKS })) {
    if (word === "pipe") continue;
    assert.match(page, new RegExp(`\`${word}\\b`));
    if (!inEditor.includes(word)) assert.match(stdout, new RegExp(`\\b${word}\\b`));
  }
});
