/**
 * The captures of a query that has the line `; regrouped`, which are the language's constructs and
 * not just the parser's nodes. docs/adding-a-language.md describes them.
 */

import { neighbour } from "./nodes.ts";
import type { Capture, Match, Span } from "./query.ts";
import { regroupingOf } from "./regroup.ts";
import type { Node } from "./runtime.ts";
import { StandIn } from "./stand_in.ts";

export const REGROUPED = /^; regrouped$/m;

/** `@then.run` is the capture `@then`. */
export const plainName = (name: string) => name.replace(/\.(?:run|block|head)$/, "");

/** `span` with whatever was regrouped around its ends, since the parser's nodes may be anywhere in that. */
export function widened(searched: Node, span: Span): Span {
  let { startIndex, endIndex } = span;
  for (const at of [span.startIndex - 1, span.startIndex, span.endIndex - 1, span.endIndex]) {
    let node: Node | null | undefined = regroupingOf(searched)?.root.descendantForIndex(at, at + 1);
    for (; node; node = node.parent) {
      if (node.id >= 0) continue;
      startIndex = Math.min(startIndex, node.startIndex);
      endIndex = Math.max(endIndex, node.endIndex);
    }
  }
  return { startIndex, endIndex };
}

/** Of one match in `searched`. A capture that stands for nothing is left out. */
export function regroupedCaptures(
  searched: Node,
  captures: Capture[],
  settings: Match["settings"],
): Capture[] {
  const regrouping = regroupingOf(searched);
  const root = captures[0]?.node;
  const isRooted = captures.every(({ node }) => node.endIndex <= root.endIndex);
  return captures.flatMap(({ name, node: parsed }) => {
    const isRoot = isRooted && parsed.id === root.id;
    const own = !regrouping ? parsed : regrouping[isRoot ? "construct" : "part"](parsed);
    const node = /\.(?:run|block)$/.test(name)
      ? runFrom(regrouping ? regrouping.slot(parsed) : parsed, settings, name.endsWith(".run"))
      : name.endsWith(".head")
      ? (own.type === "chain" ? own.firstChild : neighbour(own, "previousSibling"))
      : own;
    return node ? [{ name, node }] : [];
  });
}

/** `first` and its later siblings, up to and with a type in `through`, or up to one in `until`. */
function runFrom(first: Node, settings: Match["settings"], mayBeOne: boolean): Node | undefined {
  const [through, until] = [settings.through, settings.until].map((types) => types?.split(" "));
  const members: Node[] = [];
  for (
    let node: Node | null = first;
    node && !until?.includes(node.type);
    node = node.nextSibling
  ) {
    members.push(node);
    if (through?.includes(node.type)) break;
  }
  while (/^[;\n]$/.test(members.at(-1)?.type ?? "")) members.pop();
  if (members.length === 0 || mayBeOne && members.length === 1) return members[0];
  return StandIn.run(members);
}
