import assert from "node:assert/strict";
import { Buffer, isUtf8 } from "node:buffer";
import { editorTest, literal } from "../support/editor.ts";
import { seeded } from "../support/engine.ts";
import { withItems } from "./setup.ts";

const EDITS = [
  ...["ix<Esc>", "Aé😀<Esc>", "onew<CR>lines<Esc>", "Oabove<Esc>", "i<CR><Esc>", "I<BS><Esc>"],
  ...["x", "dd", "3dd", "J", "yyp", "yjP", "cwword<Esc>", ">j", "~", "dG", "dgg", "ggdG"],
  ...["u", "u", "uu", "<C-R>", "g-", ".", "<C-V>jIv<Esc>", "oal<C-N><C-N><Esc>"],
  ...[":e!<CR>", ":w<CR>", ":sort<CR>", ":m0<CR>", ":t$<CR>", ":g/1/d<CR>", ":%s/e/\\r/e<CR>"],
  ...[":r a.txt<CR>", ":call append(0, range(3))<CR>", ":call setline('$', ['p', 'q'])<CR>"],
  ...["gg", "G", "j", "k", "5G", "9G", "$"],
];

editorTest("the backend's copy equals the buffer under random edits", async (editor) => {
  const random = seeded(20);
  await editor.open("a.txt", Array.from({ length: 30 }, (_, at) => `line ${at} alpha`).join("\n"));
  await editor.command("set report=9999 shortmess+=WsF");
  for (let round = 0; round < 200; round++) {
    const batch = Array.from({ length: 1 + random(4) }, () => EDITS[random(EDITS.length)]);
    for (const keys of batch) await editor.burst(keys.replace(/^:/, ":silent! "));
    await editor.burst("<Esc>");
    if (await editor.eval<number>("line('$')") > 300) await editor.command("silent 30,$delete");
    assert.deepEqual(
      await editor.request("lines"),
      await editor.eval("getline(1, '$')"),
      `round ${round}: ${batch.join(" ")}`,
    );
  }
  // A command that fails under `:silent!` leaves its error here.
  await editor.command("let v:errmsg = ''");
});

editorTest("only what changed is sent, for any buffer", async (editor) => {
  await editor.open("a.txt", "a\n‸b\nc");
  await editor.type("rx");
  const { change, lines } = await editor.eval<Record<string, object>>("sprig#feed#take(bufnr())");
  assert.deepEqual({ ...change, base: 0 }, { base: 0, start: 1, end: 2, lines: ["x"] });
  assert.equal(lines, undefined);
  // The backend never got that change, so it has to ask for everything.
  await editor.type("ry");
  assert.deepEqual(await editor.request("lines"), ["a", "y", "c"]);

  const buffer = await editor.eval("bufnr()");
  await editor.command("enew", `call appendbufline(${buffer}, 1, range(600))`);
  await editor.command(`for n in range(600) | call deletebufline(${buffer}, 2) | endfor`);
  await editor.command(`call setbufline(${buffer}, 3, 'z')`);
  const options = { wait: 1, buffers: [buffer] };
  assert.deepEqual(await editor.call("sprig#rpc#call", "lines", {}, 9000, options), [
    "a",
    "y",
    "z",
  ]);
});

/** Each character stands for one byte. */
const bytes = (text: string) => Uint8Array.from(text, (byte) => byte.charCodeAt(0));
const WRAP = [{ label: "wrap", snippet: "w(${1:a},\n$0)" }];

for (const encoding of ["utf-8", "latin1"]) {
  editorTest(
    `odd files get the same edit as clean ones, in ${encoding}`,
    async (editor) => {
      const files = [
        ["\xef\xbb\xbf\xc3\xa9", "\r\n", ""],
        ["caf\xe9 \xfc", "\n", ""],
        ["a\0b", "\n", ""],
        ["e\xcc\x81\t\xf0\x9f\x98\x80", "\n", ""],
        [
          "\xff\xc3 \xed\xa0\x80\xc0\x80 \xf4\x8f\xbc\x81\xc3\xa9\x80",
          "\n",
          "++enc=utf-8 ++bad=keep",
        ],
      ].slice(0, encoding === "utf-8" ? undefined : -1);
      for (const [head, eol, flags] of files) {
        const tail = head.replace("\xef\xbb\xbf", "");
        const path = await editor.write("odd.txt", bytes(`${head} @ ${tail}${eol}`));
        await editor.command(`silent edit! ${flags} odd.txt`, "set noreadonly");
        await editor.ready();
        await editor.type("0f@swr");
        await editor.accept("wrap");
        await editor.type("b<Plug>(sprig-jump-next)c<Esc>:silent write!<CR>");
        const written = String.fromCharCode(...await Deno.readFile(path));
        assert.equal(written, `${head} w(b,${eol}c) ${tail}${eol}`);
      }
      assert.deepEqual(await editor.messages(), []);
    },
    withItems(WRAP, {
      init: [`set encoding=${encoding}`],
      editors: encoding === "utf-8" ? undefined : ["vim", "vim90"],
    }),
  );
}

