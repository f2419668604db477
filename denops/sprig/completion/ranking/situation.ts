/** What ranking knows of the cursor, whichever name it weighs. */

import type { Token } from "../../analysis/names/lexer.ts";
import type { NearLine, Neighbourhood } from "../../analysis/names/neighbourhood.ts";
import { memoryForName } from "../../analysis/names/same_name.ts";
import type { Context } from "../../engine/source.ts";
import { splitName } from "../../text/words.ts";

/** So many lines of code above the cursor's lend it their words. */
const LINES_BEFORE = 2;

export interface Situation {
  typedLength: number;
  startsLine: boolean;
  /** What the tree has at the cursor: a type, the name in a declaration, or anything else. */
  due: "type" | "name" | "other";
  /** The last name before the cursor in its line. */
  lastName?: Token;
  /** The words in that name, in the line, in the lines before, and in the enclosing headers. */
  lastParts: ReadonlySet<string>;
  ownParts: ReadonlySet<string>;
  partsBefore: ReadonlySet<string>;
  headerParts: ReadonlySet<string>;
}

const knownParts = new WeakMap<Token, string[]>();

/** `getUserName` has `get`, `user` and `name`. */
export function partsOf(token: Token): string[] {
  let parts = knownParts.get(token);
  if (!parts) {
    parts = splitName(token.text, /[^\p{L}\p{N}]/u).filter(Boolean)
      .map((part) => part.toLowerCase().replace(/(?<=..)s$/, ""));
    knownParts.set(token, parts);
  }
  return parts;
}

export function situationOf(context: Context, { above, typed }: Neighbourhood): Situation {
  const own = above.lines.at(-1)!;
  const [before, headers]: NearLine[][] = [[], []];
  for (let at = above.lines.length - 2; at >= 0 && headers.at(-1)?.indent !== 0; at--) {
    const line = above.lines[at];
    if (line.code.length === 0) continue;
    if (before.length < LINES_BEFORE) before.push(line);
    if (line.levels > headers.length) headers.push(line);
    if (own.indent === 0 && before.length === LINES_BEFORE) break;
  }
  const partsIn = (lines: Pick<NearLine, "code">[]) =>
    new Set(
      lines.flatMap(({ code }) => code.filter(({ kind }) => kind === "name")).flatMap(partsOf),
    );
  const lastName = own.code.findLast(({ kind }) => kind === "name");
  const memory = memoryForName<Situation["due"]>(context);
  const due = memory.get(dueAt) ?? dueAt(context);
  memory.set(dueAt, due);
  return {
    typedLength: typed.length,
    startsLine: own.code.length === 0,
    due,
    lastName,
    lastParts: new Set(lastName ? partsOf(lastName) : []),
    ownParts: partsIn([own]),
    partsBefore: partsIn(before),
    headerParts: partsIn(headers),
  };
}

/** By the names that nearly all grammars give to such nodes and fields. */
function dueAt({ tree, keyword, before }: Context): Situation["due"] {
  if (!tree || keyword === "" || tree.region !== "code") return "other";
  const [node, parent] = tree.repaired.path(tree.offset - 1, tree.offset);
  if (!parent || parent.isError) return "other";
  const isDeclared =
    /declarat|definition|param|^(?:method|class|function_item)$/.test(parent.type) &&
    ["name", "declarator", "pattern"].some((field) =>
      parent.childForFieldName(field)?.id === node.id
    );
  if (isDeclared || /^(?:formal_)?parameters$/.test(parent.type)) return "name";
  // A lone word that starts a statement is often parsed as a type, and `typeof a` has a value.
  const isType = /(?:^|_)type(?:_|$)/.test(node.type) || /^type(?:_annotation)?$/.test(parent.type);
  return isType && before.trim() !== keyword ? "type" : "other";
}
