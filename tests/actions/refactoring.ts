/** Cases of the refactorings of variables. `‸` is the cursor, and `«` and `»` enclose a selection. */

import assert from "node:assert/strict";
import { findActions } from "../../denops/sprig/actions/run.ts";
import { changedText } from "../../denops/sprig/syntax/layout.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { guessIndentation } from "../../denops/sprig/text/indentation.ts";
import { advance } from "../../denops/sprig/text/position.ts";
import { applied, at, MARK } from "../support/engine.ts";

/** Runs `work` at the cursor, or at the start of the selection. */
export function selected<T>(filetype: string, text: string, work: (place, selection) => T) {
  const [start, end] = ["«", "»"].map((mark) =>
    advance({ line: 0, character: 0 }, text.split(mark)[0].replace("«", ""))
  );
  const selection = text.includes("«") ? { start, end } : undefined;
  const plain = text.replace("«", MARK).replace("»", "");
  return at(filetype, plain, (place) => work(place, selection), {
    shiftwidth: 2,
    ...guessIndentation(plain.split("\n")),
  });
}

/** The text afterwards, or "refused: " and the reason. A rename is to `renamed`. */
export function resultOf(name: string, filetype: string, text: string) {
  return selected(filetype, text, async (place, selection) => {
    const wants = (action) => action.name === name;
    const [finding] = await findActions(place, { wants, selection, isNamed: true });
    if (!finding) return "nothing";
    if ("refusal" in finding.outcome) return `refused: ${finding.outcome.refusal}`;
    const { edit } = finding.outcome;
    const typed = (name === "rename_local" ? edit.stops! : [])
      .map(({ start, end }) => ({ startIndex: start, endIndex: end, text: "renamed" }));
    const { range, text } = finding.place.toHost({ ...edit, text: changedText(edit.text, typed) })!;
    return applied(new Document(place.host.lines), { range, text });
  });
}

/** Each case is a text and what becomes of it. */
export function refactorings(filetype: string, name: string, cases: [string, string][]) {
  for (const [before, after] of cases) {
    Deno.test(`${name}, ${filetype}: ${JSON.stringify(before)}`, async () => {
      assert.equal(await resultOf(name, filetype, before), after);
    });
  }
}
