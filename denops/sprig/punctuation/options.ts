/** The configuration key `punctuation`. */

import { asTable, boolean, custom, isTable, object, optional, record } from "../base/schema.ts";
import { section } from "../config/section.ts";
import { filetypeKey } from "../engine/place.ts";
import type { GrammarStore } from "../grammars/store.ts";

/** For every filetype, or by filetype with `default` for the rest. */
export type Switch = boolean | Record<string, boolean>;

const perFiletype = custom<Switch>(
  "true, false, or a list or table of filetypes",
  false,
  (value, path, complain) => {
    if (asTable(value)) return record(boolean(false)).parse(value, path, complain);
    if (!Array.isArray(value)) return optional(boolean(false)).parse(value, path, () => {});
    if (value.some((filetype) => typeof filetype !== "string")) return undefined;
    return Object.fromEntries(value.map((filetype) => [filetype, true]));
  },
);

/** The keys that can add punctuation. Each is off until it is set. */
export const WAYS_IN = [
  "on_enter",
  "on_space",
  "on_leave",
  "on_semicolon",
  "close_blocks",
] as const;

/** `punctuation = true`. Space is left out, because it guesses in the middle of a line. */
const RECOMMENDED = { on_enter: true, on_leave: true, on_semicolon: true, close_blocks: true };

const table = object({
  on_enter: perFiletype,
  on_space: perFiletype,
  on_leave: perFiletype,
  on_semicolon: perFiletype,
  close_blocks: perFiletype,
  /** Whether Space also adds `=` after a written type, as in `let n: u8`. */
  equals_after_type: boolean(false),
});

export const punctuationOptions = section(
  "punctuation",
  custom("true, false or a table", table.fallback, (value, path, complain) => {
    if (asTable(value)) return table.parse(value, path, complain);
    const isAllOn = optional(boolean(false)).parse(value, path, () => {});
    if (isAllOn !== undefined) return table.parse(isAllOn ? RECOMMENDED : {}, path, complain);
  }),
);

/**
 * The raw value `under`, with a table in place of each shorthand that `over` has a table for, so
 * that the two merge: `true` under `{ on_space = true }`, or `on_enter = true` under `{ go = false }`.
 */
export function spelledOut(under: unknown, over: unknown): unknown {
  const [base, top] = [under === true || under === 1 ? RECOMMENDED : asTable(under), asTable(over)];
  if (!base || !top) return under;
  return Object.fromEntries(
    Object.entries(base).map(([key, value]) => {
      const setting = isTable(top[key]) && optional(perFiletype).parse(value, "", () => {});
      return [key, setting === true ? { default: true } : setting || value];
    }),
  );
}

export function isOn(setting: Switch, filetype: string, store: GrammarStore): boolean {
  if (typeof setting === "boolean") return setting;
  return setting[filetypeKey(Object.keys(setting), filetype, store) ?? "default"] ?? false;
}
