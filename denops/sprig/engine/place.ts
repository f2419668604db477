/** A cursor, and all that the features share about it. */

import type { Call } from "../base/call.ts";
import { isTable } from "../base/schema.ts";
import type { Config } from "../config/section.ts";
import type { GrammarStore } from "../grammars/store.ts";
import { CursorTree } from "../syntax/cursor_tree.ts";
import { embeddingAt } from "../syntax/injections.ts";
import type { Scope } from "../syntax/scope.ts";
import type { Syntax } from "../syntax/syntax.ts";
import type { Document } from "../text/document.ts";
import type { Edit } from "../text/edit.ts";
import type { Position } from "../text/position.ts";
import type { Workspace } from "./workspace.ts";

/** Markdown holds HTML, which holds a script, whose string holds SQL. */
const MAX_EMBEDDINGS = 4;

export interface Place {
  workspace: Workspace;
  call: Call;
  config: Config;
  /** Owns the request's trees. */
  scope: Scope;
  /** The buffer, or where another language is embedded at the cursor, that text alone. */
  document: Document;
  /** In `document`. */
  position: Position;
  /** The buffer itself. */
  host: Document;
  /** In embedded code, the same cursor in the language around it. */
  outer?: Place;
  /** Absent if there is no grammar for the text at the cursor. */
  tree?: CursorTree;
  /** Where a position of `document` is in the buffer. */
  toHostPosition(position: Position): Position;
  /** An edit of `document` as one of the buffer, or nothing if it would break the code around. */
  toHost(edit: Edit): Edit | undefined;
}

/** Use `Workspace.at`, which also frees the trees and minds the limits. */
export async function locate(
  workspace: Workspace,
  host: Document,
  position: Position,
  call: Call,
  scope: Scope,
): Promise<Place> {
  const config = workspace.configOf(host);
  const common = { workspace, call, config, scope, host };
  const treeAt = async (syntax: Syntax, at: Position) =>
    new CursorTree(syntax, await syntax.window(scope, at.line), at);
  const own = await workspace.syntaxOf(host);
  let place: Place = {
    ...common,
    document: host,
    position,
    tree: own && await treeAt(own, position),
    toHostPosition: (at) => at,
    toHost: (edit) => edit,
  };
  for (let depth = 0; place.tree && depth < MAX_EMBEDDINGS; depth++) {
    const outer = place;
    const { store } = workspace.languages;
    const embedding = embeddingAt(place.tree, outer.document, outer.position, store);
    const syntax = embedding && await workspace.syntaxOf(embedding.document, host);
    if (!embedding || !syntax) break;
    const inner = embedding.fromHost(outer.position);
    place = {
      ...common,
      outer,
      document: embedding.document,
      position: inner,
      tree: await treeAt(syntax, inner),
      toHostPosition: (at) => outer.toHostPosition(embedding.toHostPosition(at)),
      toHost(edit) {
        const lifted = embedding.toHost(edit);
        return lifted && outer.toHost(lifted);
      },
    };
  }
  return place;
}

/** Each filetype with a key that names it. `"c,cpp"` comes before `c`, which says more. */
function namedFiletypes(keys: readonly string[]): [filetype: string, key: string][] {
  return keys.toSorted().sort((a, b) => b.split(",").length - a.split(",").length)
    .flatMap((key) => key.split(",").map((name): [string, string] => [name.trim(), key]));
}

/**
 * The key of a user's table that stands for a filetype. It names the filetype itself, a part of a
 * compound one, its grammar, or another filetype of that grammar, alone or among commas.
 */
export function filetypeKey(
  keys: readonly string[],
  filetype: string,
  store: GrammarStore,
): string | undefined {
  const keyOf = new Map(namedFiletypes(keys));
  const grammar = store.forFiletype(filetype);
  const name = [filetype, ...filetype.split("."), grammar].find((it) => it && keyOf.has(it)) ??
    [...keyOf.keys()].sort().find((it) => grammar && store.forFiletype(it) === grammar);
  return name && keyOf.get(name);
}

const separated = new WeakMap<object, Record<string, unknown>>();

/**
 * `table` with one filetype in each key. Where several keys name a filetype, their entries add up,
 * and of two equal entries the one under the key with fewer filetypes wins.
 */
export function byFiletype<T>(table: Readonly<Record<string, T>>): Record<string, T> {
  let result = separated.get(table);
  if (!result) {
    separated.set(table, result = Object.create(null) as Record<string, unknown>);
    for (const [filetype, key] of namedFiletypes(Object.keys(table))) {
      const [under, over] = [result[filetype], table[key]];
      result[filetype] = isTable(under) && isTable(over)
        ? Object.assign(Object.create(null), under, over)
        : over;
    }
  }
  return result as Record<string, T>;
}

/** What a table by filetype or language holds for the text at the cursor. */
export function forLanguage<T>(place: Place, table: Readonly<Record<string, T>>): T | undefined {
  const { document: { options }, workspace: { languages } } = place;
  const entries = byFiletype(table);
  const key = filetypeKey(Object.keys(entries), options.filetype, languages.store);
  return key === undefined ? undefined : entries[key];
}
