import { refuse } from "../../rewrite/refusal.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import type { NodeAction, Proposal, Site } from "../types.ts";
import { read, rewrites } from "./cycle_quotes.ts";

export const toggleTemplateString: NodeAction = {
  name: "toggle_template_string",
  title: "Toggle template string",
  propose(site) {
    const { view, node, ancestors: [parent], data: { quotes: [styles] } } = site;
    if (node.hasError) refuse("the string has a syntax error");
    if (site.data.quotes_in[parent.type]?.[0].escapes === "entities") return fromAttribute(site);
    const literal = read(view.slice(node), styles);
    if (!literal) return undefined;
    const templates = styles.filter(({ interpolation }) => interpolation);
    if (!templates.includes(literal.style)) return rewrites(site, literal, templates);
    const plain = styles.filter((style) => !templates.includes(style));
    return rewrites(site, literal, site.habits.singleQuotes ? plain.toReversed() : plain);
  },
};

/** An attribute's string has entities where others have escapes, and needs braces to be code. */
function fromAttribute({ view, node }: Site): Proposal {
  const content = view.slice(node).slice(1, -1);
  if (/&#?\w+;|\n/.test(content)) refuse("JSX reads its entities and line breaks differently");
  return replacing(node, "{`" + content.replace(/[\\`]|\$\{/g, "\\$&") + "`}", 1);
}
