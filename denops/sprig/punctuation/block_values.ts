/**
 * Whether the last expression of a Rust block takes a `;` can depend on code that is typed later.
 * `if a { g() }` needs one, loses it once an `else` makes the `if` the function's value, and needs it
 * again if a statement follows. So the marks that sprig chose there are chosen anew at each line's end.
 */

import type { Place } from "../engine/place.ts";
import type { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import { indentOf } from "../text/position.ts";
import { markAt } from "./decide.ts";
import { siteAt } from "./site.ts";
import type { Locate } from "./typist.ts";
import { windowWithHeaders } from "./window.ts";

/** Each costs a parse on every Enter. */
const MAX_LINES = 8;

interface LastExpression {
  line: number;
  /** Without indentation and mark. */
  code: string;
  /** As sprig last saw it. If the user changes that, the line is theirs. */
  hasMark?: boolean;
}

export class BlockValues {
  #all: LastExpression[] = [];

  constructor(private readonly document: Document) {}

  add(line: number, code: string): void {
    this.#all = [...this.#all.filter((other) => other.line < line), { line, code }].slice(
      -MAX_LINES,
    );
  }

  clear(): void {
    this.#all = [];
  }

  /** The changes to the lines above `cursorLine`, from the top. */
  async revise(cursorLine: number, at: Locate): Promise<Replacement[]> {
    const { document } = this;
    this.#all = this.#all.filter(({ line, code, hasMark }) => {
      const text = document.line(line).trimStart();
      const isKept = text.startsWith(code) && hasMark !== (text[code.length] !== ";");
      return isKept && line < cursorLine && document.line(line + 1).trimStart()[0] === "}";
    });
    const changes: Replacement[] = [];
    for (const each of this.#all) {
      const { line, code } = each;
      const start = { line, character: indentOf(document.line(line)).length + code.length };
      const hasMark = document.line(line)[start.character] === ";";
      each.hasMark = await at(start, (place) => isWanted(place, hasMark, cursorLine)) ?? hasMark;
      if (each.hasMark === hasMark) continue;
      const end = { line, character: start.character + Number(hasMark) };
      changes.push({ range: { start, end }, text: hasMark ? "" : ";" });
    }
    // Nothing further down bears on them once their function has ended.
    if (/^\}/.test(document.line(cursorLine))) this.#all = [];
    return changes;
  }
}

function isWanted(place: Place, hasMark: boolean, cursorLine: number): boolean | undefined {
  const view = windowWithHeaders(place);
  if (!view) return undefined;
  const startIndex = view.offset(place.position);
  const bare = view.edited({ startIndex, endIndex: startIndex + Number(hasMark), text: "" });
  const site = siteAt(place, bare, startIndex);
  // The line that is being ended lacks its mark still, and must have no vote.
  const lines = place.outer ? place.document.lines : place.document.lines.with(cursorLine, "");
  const due = site && markAt({ ...site, lines });
  return due?.mark === ";" ? due.verdict === "yes" : undefined;
}
