/** The keys of one name change the tree only in that name, so they can share what is read from it. */

import type { Context } from "../../engine/source.ts";
import { type NearLine, neighbourhoodOf } from "./neighbourhood.ts";

/** Anything else after the cursor could join the name, or hold a definition that it moves. */
const ONLY_CLOSERS = /^[\s)\]};,]*$/;

/** A neighbourhood keeps the cursor's line for as long as only the name changes. */
const memories = new WeakMap<NearLine, { initial: string; memory: Map<unknown, unknown> }>();

export function isKeywordTyped(context: Context): boolean {
  const { lexer, typed } = neighbourhoodOf(context);
  return lexer.word(typed).kind === "keyword" ||
    Boolean(context.tree?.language.grammar.idForNodeType(typed, false));
}

/**
 * A map that lasts while the name at the cursor is typed on, as from `ro` to `rows`. A key that can
 * change more of the tree, such as the last one of `for`, gets a map of its own. After a dot,
 * `for` is a name like any other.
 */
export function memoryForName<T>(context: Context): Map<unknown, T> {
  const { document, position } = context;
  const { above, typed, isMember } = neighbourhoodOf(context);
  const isPlainName = /^[a-z_]\w*$/i.test(typed) && (isMember || !isKeywordTyped(context));
  if (!isPlainName || !ONLY_CLOSERS.test(document.line(position.line).slice(position.character))) {
    return new Map();
  }
  const line = above.lines.at(-1)!;
  // In Ruby and others, a capital makes it another kind of name.
  if (memories.get(line)?.initial !== typed[0]) {
    memories.set(line, { initial: typed[0], memory: new Map() });
  }
  return memories.get(line)!.memory as Map<unknown, T>;
}
