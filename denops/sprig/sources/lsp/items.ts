/** From what language servers answer to sprig's items. */

import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
} from "vscode-languageserver-types";
import { type Name, nameOf, Shortlist } from "../../analysis/names/shortlist.ts";
import type { Context, Item } from "../../engine/source.ts";
import { fromByteColumn } from "../../text/columns.ts";
import type { Edit, Replacement } from "../../text/edit.ts";
import { comparePositions, type Position, type Range } from "../../text/position.ts";
import { snippetEdit } from "../../text/snippet.ts";

interface Server {
  encoding: "utf-8" | "utf-16" | "utf-32";
  resolves: boolean;
}

/** `result` is JSON, or empty if the server failed or was late. */
export interface Answer {
  server: Server;
  result: string;
}

/** The items for one cursor in the buffer, whose line was `text`, in each server's own order. */
export interface Listing {
  cursor: Position;
  text: string;
  /** Whether typing on can only narrow it. */
  isComplete: boolean;
  entries: { server: Server; item: CompletionItem; name: Name }[];
}

const KIND_NAMES = new Map<unknown, string>(
  Object.entries(CompletionItemKind).map(([name, kind]) => [kind, name]),
);

export function listingOf(answers: Answer[], cursor: Position, text: string): Listing {
  const listing: Listing = { cursor, text, isComplete: answers.length > 0, entries: [] };
  for (const { server, result } of answers) {
    const parsed = JSON.parse(result || "null");
    const list: Partial<CompletionList> = Array.isArray(parsed) ? { items: parsed } : parsed ?? {};
    const items = Array.isArray(list.items) ? list.items : [];
    if (list.isIncomplete || items.length === 0) listing.isComplete = false;
    const order = (item: CompletionItem) => item.sortText ?? item.label;
    const sorted = items.filter((item) => typeof item?.label === "string")
      .sort((a, b) => order(a) < order(b) ? -1 : Number(order(a) > order(b)));
    for (const item of sorted) {
      const name = nameOf(item.filterText || item.label.trim());
      listing.entries.push({ server, item: withDefaults(item, list.itemDefaults), name });
    }
  }
  return listing;
}

function withDefaults(item: CompletionItem, defaults: CompletionList["itemDefaults"]) {
  if (!defaults) return item;
  const { editRange, insertTextFormat, data } = defaults;
  const newText = item.textEditText ?? item.insertText ?? item.label;
  const textEdit = editRange &&
    { newText, ..."start" in editRange ? { range: editRange } : editRange };
  return { insertTextFormat, data, textEdit, ...item };
}

export function itemsOf(listing: Listing, context: Context, limit: number): Item[] {
  const best = new Shortlist<Listing["entries"][number]>(context.keyword, limit, { repeats: true });
  for (const entry of listing.entries) best.add(entry.name, entry);
  return best.values.map(({ server, item, name }) =>
    itemOf(item, name.text, server, listing, context)
  );
}

function itemOf(
  item: CompletionItem,
  filterText: string,
  server: Server,
  listing: Listing,
  context: Context,
): Item {
  const { document, host, position, before, keyword } = context;
  const { textEdit, label, labelDetails, documentation } = item;
  const range = rangeOf(item, server, listing, context);
  const text = (textEdit?.newText ?? item.insertText ?? label).replace(/\r\n?/g, "\n");
  const isSnippet = item.insertTextFormat === InsertTextFormat.Snippet;

  // A server may replace more than it filters by, as when it makes `->` of a dot.
  const replaced = before.slice(range.start.character);
  const lead = replaced.slice(0, Math.max(0, replaced.length - keyword.length));
  const prefix = filterText.toLowerCase().startsWith(lead.toLowerCase()) ? replaced : keyword;
  const isWord = prefix === replaced && range.end.character === position.character &&
    !(isSnippet ? /[$\\\n]/ : /\n/).test(text);

  const main = (): Edit =>
    isSnippet ? snippetEdit(document, range, text) : { range, text, cursor: text.length };
  // In embedded code they lie outside the document, and the hook makes them.
  const also = document === host ? additionalEdits(item, range, server, listing, context) : [];
  const applied = also.length > 0;
  const hasMore = server.resolves || item.command || item.additionalTextEdits?.length && !applied;
  const place = { line: listing.cursor.line, line_count: host.lines.length };
  return {
    label: label.trim() + (labelDetails?.detail ?? ""),
    prefix,
    filterText,
    word: isWord ? text : filterText,
    kind: KIND_NAMES.get(item.kind),
    detail: labelDetails?.description || item.detail || undefined,
    documentation: typeof documentation === "string" ? documentation : documentation?.value,
    edit: isWord && !applied ? undefined : () => ({ ...main(), also }),
    hook: hasMore
      ? {
        name: "lsp",
        args: { server, item: JSON.stringify(item), applied, ...place },
        describes: server.resolves,
      }
      : undefined,
  };
}

/** What an item replaces in `context.document`: text on the cursor's line, around the cursor. */
function rangeOf(item: CompletionItem, server: Server, listing: Listing, context: Context): Range {
  const { position, keyword, document } = context;
  const { textEdit } = item;
  const given = textEdit && ("range" in textEdit ? textEdit.range : textEdit.insert);
  const { line, character: cursor } = context.toHostPosition(position);
  const at = (offset: number) =>
    document.clamp({ ...position, character: position.character + offset });
  const column = ({ character }: Position) => fromUnits(listing.text, character, server);
  const after = given?.end.line === line ? column(given.end) - listing.cursor.character : 0;
  // A range that lacks the cursor was made for another text.
  if (given?.start.line !== line || after < 0) return { start: at(-keyword.length), end: position };
  return {
    start: at(Math.min(column(given.start), listing.cursor.character) - cursor),
    end: at(after),
  };
}

/** Those that overlap the item's range or an earlier one are left out, as they would garble it. */
function additionalEdits(
  item: CompletionItem,
  main: Range,
  server: Server,
  { cursor, text }: Listing,
  { host, position }: Context,
): Replacement[] {
  const locate = ({ line, character: units }: Position): Position => {
    const character = fromUnits(line === cursor.line ? text : host.line(line), units, server);
    const isPushed = line === cursor.line && character >= cursor.character &&
      character > main.start.character;
    const typed = isPushed ? position.character - cursor.character : 0;
    return host.clamp({ line, character: character + typed });
  };
  const isBefore = (a: Position, b: Position) => comparePositions(a, b) < 0;
  const edits: Replacement[] = [];
  for (const { range: given, newText } of item.additionalTextEdits ?? []) {
    const range = { start: locate(given.start), end: locate(given.end) };
    const overlaps = ({ start, end }: Range) =>
      isBefore(start, range.end) && isBefore(range.start, end);
    if (isBefore(range.end, range.start) || overlaps(main)) continue;
    if (edits.some((edit) => overlaps(edit.range))) continue;
    let inserted = newText.replace(/\r\n?/g, "\n");
    // The document has no line break after its last line.
    if (given.end.line >= host.lines.length) inserted = inserted.replace(/\n$/, "");
    if (given.start.line >= host.lines.length) inserted = `\n${inserted}`;
    const same = edits.findLast((edit) => comparePositions(edit.range.end, range.start) === 0);
    if (same) [same.text, same.range.end] = [same.text + inserted, range.end];
    else edits.push({ range, text: inserted });
  }
  return edits;
}

function fromUnits(line: string, units: number, { encoding }: Server): number {
  if (encoding === "utf-8") return fromByteColumn(line, units);
  if (encoding === "utf-32") return [...line].slice(0, units).join("").length;
  return Math.min(units, line.length);
}
