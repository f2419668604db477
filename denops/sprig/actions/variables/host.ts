/** Where a new function goes: beside its host, which is a function or a statement around the selection. */

import { hasTrait, type Trait, traitsIn, traitsNear, traitsOf } from "../../analysis/variables.ts";
import { ancestorsOf } from "../../rewrite/ancestors.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Template } from "../../rewrite/render.ts";
import { codeOf, covers, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import { withSignature } from "../context.ts";
import type { Reach } from "./reach.ts";

/** What the new function stands beside, its form, and the host's parameter for its own object. */
export function hostOf(reach: Reach, span: Span, statements: Node[]) {
  const { view, roles, rules } = reach;
  const path = ancestorsOf(view, statements[0]);
  const usesSelf = roles.inside(span, "self").length > 0;
  const block = statements[0].parent!;
  const isTop = !block.parent;
  if (
    hasTrait(view, block, "no_statements") || isTop && rules.typed ||
    statements.some((each) => roles.is(each, "function"))
  ) {
    refuse("only statements that run can become a function");
  }
  let trait: Trait | undefined;
  for (const node of path) {
    const traits = traitsOf(view, node).filter(({ settings }) => usesSelf || !settings.self);
    const fault = traits.find(({ name, settings }) =>
      name === "no_host" && (!settings.assigns || roles.inside(span, "assignment").length > 0)
    );
    if (fault) refuse(fault.settings.reason);
    trait = traits.findLast(({ name }) => name === "host");
    if (trait) break;
  }
  const host = trait?.node ?? (isTop ? statements[0] : path.at(-2)!);
  const form = rules.functions[trait?.settings.form ?? "function"];
  if (
    !form || !trait && traitsIn(view, span, "private").length > 0 ||
    !trait && usesSelf && rules.implicit_self
  ) {
    refuse("there is no place for a function that shares this object");
  }
  const receiver = form.receiver
    ? traitsNear(view, host).find(({ name, node }) => name === "receiver" && covers(host, node))
      ?.node
    : undefined;
  return { host, form, receiver };
}

/** A definition above `host` and its comments, or below it. */
export function beside(
  { view, roles, rules }: Reach,
  host: Node,
  definition: string,
  isAbove: boolean,
  span: Span,
): Template {
  const anchor = withSignature(roles, host).startIndex;
  const gap = "\n".repeat(
    1 + (view.lineAt(anchor).startIndex === anchor ? rules.blank_lines : 1),
  );
  if (!isAbove && !covers(span, host)) {
    const code = codeOf(host);
    const lineEnd = view.lineAt(code.endIndex).endIndex;
    const comment = view.path(lineEnd - 1, lineEnd).find(({ isExtra }) => isExtra);
    const end = comment &&
        view.slice({ startIndex: code.endIndex, endIndex: comment.startIndex }).trim() === ""
      ? lineEnd
      : code.endIndex;
    return { startIndex: end, endIndex: end, anchor, body: gap + definition };
  }
  let { startIndex } = host;
  for (let first: Node | undefined = host; first;) {
    const above: Node | null = first.previousSibling;
    const isAttached: boolean | undefined = above?.isExtra && startsLine(view, above.startIndex) &&
      !/\n\s*\n/.test(view.text.slice(above.endIndex - 1, first.startIndex)) &&
      !view.slice(above).startsWith("#!");
    if (isAttached) startIndex = above!.startIndex;
    first = isAttached ? above! : undefined;
  }
  startIndex = Math.min(startIndex, span.startIndex);
  return { startIndex, endIndex: startIndex, body: definition + gap };
}
