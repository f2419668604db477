/**
 * How data names nodes: `type`, `'token'`, `prefix*`, `@preset`, `parent > type`, `/regex/ type`
 * for a node that follows such text, and `type /regex/` for one whose first word is such.
 */

import { custom, type Schema } from "../base/schema.ts";

/** As much of a node as a selector reads. */
export interface Subject {
  /** In single quotes for a token that the grammar leaves unnamed. */
  type: string;
  startIndex: number;
  parent?: Subject;
}

export interface Selector {
  /** From the node itself outwards. */
  types: string[];
  /** For the text before the node, and for its own first word. */
  lead?: RegExp;
  word?: RegExp;
}

export function parseSelector(source: string): Selector | undefined {
  const [, lead, path, word] = /^(?:\/(.+)\/ )?(.*?)(?: \/(.+)\/)?$/s.exec(source)!;
  const types = path.split(" > ").reverse();
  if (!types.every((type) => /^(@?\w+|\w*\*|'.+')$/.test(type))) return undefined;
  try {
    return {
      types,
      lead: lead ? new RegExp(`(?:${lead})$`) : undefined,
      word: word ? new RegExp(`^(?:${word})(?:[\\s\\w("]|$)`) : undefined,
    };
  } catch {
    return undefined;
  }
}

export const selectorSchema: Schema<Selector | undefined> = custom(
  `a selector, such as "array", "'end'" or "call > arguments"`,
  undefined,
  (value) => typeof value === "string" ? parseSelector(value) : undefined,
);

/** How far a selector's regex sees. */
const LEAD_LENGTH = 80;

/** `text` is what the subject's offsets point into, and `preset` the name of its preset. */
export function selects(
  { types, lead, word }: Selector,
  subject: Subject,
  text: string,
  preset?: string,
): boolean {
  let at: Subject | undefined = subject;
  for (const type of types) {
    if (!at) return false;
    const fits = type === at.type ||
      (type[0] === "@"
        ? at === subject && type.slice(1) === preset
        : type.endsWith("*") && at.type.startsWith(type.slice(0, -1)));
    if (!fits) return false;
    at = at.parent;
  }
  const { startIndex } = subject;
  if (word && !word.test(text.slice(startIndex, startIndex + LEAD_LENGTH))) return false;
  return !lead || lead.test(text.slice(Math.max(0, startIndex - LEAD_LENGTH), startIndex));
}
