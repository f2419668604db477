/** Reads the `@local.*` captures of nvim-treesitter's `locals.scm` as sprig's own. */

import type { Match } from "../../syntax/query.ts";

const KINDS: Record<string, string> = {
  "": "variable",
  var: "variable",
  associated: "type",
  namespace: "module",
};

/** Its scopes have no kinds, but their nodes' types tell. */
const FUNCTION = /func|method|lambda|closure/;

export function fromNvimTreesitter(match: Match): Match {
  const settings = { ...match.settings };
  const captures = match.captures.map(({ name, node }) => {
    if (name === "local.scope") {
      return { name: FUNCTION.test(node.type) ? "scope.function" : "scope", node };
    }
    const written = /^local\.definition\.?(.*)/.exec(name)?.[1];
    if (written === undefined) return { name, node };
    const kind = KINDS[written] ?? written;
    if (node.namedChildCount === 0) settings.whole = "true";
    if (kind === "function" || kind === "method") {
      // Many of its queries leave a function's name inside the function's own scope.
      settings.parent = "true";
      settings.visible ??= "later";
    }
    if (kind === "field" || kind === "method") settings.member = "true";
    // PHP's query marks a variable's name without its `$`.
    const hasSigil = kind !== "field" && node.previousSibling?.type === "$";
    return { name: `definition.${kind}`, node: hasSigil ? node.parent! : node };
  });
  // As in `(#set! definition.function.scope "parent")`.
  const scope = Object.entries(settings).find(([key]) => /definition.*\.scope$/.test(key))?.[1];
  if (scope === "parent") settings.parent = "true";
  if (scope === "global") settings.in = "file";
  return { ...match, captures, settings };
}
