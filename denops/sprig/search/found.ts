/** What a search reads, and what it finds. */

import type { Call } from "../base/call.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Span } from "../syntax/query.ts";
import type { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import type { Position, Range } from "../text/position.ts";

/** A captured node, as plain data. */
export interface Found {
  /** As it is shown: relative to the working folder, where it is below that. */
  path: string;
  /** The buffer's number, in an editor. */
  buffer?: number;
  language: string;
  capture: string;
  type: string;
  text: string;
  range: Range;
  /** The text of each capture of its match. */
  captures: Record<string, string>;
}

/** What flows through the steps. Groups are a Map, and `undefined` is "nothing". */
export type Value = Found | Value[] | Map<string, Value> | string | number | boolean | undefined;

/** A buffer or a file, which is read only once it is chosen. */
export interface Input {
  path: string;
  /** Absolute, or empty if there is no file. */
  file: string;
  filetype: string;
  buffer?: number;
  current?: boolean;
  /** Only its number chooses it. */
  unlisted?: boolean;
  /** Text that nothing else changes, or nothing if the input is passed over. */
  open(): Promise<Document | undefined>;
}

/** The text of an input, or code of another language that is embedded in it. */
export interface Region {
  /** That text alone. */
  document: Document;
  toHostPosition(position: Position): Position;
  toHost(replacement: Replacement): Replacement;
}

/** Its offsets are in the region's text. */
export interface Origin extends Span {
  input: Input;
  /** The whole input. */
  document: Document;
  region: Region;
  /** In the region's document. */
  range: Range;
  /** The UTF-8 columns of its two ends, from 0. */
  columns: [start: number, end: number];
  /** The nodes of each match that has it. */
  matches: Found[][];
}

/** What a search runs in. */
export interface Search {
  workspace: Workspace;
  call: Call;
  /** Says what was passed over. With `failed`, the result lacks something that it should have. */
  note(text: string, failed?: boolean): void;
}

const origins = new WeakMap<object, Origin>();

export function withOrigin(found: Found, origin: Origin): Found {
  origins.set(found, origin);
  return found;
}

export function originOf(found: Found): Origin {
  return origins.get(found)!;
}

export function isFound(value: unknown): value is Found {
  return origins.has(value as object);
}

/** For messages. */
export function kindOf(value: Value): string {
  if (isFound(value)) return "a node";
  if (Array.isArray(value)) return "a list";
  if (value instanceof Map) return "groups";
  if (typeof value === "boolean") return "true or false";
  return value === undefined ? "nothing" : `a ${typeof value}`;
}

/** All that is in lists and groups, however deep. */
export function leavesOf(value: Value): Value[] {
  if (value instanceof Map) return [...value.values()].flatMap(leavesOf);
  return Array.isArray(value) ? value.flatMap(leavesOf) : value === undefined ? [] : [value];
}

/** The nodes of each buffer or file. */
export function byInput(nodes: readonly Found[]): Found[][] {
  return [...Map.groupBy(nodes, (node) => originOf(node).input).values()];
}
