/** The names that the file defines and that are in scope at the cursor, by `sprig-locals.scm`. */

import { neighbourhoodOf } from "../analysis/names/neighbourhood.ts";
import { memoryForName } from "../analysis/names/same_name.ts";
import { type Definition, type Kind, KINDS, rulesOf } from "../analysis/scopes/capture.ts";
import { Surroundings } from "../analysis/scopes/visible.ts";
import { boolean, integer, list, object, oneOf } from "../base/schema.ts";
import { type Context, defineSource } from "../engine/source.ts";
import type { CursorTree } from "../syntax/cursor_tree.ts";
import { trailingWord } from "../text/words.ts";

const ALL_KINDS = Object.keys(KINDS) as [Kind, ...Kind[]];

const schema = object({
  kinds: list(oneOf(...ALL_KINDS), ALL_KINDS),
  /** Whether the file's fields and methods are offered after a member access. */
  members: boolean(true),
  limit: integer(60, 1),
});

export const symbols = defineSource(schema, (context, { kinds, members, limit }) => {
  const { tree, manual } = context;
  if (!tree?.language.query("locals")) return [];
  const prefix = neighbourhoodOf(context).typed;
  if (!manual && /^\d|^$/.test(prefix)) return [];
  const owner = ownerOf(context, tree, prefix);
  if (owner !== undefined && !members) return [];

  const search = { typed: prefix, limit, thorough: manual };
  const wanted = ({ kind }: Definition) => kinds.includes(kind);
  const memory = memoryForName<Surroundings>(context);
  const items = (surroundings: Surroundings) => {
    memory.set(Surroundings, surroundings);
    const found = owner === undefined
      ? surroundings.names(search, wanted)
      : surroundings.members(search, wanted, owner);
    return found.map(({ name, kind }) => ({ label: name.text, kind: KINDS[kind], prefix }));
  };
  const known = memory.get(Surroundings);
  return known ? items(known) : Surroundings.at(context, tree, prefix).then(items);
});

/** After a member access, the name before it, or "" if that is no name. */
function ownerOf(context: Context, tree: CursorTree, prefix: string): string | undefined {
  const { before, document, position } = context;
  const { language } = tree;
  const { access } = rulesOf(language);
  const pattern = language.memo(`access ${access}`, () => new RegExp(`(?:${access})$`));
  const own = before.slice(0, before.length - prefix.length).trimEnd();
  // A chain may break after its dot.
  const lead = own || document.line(position.line - 1).trimEnd();
  const mark = pattern.exec(lead.slice(-20))?.[0];
  if (mark === undefined) return undefined;
  if (own === "") {
    const end = tree.closed.offset({ line: position.line - 1, character: lead.length });
    const path = tree.closed.path(Math.max(0, end - 1), end);
    if (path.some(({ type }) => language.facts.comments.includes(type))) return undefined;
  }
  return trailingWord(lead.slice(0, -mark.length));
}
