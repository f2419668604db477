/** A cursor, and all that the features share about it. */

import type { Call } from "../base/call.ts";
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

/**
 * The key of a user's table that stands for a filetype: the filetype itself, a part of a compound
 * one, its grammar's name, or another filetype of that grammar.
 */
export function filetypeKey(
  keys: readonly string[],
  filetype: string,
  store: GrammarStore,
): string | undefined {
  const grammar = store.forFiletype(filetype);
  return [filetype, ...filetype.split("."), grammar].find((key) => key && keys.includes(key)) ??
    keys.toSorted().find((key) => grammar && store.forFiletype(key) === grammar);
}

/** What a table by filetype or language holds for the text at the cursor. */
export function forLanguage<T>(place: Place, table: Readonly<Record<string, T>>): T | undefined {
  const { document, workspace } = place;
  const key = filetypeKey(Object.keys(table), document.options.filetype, workspace.languages.store);
  return key === undefined ? undefined : table[key];
}
