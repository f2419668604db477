/** Converts a search's values to plain data for a user's function or the editor, and back. */

import { isEditorFunction, isTable } from "../base/schema.ts";
import { callUser, type UserFunction } from "../config/user_code.ts";
import { type Found, isFound, originOf, type Search, type Value } from "./found.ts";
import { sharesThread } from "./pace.ts";

/** From 0, with columns in bytes, as `TSNode:range()` gives it. */
export function byteRange(node: Found): [number, number, number, number] {
  const [start, end] = originOf(node).columns;
  return [node.range.start.line, start, node.range.end.line, end];
}

/** `value` with tables for groups, and each node as `convert` makes it. */
export function plain(value: Value, convert: (node: Found) => unknown): unknown {
  if (isFound(value)) return convert(value);
  if (Array.isArray(value)) return value.map((each) => plain(each, convert));
  if (!(value instanceof Map)) return value ?? null;
  return Object.fromEntries([...value].map(([key, each]) => [key, plain(each, convert)]));
}

/** For Lua and Vim script. Each node is added to `sent`, and its `id` is its place there. */
export function editorData(value: Value, sent: Found[] = []): unknown {
  return plain(value, (node) => ({ ...node, range: byteRange(node), id: sent.push(node) }));
}

function revived(data: unknown, sent: readonly Found[]): Value {
  if (isFound(data)) return data;
  if (Array.isArray(data)) return data.map((each) => revived(each, sent));
  if (!isTable(data)) return (data ?? undefined) as Value;
  const node = typeof data.id === "number" && "range" in data && sent[data.id - 1];
  const entries = data instanceof Map ? [...data] : Object.entries(data);
  return node || new Map(entries.map(([key, each]) => [String(key), revived(each, sent)]));
}

export async function callWith(fn: UserFunction, value: Value, search: Search): Promise<Value> {
  const sent: Found[] = [];
  // Where nobody is typing, a function may take as long as it likes.
  const result = isEditorFunction(fn) || sharesThread(search)
    ? await callUser(fn, search.call, [value], () => [editorData(value, sent)])
    : await fn(value as never);
  return revived(result, sent);
}
