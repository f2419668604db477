/** The matches of the buffer's 'omnifunc'. */

import { nameOf, Shortlist } from "../analysis/names/shortlist.ts";
import { integer, list, object, string } from "../base/schema.ts";
import { defineSource, type Item } from "../engine/source.ts";
import { editorCursor } from "./editor.ts";
import { lspItems, lspOptions } from "./lsp.ts";

const schema = object({
  /** What it is also called after, with no keyword typed. */
  triggers: list(string(), [".", "->", "::"]),
  limit: integer(200, 1),
});

/** See `:help complete-items`. A function can put anything into these. */
type Match = Partial<Record<"word" | "abbr" | "kind" | "menu" | "info" | "ale", unknown>>;

const KINDS: Readonly<Record<string, string>> = {
  v: "Variable",
  f: "Function",
  m: "Field",
  t: "Class",
  d: "Constant",
};

const text = (value: unknown) => String(value ?? "");

export const omnifunc = defineSource(schema, async (context, { triggers, limit }) => {
  const { keyword, before, manual, call } = context;
  if (!manual && keyword === "" && !triggers.some((mark) => before.endsWith(mark))) return [];
  type Answer = "lsp" | null | { base: string; matches: Match[] };
  const answer = await call.ask<Answer>("omnifunc", { cursor: editorCursor(context) });
  if (answer === "lsp") return lspItems(context, { ...lspOptions.fallback, limit });
  if (!answer || !before.endsWith(answer.base)) return [];

  const items = answer.matches.map((match) => itemOf(match, answer.base)).filter(({ word }) =>
    word
  );
  if (items.length <= limit) return items;
  const best = new Shortlist<Item>(answer.base, limit);
  for (const item of items) best.add(nameOf(item.word!), item);
  return best.values;
});

function itemOf({ word, abbr, kind, menu, info, ale }: Match, prefix: string): Item {
  return {
    label: text(abbr).trim() || text(word),
    word: text(word),
    filterText: text(word),
    prefix,
    kind: Object.hasOwn(KINDS, text(kind)) ? KINDS[text(kind)] : undefined,
    detail: text(menu).trim(),
    documentation: text(info).trim(),
    hook: ale ? { name: "ale", args: ale } : undefined,
  };
}
