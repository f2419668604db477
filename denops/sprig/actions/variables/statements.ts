/** Finds the statements that a selection means, and tells whether they can run in another function. */

import { factsOf } from "../../analysis/facts.ts";
import { hasTrait, traitsIn } from "../../analysis/variables.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf, covers, parts } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Site } from "../types.ts";
import type { Reach } from "./reach.ts";

/** The statements of the block `node` that are selected, or the one at the cursor, if they are whole. */
export function selectedStatements(
  { view, roles, node, selection, offset }: Pick<
    Site,
    "view" | "roles" | "node" | "selection" | "offset"
  >,
): Node[] | undefined {
  const span = selection ?? { startIndex: offset, endIndex: offset + 1 };
  const touched = (node.children as Node[]).filter((each) =>
    each.startIndex < span.endIndex && span.startIndex < codeOf(each).endIndex &&
    view.slice(each).trim() !== ""
  );
  const isStatement = (each: Node) =>
    (each.isNamed || each.type === ";") && !hasTrait(view, each, "label") &&
    (!selection || covers(span, codeOf(each)) ||
      view.slice({ ...codeOf(each), startIndex: span.endIndex }) === ";");
  const statements = touched.filter((each) => each.isNamed && !each.isExtra);
  const isWhole = touched.every(isStatement) && statements.length > 0 &&
    (!selection || touched[0].startIndex === span.startIndex);
  return isWhole && roles.is(node, "block") ? touched : undefined;
}

/** Refuses if control leaves `span` by a jump, or if code in it belongs to the function around. */
export function checkMovable(reach: Reach, span: Span, statements: Node[]): void {
  const { view, roles, rules, order, bindings } = reach;
  const breakLeavesSwitch = factsOf(view.language).switch.captures.includes("break");
  const inner = (node: Node) =>
    nodesAround(view, node).filter((each) => covers(span, each) && each.id !== node.id);
  if (statements.some(({ hasError }) => hasError)) refuse("the code has a syntax error");
  for (const jump of roles.inside(span, "jump")) {
    const isIn = (...names: string[]) => inner(jump).some((each) => roles.is(each, ...names));
    const isPlain = /^\w+\s*;?$/.test(view.slice(codeOf(jump)));
    const stays = roles.is(jump, "throw") || hasTrait(view, jump, "propagates", "handled") ||
      isIn("function", "lambda") ||
      isPlain && roles.is(jump, "break", "continue") && isIn("loop") ||
      isPlain && roles.is(jump, "break") && breakLeavesSwitch && isIn("switch");
    if (!stays) refuse(`${quoted(reach, jump)} leaves the selection`);
  }
  const fixed = [
    ...traitsIn(view, span, "immobile").map(({ node }) => node),
    ...bindings.within(span).filter(({ link }) => link === "file"),
    ...roles.inside(span, "call").filter((call) => order.callsMacro(call)),
    ...suspensions(reach, span).filter((each) =>
      !rules.await || !/^await\b/.test(view.slice(each))
    ),
    ...statements.filter((each) => roles.is(each, "definition")),
  ];
  if (fixed.length > 0) {
    refuse(`${quoted(reach, fixed[0])} would mean something else in another function`);
  }
  if (rules.typed && mayNeverEnd(reach, statements.at(-1)!)) {
    refuse("the compiler would no longer see that it never goes on");
  }
}

/** Each `await` and `yield` in `span` that suspends the function around it. */
export function suspensions({ view, roles }: Reach, span: Span): Node[] {
  const functions = roles.inside(span, "function", "lambda");
  return roles.inside(span, "suspend")
    .filter((each) =>
      !functions.some((inner) => covers(inner, each)) &&
      /\b(?:co_)?(?:await|yield)\b/.test(view.slice(each))
    );
}

/** Each `try` or `throw` in `span` that passes an error to the caller, whose signature must say so. */
export function propagations({ view, roles }: Reach, span: Span): Node[] {
  const functions = roles.inside(span, "function", "lambda");
  return traitsIn(view, span, "propagates").map(({ node }) => node)
    .filter((each) => !functions.some((inner) => covers(inner, each)));
}

/** Whether a compiler may know that control stops here, as in `while (true) {}` or at a `throw`. */
function mayNeverEnd(reach: Reach, statement: Node): boolean {
  const { view, roles } = reach;
  const node = roles.part(statement, "expression") ?? statement;
  if (roles.is(node, "loop")) {
    const condition = roles.part(node, "condition");
    return condition ? /^(?:true|1)$/.test(view.slice(condition)) : !roles.part(node, "iterable");
  }
  if (roles.is(node, "if")) {
    return ["then", "else"].every((name) =>
      roles.parts(node, name).some((each) => mayNeverEnd(reach, each))
    );
  }
  if (roles.is(node, "block")) {
    return parts(node).slice(-1).some((each) => mayNeverEnd(reach, each));
  }
  return roles.is(node, "throw") || hasTrait(view, node, "diverges") ||
    !roles.is(node, "expression", "declaration") &&
      [...roles.inside(node, "throw"), ...traitsIn(view, node, "diverges")].length > 0;
}

/** Where a block's last statement is its value, the call must have that value too. */
export function checkResult(reach: Reach, last: Node, hasOutputs: boolean): void {
  const { view, roles, rules } = reach;
  const block = last.parent!;
  if (
    !rules.implicit_result ||
    parts(block).filter((each) => !hasTrait(view, each, "label")).at(-1)!.id !== last.id
  ) return;
  if (roles.is(block.parent ?? undefined, "loop") || !block.parent) return;
  const isVoid = view.slice(last).endsWith(";") || roles.is(roles.part(last, "expression"), "loop");
  if (rules.typed ? !isVoid && !isDiscarded(reach, last) : hasOutputs) {
    refuse("its last statement may be the value of its block");
  }
}

/** Whether the value of `node` goes through branches and blocks to a place that does not use it. */
function isDiscarded(reach: Reach, node: Node): boolean {
  const [{ view, roles }, parent] = [reach, node.parent];
  if (hasTrait(view, node, "discarded")) return true;
  if (!parent || roles.is(parent, "lambda", "function")) return false;
  if (roles.is(parent, "loop")) return true;
  if (roles.is(parent, "block") && parts(parent).at(-1)!.id !== node.id) return true;
  const passesOn = roles.is(parent, "block", "if", "switch", "case", "wrapper") ||
    roles.is(parent.parent ?? undefined, "switch", "wrapper");
  return passesOn && isDiscarded(reach, parent);
}
