/** A node as plain data, for Lua and Vim script functions. */

import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { toByteColumn } from "../text/columns.ts";
import type { Position } from "../text/position.ts";
import type { Place } from "./place.ts";

export interface NodeData {
  type: string;
  named: boolean;
  /** Its field in its parent. */
  field?: string;
  text: string;
  /** In the buffer, from 0, with columns in bytes, as `TSNode:range()` gives it. */
  range: [startRow: number, startColumn: number, endRow: number, endColumn: number];
  children?: NodeData[];
}

/** A position of `place.document` as a row and a byte column of the buffer. */
export function pointData(place: Place, position: Position): [row: number, column: number] {
  const { line, character } = place.toHostPosition(position);
  return [line, toByteColumn(place.host.line(line), character)];
}

/** `node` of `view`, with its descendants down to `depth` levels. */
export function nodeData(place: Place, view: View, node: Node, depth = 0): NodeData {
  const range = view.range(node);
  const data: NodeData = {
    type: node.type,
    named: node.isNamed,
    text: place.document.slice(range),
    range: [...pointData(place, range.start), ...pointData(place, range.end)],
  };
  if (depth > 0) {
    data.children = (node.children as Node[]).map((child, index) => ({
      ...nodeData(place, view, child, depth - 1),
      field: node.fieldNameForChild(index) ?? undefined,
    }));
  }
  return data;
}
