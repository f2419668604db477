/** The configuration key `splitjoin`, and the settings of a node, which data files share. */

import {
  asTable,
  boolean,
  custom,
  integer,
  list,
  object,
  oneOf,
  type Parsed,
  record,
  type Schema,
  string,
} from "../base/schema.ts";
import { section } from "../config/section.ts";
import { type Selector, selectorSchema } from "./selector.ts";

function either<T>(expected: string, fallback: T, accepts: (text: string) => boolean) {
  return custom<T | boolean>(`true, false or ${expected}`, fallback, (value) => {
    if (typeof value === "string") return accepts(value) ? value as T : undefined;
    return typeof value === "boolean" || value === 0 || value === 1 ? Boolean(value) : undefined;
  });
}

export const selectors = list(selectorSchema) as Schema<Selector[]>;

/** A string is the reason for a refusal. */
const permission = either<string | true>("a reason", true, (text) => text !== "");

/** docs/splitjoin.md describes each. */
export const settingsSchema = object({
  preset: string(),
  target_nodes: selectors,
  outer_first: boolean(false),
  split: permission,
  join: permission,
  split_with: list(string()),
  join_with: list(string()),

  brackets: oneOf("required", "optional", "added", "none", "tags"),
  open: selectors,
  close: selectors,
  body: selectors,
  clauses: selectors,
  attached: selectors,
  branches: selectors,
  break_before: selectors,
  break_after: selectors,
  loosest_first: boolean(false),
  chained_with: selectors,
  leading_operator_in: selectors,
  min_items: integer(1),
  format_empty_node: boolean(true),

  separator: string(),
  last_separator: either<"keep" | false>('"keep"', false, (text) => text === "keep"),
  no_last_separator_after: selectors,
  keep_lone_separator: boolean(false),
  leading_separator: boolean(false),
  terminator: string(),
  no_terminator_after: selectors,
  strip_terminator: either<"auto" | false>('"auto"', false, (text) => text === "auto"),
  keep_terminator_before: selectors,

  space_in_brackets: boolean(false),
  significant_space: boolean(false),
  indent_from: oneOf("bracket", "statement", "column"),
  inner_indent: oneOf("inner", "normal"),
  last_indent: oneOf("normal", "inner", "attached"),
  recursive: boolean(false),
  recursive_ignore: selectors,
});

export type Settings = Parsed<typeof settingsSchema>;

/** Some settings, still as they were written. `false` switches a node off. */
export type Overrides = Record<string, unknown> | false;

/** A string stands for `{ preset = … }`, and a list for `{ target_nodes = … }`. */
const overrides: Schema<Overrides> = custom<Overrides>(
  "a table, a preset's name, a list of target nodes or false",
  false,
  (value, path, complain) => {
    if (value === false || value === 0) return false;
    const table = typeof value === "string" ? { preset: value } : asTable(value) ??
      (Array.isArray(value) ? { target_nodes: value } : undefined);
    if (!table) return undefined;
    const isSound = ([key, setting]: [string, unknown]) => {
      let sound = setting !== null;
      settingsSchema.parse({ [key]: setting }, path, (at, problem) => {
        sound = false;
        complain(at, problem);
      });
      return sound;
    };
    return Object.fromEntries(Object.entries(table).filter(isSound));
  },
);

export const presetTable = record(overrides);

/** By selector. */
export const nodeTable: Schema<Record<string, Overrides>> = {
  fallback: presetTable.fallback,
  parse(value, path, complain) {
    const table = presetTable.parse(value, path, complain);
    for (const key of Object.keys(table)) {
      if (!selectorSchema.parse(key, path, complain)) delete table[key];
    }
    return table;
  },
};

export const splitjoinOptions = section(
  "splitjoin",
  object({
    max_join_length: integer(120, 1),
    cursor_behavior: oneOf("hold", "start", "end"),
    check_syntax_error: boolean(true),
    reshape: boolean(false),
    notify: boolean(true),
    presets: presetTable,
    /** By language. */
    nodes: record(nodeTable),
  }),
);
