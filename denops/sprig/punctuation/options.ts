/** The configuration key `punctuation`. */

import { asTable, boolean, custom, object, optional, record } from "../base/schema.ts";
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

export const punctuationOptions = section(
  "punctuation",
  object({ on_enter: perFiletype, on_space: perFiletype }),
);

export function isOn(setting: Switch, filetype: string, store: GrammarStore): boolean {
  if (typeof setting === "boolean") return setting;
  return setting[filetypeKey(Object.keys(setting), filetype, store) ?? "default"] ?? false;
}
