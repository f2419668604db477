/** The configuration key `actions`. */

import {
  asTable,
  boolean,
  type Complain,
  custom,
  integer,
  list,
  object,
  pathTo,
  record,
  type Schema,
  string,
} from "../base/schema.ts";
import { section } from "../config/section.ts";
import { isUserFunction, type UserFunction, userFunction } from "../config/user_code.ts";
import { CASE_NAMES } from "./builtin/cases.ts";
import { rules } from "./rule_format.ts";

export interface CustomAction {
  name: string;
  title: string;
  run: UserFunction;
}

/** Actions by name, or the user's own. */
export interface Group {
  actions: (string | CustomAction)[];
  ask?: boolean;
}

export interface CustomCase {
  pattern: string | RegExp;
  apply: UserFunction;
  standardize?: UserFunction;
}

/** A title as a name, which can stand in a command and in an LSP kind. */
export function nameOf(title: string): string {
  return title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join("_") ?? "";
}

/** The list in a Lua table that has names too, which arrives with "1", "2" … for keys. */
function positional(table: Record<string, unknown>): unknown[] {
  return Object.keys(table).filter((key) => /^\d+$/.test(key)).map((key) => table[key]);
}

function onlyKeys(table: object, known: string[], path: string, complain: Complain): void {
  for (const key of Object.keys(table)) {
    if (known.includes(key) || /^\d+$/.test(key)) continue;
    complain(pathTo(path, key), `unknown key (known keys: ${known.join(", ")})`);
  }
}

const member = custom<string | CustomAction>(
  "an action's name, a function, or a table with `run` and `name`",
  "",
  (value, path, complain) => {
    if (typeof value === "string") return value;
    const table = isUserFunction(value) ? { run: value } : asTable(value);
    const run = table && (table.run ?? positional(table)[0]);
    if (!table || !isUserFunction(run)) return undefined;
    onlyKeys(table, ["run", "name"], path, complain);
    // One with no name is called after where it is bound, such as "python_string_2".
    const title = string().parse(table.name, pathTo(path, "name"), complain) ||
      nameOf(path.replace(/^actions\.(bindings|sets)/, "").replace(/\(.*\)/s, "query"));
    return { name: nameOf(title), title, run };
  },
);

const group = custom<Group>(
  "an action, a list of them, or false",
  { actions: [] },
  (value, path, complain) => {
    if (value === false || value === 0) return { actions: [] };
    if (Array.isArray(value)) return { actions: list(member).parse(value, path, complain) };
    const table = asTable(value);
    if (!table || "run" in table || "name" in table) {
      const action = member.parse(value, path, complain);
      return { actions: action ? [action] : [] };
    }
    onlyKeys(table, ["actions", "ask"], path, complain);
    return {
      actions: list(member).parse(table.actions ?? positional(table), path, complain),
      ask: table.ask === undefined
        ? undefined
        : boolean(true).parse(table.ask, pathTo(path, "ask"), complain),
    };
  },
);

const caseFormat = custom<string | CustomCase>(
  `one of ${CASE_NAMES.join(", ")}, or a table with \`pattern\` and \`apply\``,
  "",
  (value, path, complain) => {
    if (typeof value === "string") return CASE_NAMES.includes(value) ? value : undefined;
    const table = asTable(value) ?? {};
    const { pattern, apply } = table;
    if (!(typeof pattern === "string" || pattern instanceof RegExp)) return undefined;
    if (!isUserFunction(apply)) return undefined;
    onlyKeys(table, ["pattern", "apply", "standardize"], path, complain);
    const where = pathTo(path, "standardize");
    return {
      pattern,
      apply,
      standardize: userFunction().parse(table.standardize, where, complain),
    };
  },
);

/** One list for all languages, or a table of lists by language and "*". */
function listsByLanguage<T>(item: Schema<T>): Schema<Record<string, T[]>> {
  return custom<Record<string, T[]>>("a list", {}, (value, path, complain) => {
    if (Array.isArray(value)) return { "*": list(item).parse(value, path, complain) };
    return asTable(value) && record(list(item)).parse(value, path, complain);
  });
}

export type Swaps = Record<string, string | false>;

const swapped = custom<string | false>("a string or false", false, (value) => {
  if (typeof value === "string") return value;
  return value === false || value === 0 ? false : undefined;
});

/** Words and what they become. A table among them is for the language that its key names. */
const swaps = custom<Record<string, Swaps>>("a table", {}, (value, path, complain) => {
  const entries = Object.entries(asTable(value) ?? {});
  const part = (tables: boolean) =>
    Object.fromEntries(entries.filter(([, item]) => Boolean(asTable(item)) === tables));
  const byLanguage = record(record(swapped)).parse(part(true), path, complain);
  const common = { ...byLanguage["*"], ...record(swapped).parse(part(false), path, complain) };
  return asTable(value) && { ...byLanguage, "*": common };
});

export const actionOptions = section(
  "actions",
  object({
    /** By language or "*", then by node type, query or capture. */
    bindings: record(record(group)),
    sets: record(group),
    rewrites: rules,
    disabled: list(string()),
    ask: boolean(true),
    as_you_type: boolean(false),
    booleans: swaps,
    operators: swaps,
    quotes: listsByLanguage(string()),
    cycle_case: object({ formats: listsByLanguage(caseFormat), lsp_rename: boolean(false) }),
    conceal_string: object({ char: string("…"), level: integer(2), cursor: string("nc") }),
  }),
);
