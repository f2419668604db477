/** A key may name several filetypes, wherever a filetype is a key. */

import assert from "node:assert/strict";
import { actionOptions } from "../../denops/sprig/actions/options.ts";
import { forLanguage } from "../../denops/sprig/engine/place.ts";
import { isOn } from "../../denops/sprig/punctuation/options.ts";
import { splitjoinOptions } from "../../denops/sprig/splitjoin/options.ts";
import { accepted, at, labels, offers, workspaceFor } from "../support/engine.ts";

const says = (label: string) => () => [{ label, prefix: "" }];

Deno.test("a shared key's rules add to a filetype's own, which win", async () => {
  const completion = {
    "python, lua": { comment: says("shared"), string: says("shared"), "(call) @c": says("call") },
    python: { string: says("own") },
    default: says("other"),
  };
  for (
    const [filetype, text, expected] of [
      ["python", "# ‸", "shared"],
      ["python", "'‸'", "own"],
      ["python", "f(‸)", "call"],
      ["lua", "x = '‸'", "shared"],
      ["lua", "f(‸)", "other"],
      ["javascript", "// ‸", "other"],
    ]
  ) assert.deepEqual(await labels(filetype, text, { config: { completion } }), [expected], text);
});

Deno.test("templates stand under a shared key", async () => {
  const templates = { "lua,python": { zip: "shared", zap: "shared" }, python: { zap: "own" } };
  for (const [text, expected] of [["a.zip‸", "shared‸"], ["a.zap‸", "own‸"]]) {
    const [first] = await offers("python", text, { config: { postfix: { templates } } });
    assert.equal(accepted(text, first), expected);
  }
});

Deno.test("the options of actions and split/join stand under a shared key", async () => {
  const config = {
    actions: { quotes: { "lua,python": ["'"] }, booleans: { "lua,python": { yes: "no" } } },
    splitjoin: { nodes: { "lua,python": { list: false } } },
  };
  const found = await at("python", "‸", (place) => [
    forLanguage(place, actionOptions.of(place).quotes),
    forLanguage(place, actionOptions.of(place).booleans)?.yes,
    forLanguage(place, splitjoinOptions.of(place).nodes)?.list,
  ], { config });
  assert.deepEqual(found, [["'"], "no", false]);
});

Deno.test("a switch stands under a shared key", async () => {
  const { store } = (await workspaceFor()).languages;
  const setting = { cpp: false, "c,cpp,sh": true };
  const on = ["c", "cpp", "bash", "c.doxygen", "go"].filter((each) => isOn(setting, each, store));
  assert.deepEqual(on, ["c", "bash", "c.doxygen"]);
});
