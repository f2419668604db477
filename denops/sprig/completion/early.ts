/** Items for the moments before a long file is first parsed, from the code at the cursor alone. */

import { abortError, type Call } from "../base/call.ts";
import type { Workspace } from "../engine/workspace.ts";
import { findItem } from "../syntax/items.ts";
import { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import type { Position } from "../text/position.ts";
import { complete, type Offer, type Trigger } from "./complete.ts";

/** A shorter file is parsed within a few frames, even by a backend that has just started. */
const LONG_LINES = 500;
const MAX_ITEM_LINES = 1000;

/** Nothing once the document has a tree. The full list must follow, since this one may lack much. */
export async function earlyOffers(
  workspace: Workspace,
  document: Document,
  { line, character }: Position,
  trigger: Trigger,
  { signal }: Call,
): Promise<Offer[] | undefined> {
  const { lines, version } = document;
  if (lines.length < LONG_LINES || workspace.refusal(document)) return undefined;
  const syntax = await workspace.syntaxOf(document);
  if (!syntax || syntax.latest || document.version !== version) return undefined;
  const text = { line: (row: number) => document.line(row), total: lines.length };
  const rows = findItem(text, syntax.language.facts, { start: line, end: line + 1 });
  if (!rows || rows.end - rows.start > MAX_ITEM_LINES) return undefined;

  const item = new Document(lines.slice(rows.start, rows.end), document.options);
  // The editor is asked only once, for the full list.
  const call: Call = { signal, emit: () => {}, ask: () => Promise.reject(abortError("Too early")) };
  const down = (at: Position) => ({ ...at, line: at.line + rows.start });
  const moved = <T extends Replacement>(change: T): T => (
    { ...change, range: { start: down(change.range.start), end: down(change.range.end) } }
  );
  try {
    const cursor = { line: line - rows.start, character };
    const offers = await workspace.at(item, cursor, call, (place) => complete(place, trigger));
    if (document.version !== version) return undefined;
    // An action is checked against the whole tree, and a hook or keys would act at once.
    // A template's import would land at the top of the item, and not of the file.
    return offers?.filter(({ source, hook, keys }) => source !== "actions" && !hook && !keys)
      .filter(({ source, edit }) => source !== "postfix" || !edit?.also)
      .map(({ edit, ...offer }) => ({
        ...offer,
        edit: edit && { ...moved(edit), also: edit.also?.map(moved) },
      }));
  } finally {
    item.close();
  }
}
