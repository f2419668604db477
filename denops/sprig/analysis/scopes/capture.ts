/** Turns the matches of `sprig-locals.scm` into plain data. docs/sources.md describes the query. */

import { list, object, oneOf, pattern, record, string } from "../../base/schema.ts";
import type { Language } from "../../syntax/language.ts";
import type { Match } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { type Name, nameOf } from "../names/shortlist.ts";
import { indentedEnd } from "./indentation.ts";
import { fromNvimTreesitter } from "./nvim_treesitter.ts";

/** The kinds that a query can give a name, and the LSP kind of each. */
export const KINDS = {
  variable: "Variable",
  parameter: "Variable",
  global: "Variable",
  constant: "Constant",
  function: "Function",
  macro: "Function",
  method: "Method",
  field: "Field",
  property: "Property",
  class: "Class",
  struct: "Struct",
  interface: "Interface",
  enum: "Enum",
  enum_member: "EnumMember",
  type: "Class",
  type_parameter: "TypeParameter",
  module: "Module",
  import: "Module",
} as const;

export type Kind = keyof typeof KINDS;

export const TYPE_KINDS: readonly Kind[] = [
  "class",
  "struct",
  "interface",
  "enum",
  "type",
  "type_parameter",
];

/** `sprig-locals.json`. */
const rulesSchema = object({
  /** The node types that are a name. */
  names: list(string(), ["identifier"]),
  /**
   * The children of a pattern or a declarator that lead on to its names: "field", "!field" for all
   * others, "*" for all, "<" for the first, or "a|b" for `b` where there is no `a`.
   */
  parts: record(string()),
  /** The kinds of scope in which every name is visible from the start. */
  hoisting: list(oneOf("file", "class", "function", "block")),
  /** A regular expression for what stands before a member's name. */
  access: pattern("(?<![.])[.]"),
  /** Characters that can start a name, though they are no part of a keyword. */
  sigils: string(),
});

export const rulesOf = (language: Language) => language.data("locals", rulesSchema);

export interface Definition {
  name: Name;
  kind: Kind;
  /** Where the name is, as an offset and a row. */
  at: number;
  row: number;
  column: number;
  /** Where its declaration ends. */
  from: number;
  fromRow: number;
  /** The pattern's settings: `in`, `visible`, `implicit` and `member`. */
  settings: Match["settings"];
  /** The scope that it names, and so is not part of. */
  outside?: Block;
  /** For a member, the name of its type. It is "" if that type has no name. */
  owner?: string;
}

/** A scope. */
export interface Block {
  type: string;
  /** "block", "function", "class" or "file"; or "members" for a type's body, which is no scope. */
  kind: string;
  start: number;
  end: number;
  row: number;
  endRow: number;
  /** The pattern's settings: `closed`, `private`, `apart`, `open` and `only`. */
  settings: Match["settings"];
  name?: string;
  /** In a block of members, the name of their type. */
  owner?: string;
  /** The names of other scopes whose names are visible in it, such as base classes. */
  uses?: string[];
  definitions: Definition[];
}

export interface Captured {
  blocks: Block[];
  definitions: Definition[];
}

/** What the query finds in `node`: all of it, or with `depth`, what starts so far below it. */
export function capture(view: View, node: Node, depth?: number): Captured {
  const query = view.language.query("locals")!;
  const matches = query.matches(node, { depth });
  const isForeign = query.captureNames.some((name) => name.startsWith("local."));
  return readMatches(view, isForeign ? matches.map(fromNvimTreesitter) : matches, blockByIndent);
}

