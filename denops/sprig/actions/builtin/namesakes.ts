/**
 * Where changing one name alone would be a syntax error. `sprig-actions.scm` marks such names:
 * `@linked` ones change together, `@declared` ones differ within a `@scope`, and a `@required` one
 * needs its declaration. A `@heading` names its parent, and so belongs to the scope around that.
 */

import { nodesAround } from "../../rewrite/ancestors.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { Range } from "../../text/position.ts";
import { marksOf } from "../marks.ts";
import type { Site } from "../types.ts";

const isMarked = (view: View, node: Node, name: string) =>
  marksOf(view, node).some((mark) => mark.name === name);

/** The other names that must change with the site's. Refuses if one must and cannot. */
export async function namesakes(site: Site): Promise<Range[]> {
  const { view, node } = site;
  const name = view.slice(node);
  if (isMarked(view, node, "declared")) {
    const [need] = await occurrences(site, name, "required");
    if (need) refuse(`line ${need.range.start.line + 1} needs "${name}" to be declared`);
  }
  if (!isMarked(view, node, "linked")) return [];
  return (await occurrences(site, name, "linked")).map(({ range }) => range);
}

/** Whether the site declares or links a name, and `name` would clash with another such. */
export async function isTaken(site: Site, name: string): Promise<boolean> {
  const { view, node } = site;
  if (isMarked(view, node, "linked")) return (await occurrences(site, name, "linked")).length > 0;
  if (!isMarked(view, node, "declared")) return false;
  const others = await occurrences(site, name, "declared");
  return others.some(({ scope }) => scope() === scopeOf(view, node));
}

/** The start of the innermost scope that `node` is in, but does not give its name to. */
function scopeOf(view: View, node: Node): string {
  const path = nodesAround(view, node);
  const scope = path.slice(isMarked(view, node, "heading") ? 2 : 0).find((each) =>
    each.childForFieldName("name")?.id !== node.id && isMarked(view, each, "scope")
  );
  return scope ? JSON.stringify(view.position(scope.startIndex)) : "";
}

/** Elsewhere in the document. The whole tree is only asked for if the text has the name. */
async function occurrences({ place, view, node }: Site, name: string, mark: string) {
  const own = view.position(node.startIndex);
  const ranges: Range[] = [];
  place.document.lines.forEach((text, line) => {
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
      const end = at + name.length;
      const isOwn = line === own.line && at === own.character;
      if (isOwn || /[\w$]/.test((text[at - 1] ?? "") + (text[end] ?? ""))) continue;
      ranges.push({ start: { line, character: at }, end: { line, character: end } });
    }
  });
  if (ranges.length === 0) return [];
  const whole = await place.tree!.syntax.whole(place.scope);
  const found = [];
  for (const range of ranges) {
    const other = whole.root.descendantForIndex(whole.offset(range.start), whole.offset(range.end));
    if (other && whole.slice(other) === name && isMarked(whole, other, mark)) {
      found.push({ range, scope: () => scopeOf(whole, other) });
    }
  }
  return found;
}
