/** `when`, the trace, and functions that loop. */

import assert from "node:assert/strict";
import { setTimeout as delay } from "node:timers/promises";
import { inspect } from "../../denops/sprig/app/inspect.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import { at, everywhere, labels } from "../support/engine.ts";

const says = (label: string) => () => [{ label, prefix: "" }];
const [yes, no] = [says("yes"), says("no")];

Deno.test("when takes what a rule's key does, or a function", async () => {
  const inOpen = '(call function: (_) @_f arguments: (_) @arguments (#eq? @_f "open"))';
  for (
    const [condition, text, expected] of [
      ["comment", "# ‸", "yes"],
      ["comment", "‸", "no"],
      ["jsx_element", "‸", "no"],
      ["import_from_statement", "from os.‸", "yes"],
      [inOpen, "open(a‸", "yes"],
      [inOpen, "ope‸n(a)", "no"],
      [inOpen, "shut(a‸", "no"],
      [({ keyword }) => keyword === "a", "a‸", "yes"],
      [() => Promise.resolve(false), "a‸", "no"],
    ]
  ) {
    const config = everywhere(["when", condition, yes, no]);
    assert.deepEqual(await labels("python", text, { config }), [expected], text);
  }
  const name = ({ captures }) => [{ label: captures._f.text, prefix: "" }];
  const config = everywhere(["when", inOpen, name]);
  assert.deepEqual(await labels("python", "open(‸", { config }), ["open"]);
  assert.deepEqual(await labels("python", "‸", { config }), []);
});

Deno.test("a wrong when is reported", async () => {
  for (
    const [pipeline, message] of [
      [["when", "comment"], /when takes a selector or a function, and one or two sources/],
      [["when", "(call", yes], /\[2\]: bad query syntax/],
      [["when", () => assert.fail("no luck"), yes], /The condition at .* is left out: no luck/],
    ]
  ) {
    const messages = [];
    const config = everywhere(["combine", pipeline, no]);
    assert.deepEqual(await labels("python", "‸", { config, messages }), ["no"]);
    assert.match(messages.join(), message);
  }
});

Deno.test("a rule for strings leaves interpolated code alone", async () => {
  for (
    const [filetype, key, text, expected] of [
      ["python", "string", 'f"{ze‸}"', "no"],
      ["python", "string", 'f"{ze‸', "no"],
      ["python", "(string) @s", 'f"a {ze‸} b"', "no"],
      ["python", "string", 'f"{zero}‸"', "yes"],
      ["python", "string", 'f"‸{zero}"', "yes"],
      ["python", "string", "f\"{g('a‸')}\"", "yes"],
      ["python", "(string (interpolation) @code)", 'f"{ze‸}"', "yes"],
      ["javascript", "string", "`a ${ze‸}`", "no"],
      ["javascript", "template_string", "`a ${ze‸}`", "no"],
      ["ruby", "string", '"a #{ze‸}"', "no"],
      ["cs", "string", 'class A { string s = $"{ze‸}"; }', "no"],
      ["sh", "string", 'echo "$(ze‸)"', "no"],
    ]
  ) {
    const config = everywhere({ [key]: yes, default: no });
    assert.deepEqual(await labels(filetype, text, { config }), [expected], text);
  }
});

Deno.test("inspect traces each source and stage of the last completion", async () => {
  const config = {
    sources: { slow: () => delay(30, ["ab", "b"]), broken: () => assert.fail("no luck") },
    ...everywhere([
      "pipeline",
      ["combine", "slow", "broken", ["when", "comment", "buffer"], () => ["ac"]],
      "prefix",
      ["amount", 1],
    ]),
  };
  const [before, after] = await at("python", "a‸", async (place) => {
    const before = await inspect(place);
    await complete(place, { manual: false, menu: "builtin" });
    return [before, await inspect(place)];
  }, { config, messages: [] });
  assert.equal(before.at(-1), "Last completion: none in this buffer");
  assert.deepEqual(
    after.slice(before.length - 1).map((row) => row.replace(/\d+\.\d/, "ms").replace(/ +/g, " ")),
    [
      'Last completion: at 1:2, for "a", in the builtin menu',
      " part in out ms",
      " slow - 2 ms",
      " broken - 0 ms error: no luck",
      " when comment - - ms does not hold",
      " completion.default[2][5] - 1 ms",
      " prefix 3 2 ms",
      " amount 2 1 ms",
    ],
  );
});

Deno.test("an asynchronous source that loops for ever is named and left out", async () => {
  const messages = [];
  const loops = async () => {
    for (;;) await 0;
  };
  const config = { sources: { loops }, ...everywhere(["combine", yes, "loops", no]) };
  assert.deepEqual(await labels("", "‸", { config, messages }), ["yes", "no"]);
  assert.deepEqual(messages, [
    "The source at sources.loops is left out: it ran for over 1 s without a pause",
  ]);
});
