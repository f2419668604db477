/** The ready-made pipelines, which a configuration names as "defaults.path" and so on. */

import {
  type Context,
  type Definition,
  isGuestIn,
  type Source,
  type Stage,
} from "../engine/source.ts";
import { sources } from "../sources/registry.ts";
import { combine, pipeline } from "./combinators.ts";
import { comparators } from "./comparators.ts";
import { filters } from "./filters.ts";
import { leaf, step } from "./run.ts";

/** More than a menu shows in several pages, and each costs the editor time. */
const MAX_ITEMS = 50;

const plain = <T>({ create, options }: Definition<T>): T => create(options.fallback);
const source = (name: string): Source => leaf(name, plain(sources[name]));

/** Templates are few, and come after the members, which must not push them all out. */
const capped: Stage = (items) => {
  let room = MAX_ITEMS;
  return items.filter(({ source }) => source === "postfix" || room-- > 0);
};

function sorted(comparator: string, ...members: Source[]): Source {
  const source = members.length === 1 ? members[0] : combine(...members);
  return pipeline(
    source,
    step(comparator, plain(comparators[comparator])),
    step("unique", plain(filters.unique)),
    step("amount", capped),
  );
}

function only(name: string, isWanted: (context: Context) => boolean | undefined): Source {
  const own = source(name);
  return (context) => isWanted(context) ? own(context) : [];
}

/** nvim-cmp and blink.cmp have sources of their own for words and paths. */
const isNoGuest = ({ menu }: Context) => !isGuestIn(menu);
/** Every other menu asks the servers itself. */
const asksServer = ({ menu, hasServer }: Context) => menu === "builtin" && hasServer;

const SINGLES = [
  ...["postfix", "punctuation", "actions", "buffer", "symbols", "keywords", "members"],
  ...["path", "tags", "lsp", "omnifunc", "snippets"],
];

export const defaults: Record<string, Source> = {
  // Actions match nothing that was typed, so among the ranked items they would be cut off.
  code: combine(
    sorted(
      "rank",
      ...["postfix", "punctuation", "symbols", "keywords", "members"].map(source),
      only("buffer", isNoGuest),
      only("lsp", asksServer),
    ),
    source("actions"),
  ),
  text: sorted(
    "fuzzy",
    // In a string, a server knows modules and the keys of a type.
    only("lsp", (context) => asksServer(context) && context.tree?.region === "string"),
    only("path", isNoGuest),
    only("buffer", isNoGuest),
  ),
  ...Object.fromEntries(SINGLES.map((name) => [name, sorted("fuzzy", source(name))])),
};
