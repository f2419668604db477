/** Makes a user's functions into sources, combinators, filters and comparators. */

import { isTable, show } from "../base/schema.ts";
import { callUser, type UserFunction, watched } from "../config/user_code.ts";
import { nodeData, pointData } from "../engine/node_data.ts";
import type { Context, Item, Items, Source, Stage } from "../engine/source.ts";
import { snippetEdit } from "../text/snippet.ts";
import { leaf, orReport } from "./run.ts";
import { nodesAt } from "./select.ts";

/** What a user's source may return for an item. */
export type UserItem =
  | string
  | Item & {
    /** A body in LSP snippet syntax, which replaces the prefix. */
    snippet?: string;
  };

const TEXT_FIELDS = ["prefix", "word", "filterText", "kind", "detail", "documentation", "snippet"];

/** The context as a Lua or Vim script function gets it. */
function contextData(context: Context): unknown {
  const { tree, document, position, before, keyword, manual } = context;
  const node = context.node();
  const captures = Object.entries(context.captures)
    .map(([name, captured]) => [name, nodeData(context, tree!.repaired, captured)]);
  return {
    filetype: document.options.filetype,
    language: tree?.language.name,
    path: document.options.path,
    line: document.line(position.line),
    cursor: pointData(context, position),
    before,
    keyword,
    manual,
    region: tree?.region ?? "code",
    node: node && nodeData(context, tree!.repaired, node),
    ancestors: tree ? nodesAt(tree.repaired, tree.offset).map(({ type }) => type) : [],
    captures: Object.fromEntries(captures),
  };
}

function toItems(value: unknown, context: Context): Items {
  if (value === undefined || value === null) return [];
  if (isTable(value) && Object.keys(value).length === 0) return [];
  if (!Array.isArray(value)) throw new Error(`it returned ${show(value)}, not a list of items`);
  return value.map((item) => toItem(item, context));
}

function toItem(value: unknown, context: Context): Item {
  const given = typeof value === "string" ? { label: value } : value;
  if (!isTable(given) || typeof given.label !== "string") {
    throw new Error(`an item must be a string or a table with a label, not ${show(value)}`);
  }
  const wrong = TEXT_FIELDS.find((key) => given[key] != null && typeof given[key] !== "string");
  if (wrong) throw new Error(`an item's ${wrong} must be a string, not ${show(given[wrong])}`);
  const { snippet, ...item } = given as unknown as Exclude<UserItem, string>;
  const prefix = item.prefix ?? context.keyword;
  if (!context.before.endsWith(prefix)) {
    throw new Error(`an item's prefix, ${show(prefix)}, is not the text before the cursor`);
  }
  if (typeof snippet !== "string") return item;
  const { document, position: end } = context;
  const start = { line: end.line, character: end.character - prefix.length };
  return { kind: "Snippet", ...item, edit: () => snippetEdit(document, { start, end }, snippet) };
}

/** `fn(context, options)` returns items. */
export function userSource(
  name: string,
  path: string,
  fn: UserFunction,
  options?: unknown,
): Source {
  const extra = options === undefined ? [] : [options];
  return leaf(name, async (context) => {
    const data = () => [contextData(context), ...extra];
    return toItems(await callUser(fn, context.call, [context, ...extra], data), context);
  }, `The source at ${path}`);
}

/** `fn(...sources)` returns a source. If it fails, the sources' items are lost with it. */
export function userCombinator(path: string, fn: UserFunction, sources: Source[]): Source {
  let combined: UserFunction | undefined;
  return (context) =>
    orReport<Items>(context, `The combinator at ${path}`, [], async () => {
      combined ??= await callUser(fn, context.call, sources) as UserFunction;
      if (typeof combined !== "function") throw new Error("it must return a source");
      return toItems(await callUser(combined, context.call, [context]), context);
    });
}

/** `fn(items, context, options)` returns items. If it fails, the items pass as they are. */
export function userStage(path: string, fn: UserFunction, options?: unknown): Stage {
  return (items, context) =>
    orReport(context, `The filter at ${path}`, items, async () => {
      return toItems(await callUser(fn, context.call, [[...items], context, options]), context);
    });
}

/** `fn(a, b, context)` is negative if `a` comes first. */
export function userComparator(path: string, fn: UserFunction, options?: unknown): Stage {
  const compare = fn as (a: Item, b: Item, context: Context, options: unknown) => number;
  const sort = (items: Items, context: Context) =>
    items.toSorted((a, b) => compare(a, b, context, options));
  return (items, context) =>
    orReport(context, `The comparator at ${path}`, items, () => watched(sort, items, context));
}
