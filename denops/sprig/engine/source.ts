import type { Schema } from "../base/schema.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Edit } from "../text/edit.ts";
import type { Place } from "./place.ts";

/** The menus that sprig can feed. "builtin" is the editor's own. */
export type Menu = "builtin" | "cmp" | "blink" | "ddc" | "lsp";

/** Whether the menu sorts sprig's items together with those of its other sources. */
export const isGuestIn = (menu: Menu): boolean => menu === "cmp" || menu === "blink";

/** What a source is given. A combinator may pass on a changed copy. */
export interface Context extends Place {
  /** The cursor's line, up to the cursor. */
  before: string;
  /** The name being typed, which `before` ends in. */
  keyword: string;
  /** Whether the user asked for the menu, rather than typed. */
  manual: boolean;
  menu: Menu;
  /** Whether the editor has a language server for the buffer that sprig can ask. */
  hasServer?: boolean;
  /** Aborted by the next keystroke. */
  signal: AbortSignal;
  /** The nodes that the selection rule's query captured, in `tree.repaired`. */
  captures: Readonly<Record<string, Node>>;
  /** The innermost named node at the cursor, in `tree.repaired`. */
  node(): Node | undefined;
}

/** Never change an item that a source returned: sources may keep theirs. */
export interface Item {
  label: string;
  /**
   * The text before the cursor that the label is matched against and replaces. The default is the
   * keyword. An item that is on offer whatever was typed has "".
   */
  prefix?: string;
  /** What replaces `prefix` while the item is selected: one line. The default is the label. */
  word?: string;
  /** What `prefix` is matched against. The default is the label. */
  filterText?: string;
  /** An LSP kind's name, such as "Function". The default is "Text". */
  kind?: string;
  detail?: string;
  /** Markdown. A preview of `edit` is added to it. */
  documentation?: string;
  /**
   * The whole result, against the text as typed. A function is called only for the items that
   * reach the menu, and leaves its item out by returning nothing.
   */
  edit?: Edit | (() => Edit | undefined);
  /** Added to the score of a fuzzy match, which is from 0 to 1. */
  boost?: number;
  /** For `rank`: whether the file declares it as a member of the receiver's type. */
  isDeclared?: boolean;
  /** Code of the editor client that runs on acceptance. See `WireItem`. */
  hook?: { name: string; args: unknown; describes?: boolean };
  /** If the first item has these, the editor types them after CTRL-X and shows no menu. */
  keys?: string;
  /** The name of the source. It is filled in. */
  source?: string;
}

export type Items = readonly Item[];
export type Source = (context: Context) => Items | Promise<Items>;
/** A filter or a comparator. */
export type Stage = (items: Items, context: Context) => Items | Promise<Items>;

/** A source, filter or comparator that a configuration can name, with its one argument. */
export interface Definition<T> {
  options: Schema<unknown>;
  create(options: unknown): T;
}

export function defineSource<O>(
  options: Schema<O>,
  complete: (context: Context, options: O) => Items | Promise<Items>,
): Definition<Source> {
  return { options, create: (parsed) => (context) => complete(context, parsed as O) };
}

export function defineStage<O>(
  options: Schema<O>,
  run: (items: Items, context: Context, options: O) => Items,
): Definition<Stage> {
  return { options, create: (parsed) => (items, context) => run(items, context, parsed as O) };
}

export const prefixOf = (item: Item, context: Context): string => item.prefix ?? context.keyword;
export const textOf = (item: Item): string => item.filterText ?? item.label;

/**
 * The whole name that an item would leave in place of `typed`. Sources differ in where they start:
 * for `@na`, one may offer `name` and another `@name`, and a server may offer `.push` for `.pu`.
 */
export function nameOf(item: Item, context: Context, typed: string): string {
  const extra = typed.length - prefixOf(item, context).length;
  return extra >= 0 ? typed.slice(0, extra) + textOf(item) : textOf(item).slice(-extra);
}
