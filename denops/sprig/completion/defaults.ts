/** The ready-made pipelines, which a configuration names as "defaults.path" and so on. */

import type { Definition, Source } from "../engine/source.ts";
import { sources } from "../sources/registry.ts";
import { combine, pipeline } from "./combinators.ts";
import { comparators } from "./comparators.ts";
import { filters } from "./filters.ts";
import { leaf } from "./run.ts";

/** More than a menu shows in several pages, and each costs the editor time. */
const MAX_ITEMS = 50;

const plain = <T>({ create, options }: Definition<T>): T => create(options.fallback);
const source = (name: string): Source => leaf(name, plain(sources[name]));

function ranked(...members: Source[]): Source {
  const stages = [
    plain(comparators.fuzzy),
    plain(filters.unique),
    filters.amount.create(MAX_ITEMS),
  ];
  return pipeline(members.length === 1 ? members[0] : combine(...members), ...stages);
}

/** nvim-cmp and blink.cmp have such a source of their own. */
function unlessInMenu(name: string): Source {
  const own = source(name);
  return (context) => context.menu === "cmp" || context.menu === "blink" ? [] : own(context);
}

const SINGLES = [
  ...["postfix", "punctuation", "actions", "buffer", "symbols"],
  ...["path", "tags", "lsp", "omnifunc", "snippets"],
];

export const defaults: Record<string, Source> = {
  // Actions match nothing that was typed, so among the ranked items they would be cut off.
  code: combine(
    ranked(...["postfix", "punctuation", "symbols"].map(source), unlessInMenu("buffer")),
    source("actions"),
  ),
  text: ranked(unlessInMenu("path"), unlessInMenu("buffer")),
  ...Object.fromEntries(SINGLES.map((name) => [name, ranked(source(name))])),
};
