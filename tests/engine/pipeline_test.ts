import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import {
  accepted,
  at,
  everywhere,
  labels,
  marked,
  offers,
  offersIn,
  workspaceFor,
} from "../support/engine.ts";

const words = (...list: unknown[]) => () => list;
const using = (pipeline: unknown) => ({ config: everywhere(pipeline) });

function gives(name: string, text: string, pipeline: unknown, expected: string[]) {
  Deno.test(name, async () => assert.deepEqual(await labels("", text, using(pipeline)), expected));
}

const [a, b] = [words("a"), words("b")];
gives("combine keeps every source's items", "‸", ["combine", a, "none", b], ["a", "b"]);
gives("chain takes the first with items", "‸", ["chain", "none", b, a], ["b"]);
gives("optional adds the second to the first", "‸", ["optional", a, b], ["a", "b"]);
gives("optional gives nothing without the first", "‸", ["optional", "none", b], []);
gives("non_empty_prefix waits for a character", "x ‸", ["non_empty_prefix", a], []);
gives("non_empty_prefix passes then", "x‸", ["non_empty_prefix", a], ["a"]);

const pool = words("return", "ret", "Retry", "secret", "rest", "ret");
const through = (...stages: unknown[]) => ["pipeline", pool, ...stages];
gives("prefix", "ret‸", through("prefix"), ["return", "ret", "ret"]);
gives("prefix in any case", "retr‸", through(["prefix", { case: "smart" }]), ["Retry"]);
gives("strict_prefix", "ret‸", through("strict_prefix"), ["return"]);
gives("substr", "cre‸", through("substr"), ["secret"]);
gives("amount", "‸", through(["amount", 2]), ["return", "ret"]);
gives("unique", "ret‸", through("prefix", "unique"), ["return", "ret"]);
gives("alphabetic", "‸", through("unique", "alphabetic"), [
  ...["rest", "ret", "Retry", "return", "secret"],
]);
gives("length", "‸", through("unique", "length"), ["ret", "rest", "Retry", "return", "secret"]);
gives("fuzzy ranks exact, prefix, scattered", "ret‸", through("unique", "fuzzy", ["amount", 3]), [
  ...["ret", "return", "Retry"],
]);
gives("fuzzy finds a weak match", "rn‸", through("fuzzy"), ["return"]);
gives("fuzzy minds a typed capital", "Rt‸", through("fuzzy"), ["Retry"]);
gives("fuzzy, sensitive", "rety‸", through(["fuzzy", { case: "sensitive" }]), []);
gives("fuzzy, insensitive", "RN‸", through(["fuzzy", { case: "insensitive" }]), ["return"]);
gives("fuzzy keeps the source's order of like matches", "ro‸", [
  ...["pipeline", words("rows_of_text", "rows"), "fuzzy"],
], ["rows_of_text", "rows"]);
gives("a keyword may be in any script", "x = größ‸", ["pipeline", words("größe", "e"), "prefix"], [
  "größe",
]);

Deno.test("items that start at different columns are each matched against their own text", async () => {
  const paths = words({ label: "src/main.c", prefix: "src/ma" });
  const text = "see src/ma‸";
  const items = await offers(
    "",
    text,
    using(["pipeline", ["combine", words("map"), paths], "prefix"]),
  );
  assert.deepEqual(items.map((item) => accepted(text, item)), ["see src/map‸", "see src/main.c‸"]);
});

Deno.test("a slow source holds back no other, and is asked once", async () => {
  const slow = Promise.withResolvers<string[]>();
  let asked = 0;
  const partials: string[][] = [];
  const final = await at(
    "",
    "‸",
    (place) =>
      complete(place, { manual: true, menu: "builtin" }, (items) => {
        partials.push(items.map(({ label }) => label));
        slow.resolve(["a"]);
      }),
    using(["pipeline", ["combine", () => (asked++, slow.promise), b], "alphabetic"]),
  );
  assert.deepEqual([partials, final.map(({ label }) => label), asked], [[["b"]], ["a", "b"], 1]);
});

Deno.test("cancelling a request aborts its sources", async () => {
  const controller = new AbortController();
  let signal: AbortSignal | undefined;
  const stuck = (context: { signal: AbortSignal }) => {
    signal = context.signal;
    queueMicrotask(() => controller.abort());
    return new Promise(() => {});
  };
  const messages: string[] = [];
  const workspace = await workspaceFor({ ...using(stuck), messages });
  const { document, position } = marked("", "‸");
  await assert.rejects(
    offersIn(workspace, document, position, { call: detachedCall(controller.signal) }),
    { name: "AbortError" },
  );
  assert.deepEqual([signal?.aborted, messages], [true, []]);
});

let throws = 0;
for (
  const [fault, source, cause] of [
    ["throws", () => assert.fail(`no ${throws++}`), /no 0/],
    ["rejects", () => Promise.reject(new Error("no disk")), /no disk/],
    ["loops", () => {
      for (;;);
    }, /ran for over 1 s/],
    ["returns no list", () => 7, /returned 7, not a list/],
    ["returns no label", () => [{ word: "x" }], /a table with a label/],
    ["names text that is not there", () => [{ label: "x", prefix: "zz" }], /not the text before/],
    ["edits outside the buffer", () => [{ label: "x", edit: { text: "", range: {} } }], /a range/],
  ] as const
) {
  Deno.test(`a source that ${fault} is reported once and left out`, async () => {
    const messages: string[] = [];
    const workspace = await workspaceFor({ ...using(["combine", source, b]), messages });
    const { document, position } = marked("", "‸");
    for (const _ of [1, 2]) {
      const items = await offersIn(workspace, document, position);
      assert.deepEqual(items?.map(({ label }) => label), ["b"]);
    }
    assert.equal(messages.length, 1);
    assert.match(messages[0], cause);
  });
}

Deno.test("a filter that throws lets the items pass", async () => {
  const messages: string[] = [];
  const setup = { ...using(["pipeline", a, () => assert.fail("bad filter")]), messages };
  assert.deepEqual(await labels("", "‸", setup), ["a"]);
  assert.match(messages.join(), /filter at completion.default\[3\].*bad filter/);
});

Deno.test("an editor's function gets the context as data, with columns in bytes", async () => {
  let given: Record<string, unknown> = {};
  const ask = (_: string, { args }: { args: [typeof given] }) => (given = args[0], ["one"]);
  const config = { completion: { python: { "(argument_list) @args": { $function: 3 } } } };
  assert.deepEqual(await labels("python", "é(ab‸)", { config, ask }), ["one"]);
  assert.deepEqual([given.keyword, given.cursor, given.node, given.captures], [
    "ab",
    [0, 5],
    { type: "identifier", named: true, text: "ab", range: [0, 3, 0, 5] },
    { args: { type: "argument_list", named: true, text: "(ab)", range: [0, 2, 0, 6] } },
  ]);
});

Deno.test("an item with an edit carries a preview of the result", async () => {
  const source = words({ label: "loop", snippet: "while ${1:x}:\n\t$0", documentation: "A loop" });
  const [item] = await offers("python", "def f():\n    lo‸", using(source));
  assert.equal(item.documentation, "A loop\n\n```python\nwhile x:\n    \n```");
});
