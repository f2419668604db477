/** The format of a rule, which is the same in rules/*.json and under `actions.rewrites`. */

import type { Complain, Parsed, Schema } from "../base/schema.ts";
import {
  asTable,
  boolean,
  custom,
  list,
  object,
  optional,
  pathTo,
  record,
  regex,
  string,
} from "../base/schema.ts";

/** One string stands for a list of one. */
const strings = custom<string[]>("a string or a list of strings", [], (value, path, complain) => {
  if (typeof value === "string") return [value];
  return Array.isArray(value) ? list(string()).parse(value, path, complain) : undefined;
});

const testFields = object({
  /** Whether the part is there at all. */
  exists: boolean(true),
  /** Roles or node types, one of which it must be, must not be, or must have inside it. */
  is: optional(strings),
  is_not: optional(strings),
  contains: optional(strings),
  text: optional(regex()),
  /** A pattern for the end of the text before it, in its line. */
  before: optional(regex()),
  has_effect: optional(boolean(true)),
  /** Another part, which has the same text. */
  same_as: optional(string()),
  /** Another part, whose assignment makes a variable of a name that this one uses. */
  uses_variable_of: optional(string()),
});

export type Test = Parsed<typeof testFields>;

/** `true` and `false` stand for `exists`, and strings for `is`. */
const test: Schema<Test> = {
  fallback: testFields.fallback,
  parse(value, path, complain) {
    const isList = typeof value === "string" || Array.isArray(value) && value.length > 0;
    const table = asTable(value) ?? (isList ? { is: value } : { exists: value });
    return testFields.parse(table, path, complain);
  },
};

const FUNCTIONS = ["negate", "unwrap", "text", "lookup"] as const;

export interface Call {
  name: typeof FUNCTIONS[number];
  part: string;
  /** For `lookup`: from the part's text to the result. */
  table: Record<string, string>;
}

const call = custom<Call | undefined>(
  `a list of a function (${FUNCTIONS.join(", ")}) and a part`,
  undefined,
  (value, path, complain) => {
    const [written, part, table] = Array.isArray(value) ? value : [];
    const name = FUNCTIONS.find((each) => each === written);
    if (!name || typeof part !== "string") return undefined;
    return { name, part, table: record(string()).parse(table, pathTo(path, 2), complain) };
  },
) as Schema<Call>;

const fields = object({
  /** May have variables, as in "Flip `$operator`". */
  title: string(),
  match: strings,
  /** Grammars' names. By default, every language that has what it matches. */
  languages: optional(strings),
  on: optional(strings),
  unlisted: boolean(false),
  /** Tests by part. Unless all hold, the rule is absent. */
  where: record(test),
  /** Such tests by reason. If all under one hold, the rule is refused for that reason. */
  refuse: record(record(test)),
  let: record(call),
  /** Snippets by the part that they replace. */
  edit: record(string()),
  /** By language: a text with `‸` for the cursor and the text afterwards, and so on in pairs. */
  example: record(list(string())),
});

export type Rule = Parsed<typeof fields>;

function parseRule(value: unknown, path: string, complain: Complain): Rule {
  const rule = fields.parse(value, path, complain);
  if (!asTable(value)) return rule;
  if (rule.match.length === 0) complain(pathTo(path, "match"), "a rule needs one");
  if (Object.keys(rule.edit).length === 0) complain(pathTo(path, "edit"), "a rule needs one");
  return rule;
}

/**
 * A rule, or a list of variants, of which the first that applies is used. One with a fault is left
 * out whole, since without its faulty part it would rewrite other code than was meant.
 */
const variants: Schema<Rule[] | undefined> = {
  fallback: undefined,
  parse(value, path, complain) {
    let isSound = true;
    const once: Complain = (at, problem) => {
      if (isSound) complain(at, problem);
      isSound = false;
    };
    const parsed = Array.isArray(value) && value.length > 0
      ? value.map((each, at) => parseRule(each ?? {}, pathTo(path, at), once))
      : [parseRule(value, path, once)];
    return isSound ? parsed : undefined;
  },
};

export const rules = record(variants) as Schema<Record<string, Rule[]>>;
