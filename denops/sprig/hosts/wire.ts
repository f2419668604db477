/** Between the engine's positions and edits, and the editor client's. */

import type { Offer } from "../completion/complete.ts";
import { fromByteColumn, toByteColumn } from "../text/columns.ts";
import type { Document } from "../text/document.ts";
import { type Edit, landing, replacementsOf, trimmed } from "../text/edit.ts";
import { comparePositions, type Position } from "../text/position.ts";
import type { Point, WireEdit, WireItem } from "./protocol.ts";

export function toPosition(document: Document, point: unknown): Position {
  if (!Array.isArray(point) || point.length !== 2 || !point.every(Number.isInteger)) {
    throw new Error("A position must be a line and a column.");
  }
  const [line, column] = point as Point;
  return document.clamp({ line, character: fromByteColumn(document.line(line), column) });
}

function toPoint(document: Document, { line, character }: Position): Point {
  return [line, toByteColumn(document.line(line), character)];
}

export function toWireEdit(document: Document, tick: number, edit: Edit): WireEdit {
  const changes = replacementsOf(edit)
    .map((change) => trimmed(document, change))
    .filter(({ range, text }) => text !== "" || comparePositions(range.start, range.end) !== 0)
    .map(({ range, text }) => ({
      start: toPoint(document, range.start),
      end: toPoint(document, range.end),
      lines: text.split("\n"),
    }));
  if (edit.cursor === undefined && !edit.stops?.length) return { tick, changes };

  const { line, lead } = landing(document, edit);
  const point = (offset: number): Point => {
    const lines = (lead + edit.text.slice(0, offset)).split("\n");
    return [line + lines.length - 1, toByteColumn(lines.at(-1)!, Infinity)];
  };
  const stops = edit.stops?.toSorted((a, b) => a.start - b.start || b.end - a.end)
    .map((stop) => ({ ...stop, start: point(stop.start), end: point(stop.end) }));
  const cursor = point(edit.cursor ?? edit.text.length);
  return stops?.length ? { tick, changes, cursor, stops } : { tick, changes, cursor };
}

export function toWireItem(
  document: Document,
  tick: number,
  cursor: Position,
  { label, source, kind, prefix, word, detail, documentation, edit, hook }: Offer,
): WireItem {
  const start = toByteColumn(document.line(cursor.line), cursor.character - prefix.length);
  const item: WireItem = { label, source, kind, start, word };
  // Vim would get an undefined member as v:null.
  if (detail) item.detail = detail;
  if (documentation) item.documentation = documentation;
  if (edit) {
    item.edit = toWireEdit(document, tick, { ...edit, cursor: edit.cursor ?? edit.text.length });
  }
  if (hook) item.hook = hook;
  return item;
}
