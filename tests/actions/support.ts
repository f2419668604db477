/** One test a case. An expected text without the cursor mark says nothing about the cursor. */

import assert from "node:assert/strict";
import { runAction } from "../../denops/sprig/actions/run.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { applied, at, MARK, type Setup } from "../support/engine.ts";

/** The text after the action, its refusal, or nothing. */
export function outcomeOf(name: string, filetype: string, text: string, setup: Setup = {}) {
  return at(filetype, text, async (place) => {
    const outcome = await runAction(place, name);
    if (!outcome || "refusal" in outcome) return outcome;
    return applied(new Document(place.host.lines), place.toHost(outcome.edit)!);
  }, { shiftwidth: 2, ...setup });
}

const bare = (text: string) => text.replace(MARK, "");

export function casesOf(name: string) {
  const test = (filetype: string, text: string, body: () => Promise<void>) =>
    Deno.test(`${name}, ${filetype}: ${JSON.stringify(text)}`, body);
  const check = async (filetype: string, before: string, after: string, setup?: Setup) => {
    const result = await outcomeOf(name, filetype, before, setup);
    assert.equal(typeof result, "string", `got ${JSON.stringify(result)}`);
    assert.equal(after.includes(MARK) ? result : bare(result as string), after);
    return result as string;
  };
  return {
    gives: (filetype: string, before: string, after: string, setup?: Setup) =>
      test(filetype, before, async () => void await check(filetype, before, after, setup)),
    /** And back again, from wherever that leaves the cursor. */
    toggles: (filetype: string, before: string, after: string, setup?: Setup) =>
      test(filetype, before, async () => {
        await check(filetype, await check(filetype, before, after, setup), bare(before), setup);
      }),
    refused: (filetype: string, text: string, reason: string, setup?: Setup) =>
      test(filetype, text, async () => {
        const result = await outcomeOf(name, filetype, text, setup);
        const isRefused = typeof result === "object" && result.refusal.includes(reason);
        assert(isRefused, `got ${JSON.stringify(result)}`);
      }),
    absent: (filetype: string, text: string, setup?: Setup) =>
      test(filetype, text, async () => {
        assert.equal(await outcomeOf(name, filetype, text, setup), undefined);
      }),
  };
}
