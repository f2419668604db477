/**
 * `textDocument/completion`. Clients filter by an item's range and fail on one of several lines, so
 * `textEdit` replaces only the typed prefix, and `additionalTextEdits` take away the rest.
 */

import {
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
  InsertTextMode,
} from "vscode-languageserver-types";
import { complete, type Offer } from "../../completion/complete.ts";
import type { Document } from "../../text/document.ts";
import type { Edit, Replacement } from "../../text/edit.ts";
import { comparePositions, indentOf, type Position, type Range } from "../../text/position.ts";
import { trailingWord } from "../../text/words.ts";
import type { LspDocument } from "./documents.ts";
import type { LspFeature } from "./server.ts";
import { toSnippet } from "./snippet.ts";

const INVOKED = 1;
/**
 * These get node actions as code actions only. They say "invoked" for every name being typed too,
 * or, in Neovim's case, misplace an item's edits after the cursor.
 */
const EDITORS = /helix|zed|visual studio code|vscodium|coc\.nvim|neovim/i;

export const completion: LspFeature<{ position: Position; context?: { triggerKind: number } }> = {
  method: "textDocument/completion",
  capabilities: { completionProvider: { triggerCharacters: [".", "/", ")", "]"] } },
  async handle({ params, file, capabilities, client, at }) {
    const manual = (params.context?.triggerKind ?? INVOKED) === INVOKED;
    const offers = await at(params.position, (place) => complete(place, { manual, menu: "lsp" }));
    const cursor = file.document.clamp(params.position);
    const snippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    const items = (offers ?? [])
      .filter(({ keys, source }) =>
        keys === undefined && !(source === "actions" && EDITORS.test(client))
      )
      .map((offer, rank) => toItem(file, cursor, offer, rank, snippets));
    // The next character can change which sources run.
    return { isIncomplete: true, items };
  },
};

function toItem(
  file: LspDocument,
  cursor: Position,
  offer: Offer,
  rank: number,
  snippets: boolean,
): CompletionItem {
  const { document } = file;
  const before = document.line(cursor.line).slice(0, cursor.character);
  // Clients match the word before the cursor, so an item for any prefix must cover that word.
  const covered = offer.prefix || (offer.edit ? trailingWord(before) : "");
  const range = { start: { ...cursor, character: cursor.character - covered.length }, end: cursor };
  const { main, others } = offer.edit
    ? around(document, offer.edit, range)
    : { main: { range, text: offer.word }, others: [] };
  const indent = indentOf(document.line(offer.edit?.range.start.line ?? cursor.line));
  const isPlain = offer.kind !== "Snippet" && !main.stops?.length &&
    (main.cursor ?? main.text.length) === main.text.length;
  const snippet = snippets && !isPlain ? toSnippet(main, indent, file.client) : undefined;
  // Helix expands whatever has that kind, whichever format it is in.
  const kind = snippets && snippet === undefined && offer.kind === "Snippet" ? "Text" : offer.kind;
  return {
    label: offer.label,
    kind: CompletionItemKind[kind as keyof typeof CompletionItemKind] ??
      CompletionItemKind.Text,
    detail: offer.detail,
    documentation: offer.documentation
      ? { kind: "markdown", value: offer.documentation }
      : undefined,
    filterText: (offer.prefix ? "" : covered) + (offer.filterText ?? offer.label),
    sortText: String(rank).padStart(5, "0"),
    insertTextFormat: snippet === undefined ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
    insertTextMode: snippet === undefined ? InsertTextMode.asIs : InsertTextMode.adjustIndentation,
    textEdit: file.textEdit({ range, text: snippet ?? main.text }),
    additionalTextEdits: others.length > 0 ? others.map((each) => file.textEdit(each)) : undefined,
    data: { source: offer.source },
  };
}

/** The same result as `edit`, by a main edit of exactly `range`, and others that do not overlap it. */
function around(
  document: Document,
  edit: Edit,
  range: Range,
): { main: Edit; others: Replacement[] } {
  const isBefore = (a: Position, b: Position) => comparePositions(a, b) < 0;
  const between = (start: Position, end: Position) =>
    isBefore(start, end) ? document.slice({ start, end }) : "";
  const whole = {
    start: isBefore(edit.range.start, range.start) ? edit.range.start : range.start,
    end: isBefore(range.end, edit.range.end) ? edit.range.end : range.end,
  };
  // Changes that lie between the edit and the range, or touch either, become part of the main edit.
  const [inner, outer]: Replacement[][] = [[], []];
  for (const change of edit.also ?? []) {
    const isApart = isBefore(change.range.end, whole.start) ||
      isBefore(whole.end, change.range.start);
    (isApart ? outer : inner).push(change);
  }
  let [text, shift, from] = ["", 0, whole.start];
  const ordered = [edit, ...inner].sort((a, b) =>
    comparePositions(a.range.start, b.range.start) || comparePositions(a.range.end, b.range.end)
  );
  if (isBefore(ordered[0].range.start, from)) from = whole.start = ordered[0].range.start;
  for (const change of ordered) {
    text += between(from, change.range.start);
    if (change === edit) shift = text.length;
    text += change.text;
    from = change.range.end;
  }
  text += between(from, whole.end);
  if (isBefore(whole.end, from)) whole.end = from;

  const removals = [{ start: whole.start, end: range.start }, { start: range.end, end: whole.end }]
    .filter(({ start, end }) => isBefore(start, end))
    .map((removed) => ({ range: removed, text: "" }));
  const stops = edit.stops?.map((stop) => ({
    ...stop,
    start: stop.start + shift,
    end: stop.end + shift,
  }));
  const cursor = (edit.cursor ?? edit.text.length) + shift;
  return { main: { range, text, cursor, stops }, others: [...removals, ...outer] };
}
