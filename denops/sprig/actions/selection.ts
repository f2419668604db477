/** Turns what the user has selected in a buffer into a range for actions. */

import type { Place } from "../engine/place.ts";
import type { Document } from "../text/document.ts";
import { advance, comparePositions, type Range } from "../text/position.ts";

/** A range without the white space at its ends, or nothing if that is all there is. */
export function trimmedSelection(document: Document, given: Range): Range | undefined {
  const [start, end] = [given.start, given.end].map((each) => document.clamp(each))
    .sort(comparePositions);
  const text = document.slice({ start, end });
  if (text.trim() === "") return undefined;
  return {
    start: advance(start, text.slice(0, text.search(/\S/))),
    end: advance(start, text.trimEnd()),
  };
}

/** A range of the buffer that starts at `place`, in the place's own document, if it ends there too. */
export function selectionAt(place: Place, { start, end }: Range): Range | undefined {
  const line = place.position.line + end.line - start.line;
  if (line >= place.document.lines.length) return undefined;
  const character = end.character - place.toHostPosition({ line, character: 0 }).character;
  const isInside = character >= 0 && character <= place.document.line(line).length;
  return isInside ? { start: place.position, end: { line, character } } : undefined;
}