/** The scopes and definitions in a query's matches, which it sorts by pattern. */
export function readMatches(view: View, matches: Match[], makeBlock = blockOf): Captured {
  const blocks = new Map<number, Block>();
  const definitions = new Map<number, Definition>();
  const kinds: [at: number, kind: Kind][] = [];
  // What a later pattern says of a name or a scope stands.
  for (const { captures, settings } of matches.sort((a, b) => a.pattern - b.pattern)) {
    let [block, declaration]: [Block?, Node?] = [];
    for (const { name, node } of captures) {
      if (name === "declaration") declaration = node;
      else if (name === "scope" || name.startsWith("scope.")) {
        const fresh = makeBlock(view, node, name.slice("scope.".length) || "block", settings);
        block = blocks.get(node.id) ?? fresh;
        blocks.set(node.id, Object.assign(block, fresh));
      } else if (name === "members") {
        // The same node can be a scope too.
        blocks.set(-node.id, block = makeBlock(view, node, name, settings));
      }
    }
    for (const { name, node } of captures) {
      const [role, kind] = name.split(".") as [string, Kind];
      if (role === "uses" && block) (block.uses ??= []).push(lastName(view.slice(node)));
      if (role === "name" && block) block.name = lastName(view.slice(node));
      if (role === "owner" && block) block.owner = lastName(view.slice(node));
      if (!Object.hasOwn(KINDS, kind)) continue;
      if (role === "kind") kinds.push([node.startIndex, kind]);
      if (role !== "definition") continue;
      for (const leaf of settings.as || settings.whole ? [node] : namesIn(view, node)) {
        const text = settings.as ?? spelling(view, leaf, settings.name);
        if (!text || text === "_") continue;
        const { startIndex: at, startPosition: { row, column } } = leaf;
        definitions.set(at, {
          name: nameOf(text),
          kind,
          at,
          row,
          column,
          from: (declaration ?? leaf).endIndex,
          fromRow: declaration?.endPosition.row ?? row,
          settings,
          outside: block,
        });
      }
    }
  }
  for (const [at, kind] of kinds) if (definitions.has(at)) definitions.get(at)!.kind = kind;
  return { blocks: [...blocks.values()], definitions: [...definitions.values()] };
}

function blockOf(_: View, node: Node, kind: string, settings: Match["settings"]): Block {
  const { type, startIndex: start, endIndex: end, startPosition: { row }, endPosition } = node;
  return { type, kind, start, end, row, endRow: endPosition.row, settings, definitions: [] };
}

/** For code that is being typed, where a scope's node may end too early. */
function blockByIndent(view: View, node: Node, kind: string, settings: Match["settings"]): Block {
  const block = blockOf(view, node, kind, settings);
  let { end, endRow } = block;
  // A node can hold the line breaks after it.
  const last = () => view.slice({ startIndex: end - 1, endIndex: end });
  for (; settings.open && /\s/.test(last()); end--) if (last() === "\n") endRow--;
  // Where the parser lost its way, indentation still shows how far a scope goes.
  if (settings.open || node.hasError) {
    const further = indentedEnd(view, block.start, end);
    [end, endRow] = [further.end, endRow + further.rows];
  }
  return Object.assign(block, { end, endRow });
}

/** The names that a pattern or a declarator binds. `more` adds to the language's `parts`. */
export function namesIn(view: View, pattern: Node, more?: Record<string, string>): Node[] {
  const { names, parts } = rulesOf(view.language);
  const found: Node[] = [];
  const pending = [pattern];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { type } = node;
    const field = more?.[type] ?? parts[type];
    if (names.includes(type)) found.push(node);
    for (const child of field ? partsOf(node, field) : []) pending.push(child!);
  }
  return found;
}

function partsOf(node: Node, field: string): (Node | null)[] {
  if (field === "*") return node.namedChildren;
  if (field.includes("|")) {
    return field.split("|").map((each) => partsOf(node, each)).find(({ length }) => length) ?? [];
  }
  if (field === "<") return node.namedChildren.slice(0, 1);
  if (!field.startsWith("!")) return node.childrenForFieldName(field);
  const excluded = node.childForFieldName(field.slice(1))?.id;
  return node.namedChildren.filter((child) => child!.id !== excluded);
}

/** A node's text, or the part of it that `(#set! name …)` picks. */
function spelling(view: View, node: Node, part?: string): string | undefined {
  const text = view.slice(node);
  if (!part) return text;
  const match = view.language.memo(`pattern ${part}`, () => new RegExp(part, "u")).exec(text);
  return match?.[1] ?? match?.[0];
}

/** `Base` in `lib::Base<T>`. */
function lastName(text: string): string {
  return nameOf(/[^\s.:\\]*$/.exec(text.replace(/[<([][^]*/, ""))![0]).text;
}
