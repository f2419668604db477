/**
 * Three outlines together describe the document as it is now. The window's is up to date, but has
 * only the lines near the cursor. The whole document's has every line, but not the latest changes.
 * A patch's has one of those changes. A layer wraps any of them, and translates its rows to the
 * document's current lines.
 */

import type { Drift } from "../../text/drift.ts";
import type { Block, Definition } from "./capture.ts";
import type { Outline, Placed } from "./outline.ts";
import { hunksOf, type OutlineWithDrift, type Patch } from "./survey.ts";

/** A scope by what all layers agree on: its node's type, and the line where it starts. */
export interface Landmark {
  type: string;
  line: number;
}

export interface Layer {
  outline: Outline;
  /** The line of a row, or for a row that has changed, a line near it. */
  line(row: number): number;
  /** A row near a line. */
  row(line: number): number;
  /** Whether the layer is up to date about a definition in this row. */
  knows(row: number, definition: Definition): boolean;
  /** The layer's own blocks for a scope. */
  blocksAt(landmark: Landmark): Placed[];
}

/** `lines` has the line of each row. */
export function windowLayer(outline: Outline, lines: number[], knows: Layer["knows"]): Layer {
  const line = (row: number) => lines[Math.min(row, lines.length - 1)];
  return {
    outline,
    line,
    row: (wanted) => lines.findLastIndex((each) => each <= wanted),
    knows,
    blocksAt(landmark) {
      const row = lines.indexOf(landmark.line);
      return outline.overlapping(row).filter(({ block }) =>
        block.row === row && isKept(block, landmark)
      );
    },
  };
}

export function patchLayer({ outline, lines }: Patch, first: number, count: number): Layer {
  const knows = (row: number) => lines[row] >= 0 && lines[row] < count;
  return windowLayer(outline, lines.map((line) => first + line), knows);
}

export function documentLayer({ outline, drift }: OutlineWithDrift): Layer {
  const hunks = hunksOf(drift);
  return {
    outline,
    line(row) {
      const last = hunks.findLast(({ hunk }) => hunk.start <= row);
      return last ? last.line + Math.max(0, last.hunk.count + row - last.hunk.end) : row;
    },
    row: (line) => drift.older(line).start,
    knows: (row) => !isChanged(drift, row),
    blocksAt(landmark) {
      const { start, end } = drift.older(landmark.line);
      // Only one that goes on below these rows has anything to add.
      return outline.overlapping(end).filter(({ block, shift }) =>
        start <= block.row + shift && block.row + shift < end && isKept(block, landmark)
      );
    },
  };
}

/** A block of one line lies wholly in any window that has it. */
function isKept(block: Block, { type }: Landmark): boolean {
  return block.type === type && block.row < block.endRow;
}

function isChanged({ hunks }: Drift, row: number): boolean {
  return hunks.some(({ start, end }) => start <= row && row < end);
}