editorTest("bytes that are not text come back as they went", async (editor) => {
  await editor.open("a.txt");
  await editor.command(
    'let g:line = "a\\xff\\n\\xc3\\xa9\\xed\\xa0\\x80\\xf4\\x8f\\xbc\\x81\\xf7\\xbf\\xbf\\xbf"',
  );
  await editor.command("call setline(1, g:line)");
  const [sent] = await editor.request<string[]>("lines");
  assert.ok(sent.startsWith("a\u{10ffff}\u{10ff00}é"));
  const changes = [{ start: [0, 0], end: [0, 0], lines: [sent, ""] }];
  await editor.call("sprig#apply#edit", 0, { tick: await editor.eval("b:changedtick"), changes });
  assert.equal(await editor.eval("getline(1, 2) ==# [g:line, g:line]"), 1);
});

editorTest("whatever is not UTF-8 is escaped, and nothing else", async (editor) => {
  const lines = Array.from({ length: 128 }, (_, first) => 0x80 + first).flatMap((first) =>
    [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc3].flatMap((second) =>
      [[], [0x80], [0x80, 0x80], [0xa9, 0x7a]].map((rest) => [first, second, ...rest])
    )
  );
  const isText = (line) => {
    const text = Buffer.from(line);
    return isUtf8(text) && text.toString().codePointAt(0) < 0x10ff00;
  };
  const text = `join(map(line, 'printf("%c", v:val)'), '')`;
  const kept = await editor.eval(
    `map(map(${
      literal(lines)
    }, {_, line -> ${text}}), {_, text -> sprig#wire#encode([text]) ==# [text]})`,
  );
  assert.deepEqual(lines.filter((line, at) => isText(line) !== Boolean(kept[at])), []);
});

editorTest("a few odd lines among many are found, and Korean is none of them", async (editor) => {
  await editor.open("a.txt", "암호 힣\n".repeat(2999) + "끝");
  const odd = { 1: "\xed", 94: "\xed\xbf\xbf", 95: "\xe9", 3000: "\xed\xa0\x80" };
  const expected = Array(3000).fill("암호 힣");
  for (const [line, text] of Object.entries(odd)) {
    const codes = [...bytes(text)];
    await editor.command(
      `call setline(${line}, "${codes.map((code) => `\\x${code.toString(16)}`).join("")}호")`,
    );
    expected[Number(line) - 1] = String.fromCodePoint(...codes.map((code) => 0x10ff00 + code)) +
      "호";
  }
  assert.deepEqual(await editor.request("lines"), expected);
});

editorTest("a buffer past a limit is never sent, and says why once", async (editor) => {
  const cases: [string, string][] = [
    [`${"x".repeat(199)}\n`.repeat(250_000), "it has over 20,000,000 bytes"],
    ["\n".repeat(500_001), "it has over 500,000 lines"],
    [`${"\0".repeat(1000)}\n`.repeat(101), "it holds binary data"],
    [`\n${"x=1;".repeat(1_250_000)}`, "a line has over 100,000 bytes"],
  ];
  for (const [text, reason] of cases) {
    await editor.open("big.txt", text, { wait: false });
    await editor.command("messages clear");
    await editor.type("Owr<Esc>owr<Esc>");
    assert.deepEqual(await editor.eval("getline(1, 2)"), ["wr", "wr"]);
    assert.deepEqual(await editor.messages(), [`sprig: off for this buffer, because ${reason}`]);
    assert.equal(await editor.request("lines"), null);
  }
  await editor.type("Gddowr");
  await editor.select("wrap");
}, withItems(WRAP));
