/** The kinds of case that tests/languages/<language>/punctuation.ts is written in. */

import assert from "node:assert/strict";
import { finish } from "../../denops/sprig/punctuation/finish.ts";
import { applied, at } from "../support/engine.ts";
import { table, typed } from "./support.ts";

/** A text, the keys that are typed at its ‸, and the result. */
type Typing = [text: string, keys: string, expected: string];

const withoutMarks = (text: string) => text.replace(/«.*?»/g, "");
const withMarks = (text: string) => text.replace(/[«»]/g, "");

/** What sprig adds is written «so». Each check gives what happened, and what was expected. */
const CHECKS = {
  /** With no mark, Enter only breaks the line. */
  async enter(filetype: string, text: string) {
    const indent = /^([ \t]*).*‸/m.exec(text)![1];
    return [
      await typed(filetype, withoutMarks(text), "\n"),
      withMarks(text).replace("‸", `\n${indent}`),
    ];
  },
  /** A header before the last line gets no `;`, whether or not its body is there. */
  async headers(filetype: string, text: string) {
    const count = (result: string) => result.split(";").length;
    const texts = ["‸$&", "‸\n    c();$&"].map((end) => text.replace(/\n.*$/, end));
    const results = [await typed(filetype, texts[0], "\n"), await typed(filetype, texts[1], "\n")];
    return [results.map(count).join(), texts.map(count).join()];
  },
  /** Typed key by key into an empty buffer. */
  async fromTheTop(filetype: string, text: string) {
    return [await typed(filetype, "‸", withoutMarks(text), undefined, false), withMarks(text)];
  },
  async space(filetype: string, text: string) {
    return [await typed(filetype, withoutMarks(text), " "), withMarks(text).replace("‸", " ")];
  },
  async spaceAfterType(filetype: string, text: string) {
    const config = { punctuation: { equals_after_type: true } };
    const plain = withoutMarks(text);
    assert.equal(await typed(filetype, plain, " "), plain.replace("‸", " "));
    return [await typed(filetype, plain, " ", { config }), withMarks(text).replace("‸", " ")];
  },
  async keys(filetype: string, [text, keys, expected]: Typing) {
    return [await typed(filetype, text, keys), expected];
  },
  /** As `keys`, with `close_blocks` on. */
  async blocks(filetype: string, [text, keys, expected]: Typing) {
    return [await typed(filetype, text, keys, { blocks: true }), expected];
  },
  async finish(filetype: string, [before, after]: string[]) {
    const result = at(
      filetype,
      before,
      (place) => applied(place.host, place.toHost(finish(place)!)!),
    );
    return [await result, after];
  },
};

type Cases = { [Kind in keyof typeof CHECKS]?: Parameters<typeof CHECKS[Kind]>[1][] };

export function punctuation(filetype: string, cases: Cases): void {
  for (const [kind, list] of Object.entries(cases)) {
    table(`punctuation, ${kind}`, { [filetype]: list }, CHECKS[kind]);
  }
}
