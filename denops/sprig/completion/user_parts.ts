/**
 * Makes a user's functions into sources, combinators, filters and comparators. A Lua or Vim script
 * function costs one question to the editor for a whole list: see autoload/sprig/ask/part.vim.
 */

import { bounded } from "../base/call.ts";
import { type EditorFunction, isEditorFunction } from "../base/schema.ts";
import { callUser, MAX_WAIT_MS, type UserFunction, watched } from "../config/user_code.ts";
import type { Context, Item, Source, Stage } from "../engine/source.ts";
import { Awaited } from "./awaited.ts";
import { contextData } from "./context_data.ts";
import { leaf, runPart, step } from "./run.ts";
import { itemsData, toItems } from "./user_items.ts";

/** A function, with its name and its path in the configuration, and the argument that it was given. */
export interface UserPart {
  fn: UserFunction;
  name: string;
  path: string;
  options?: unknown;
}

/** The last arguments of a function. Vim script refuses one that the function does not declare. */
const withOptions = (context: unknown, options: unknown): unknown[] =>
  options === undefined ? [context] : [context, options];

function askEditor(
  how: "call" | "sort" | "combine",
  { $function: id }: EditorFunction,
  context: Context,
  options: unknown,
  ...lists: unknown[][]
): Promise<unknown> {
  const args = withOptions(contextData(context), options);
  return bounded(context.call.ask("part", { how, id, lists, args }), context.signal, MAX_WAIT_MS);
}

/** `fn(context, options)` returns items. */
export function userSource({ fn, name, path, options }: UserPart): Source {
  return leaf(name, async (context) => {
    const answer = isEditorFunction(fn)
      ? askEditor("call", fn, context, options)
      : Awaited.call(fn, path, context, withOptions(context, options));
    return toItems(await answer, context);
  }, { name: name === "function" ? path : name, culprit: `The source at ${path}` });
}

/** `fn(...sources)` returns a source. If it fails, the sources' items are lost with it. */
export function userCombinator({ fn, name, path }: UserPart, sources: Source[]): Source {
  const part = { name, culprit: `The combinator at ${path}` };
  let combined: UserFunction | undefined;
  return (context) =>
    runPart(part, context, undefined, async () => {
      if (isEditorFunction(fn)) {
        // The editor cannot wait inside a function, so the sources run before it.
        const lists = await Promise.all(sources.map((source) => source(context)));
        const data = lists.map((items, at) =>
          itemsData(items, context, 1 + lists.slice(0, at).flat().length)
        );
        const answer = await askEditor("combine", fn, context, undefined, ...data);
        return toItems(answer, context, lists.flat());
      }
      combined ??= await callUser(fn, context.call, sources) as UserFunction;
      if (typeof combined !== "function") throw new Error("it must return a source");
      return toItems(await callUser(combined, context.call, [context]), context);
    });
}

/** `fn(items, context, options)` returns items. If it fails, the items pass as they are. */
export function userFilter({ fn, name, path, options }: UserPart): Stage {
  return step(name, async (items, context) => {
    if (isEditorFunction(fn)) {
      const answer = await askEditor("call", fn, context, options, itemsData(items, context));
      return toItems(answer, context, items);
    }
    return toItems(await Awaited.call(fn, path, context, [[...items], context, options]), context);
  }, `The filter at ${path}`);
}

/** `fn(a, b, context, options)` is negative if `a` comes first. */
export function userComparator({ fn, name, path, options }: UserPart): Stage {
  const compare = fn as (a: Item, b: Item, context: Context, options: unknown) => number;
  const sort = (items: readonly Item[], context: Context) =>
    items.toSorted((a, b) => compare(a, b, context, options));
  return step(name, async (items, context) => {
    if (items.length < 2) return items;
    if (!isEditorFunction(fn)) return watched(sort, items, context);
    const ids = await askEditor("sort", fn, context, options, itemsData(items, context));
    return (ids as number[]).map((id) => items[id - 1]);
  }, `The comparator at ${path}`);
}
