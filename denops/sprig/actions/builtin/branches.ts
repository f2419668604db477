/** What a ternary and an `if` have in common: a condition, and one statement with two values. */

import type { Piece } from "../../rewrite/rewrite.ts";
import { codeEnd, descendants, field, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Site } from "../types.ts";
import { assignedIn, unbornIn } from "./ruby.ts";

export type Role = "condition" | "consequence" | "alternative";

/** A statement as the text around one value: `return `, `x = `, or none. */
export interface Statement {
  head: string;
  value: Node;
  tail: string;
  assignments: Node[];
}

const REORDERS = "the condition and the target would be evaluated in another order";
const JUMP = /^(return|throw|raise)(_statement)?$/;
const ASSIGNMENT = /^(augmented_|operator_)?assignment(_expression)?$/;
const CALLS = [
  "call",
  "call_expression",
  "new_expression",
  "await",
  "await_expression",
  "yield",
  "yield_expression",
];
const WRITES = [
  "assignment",
  "operator_assignment",
  "named_expression",
  "assignment_expression",
  "augmented_assignment_expression",
  "update_expression",
];

export function statementOf({ view, data }: Site, node: Node): Statement | undefined {
  let values = [node];
  if (JUMP.test(node.type) || node.type === "expression_statement") values = parts(node);
  else if (!data.ternary.expressions) return undefined;
  if (values[0]?.type === "argument_list") values = parts(values[0]);
  if (values.length !== 1) return undefined;
  let value: Node | undefined = values[0];
  const assignments: Node[] = [];
  while (value && !JUMP.test(node.type) && ASSIGNMENT.test(value.type)) {
    assignments.push(value);
    value = field(value, "right");
  }
  if (!value || /^(right_assignment_list|pair|(hash_)?splat_argument)$/.test(value.type)) {
    return undefined;
  }
  const head = view.text.slice(node.startIndex, value.startIndex).replace(/[\s\\]+$/, "");
  const tail = view.text.slice(codeEnd(value), codeEnd(node)).trim();
  return { head: /^$|\($/.test(head) ? head : head + " ", value, tail, assignments };
}

/** In a ternary the target comes before the condition, and in an `if` after it. */
export async function reordering(site: Site, { assignments }: Statement, condition: Node) {
  const { view, data: { ternary } } = site;
  const has = (node: Node, types: string[]) => descendants(node, ...types).length > 0;
  for (const assignment of assignments) {
    const target = field(assignment, "left")!;
    const isPlain = !field(assignment, "operator");
    const name = ternary.expressions &&
      await unbornIn(site, condition, assignedIn(site, assignment));
    if (name) return `${name} is a variable only after its assignment, and the order would change`;
    if (/^(\|\||&&|\?\?)=$/.test(field(assignment, "operator")?.type ?? "")) {
      return "the condition is evaluated only when the target needs a value";
    }
    if (isPlain && (ternary.value_first || target.childCount === 0)) continue;
    if (has(condition, ["regex"]) && has(target, ["global_variable"])) return REORDERS;
    // Only an assignment in the condition can change what `a` is in `a.b = …`.
    const isShallow = isPlain && /^[@$\w]+\.#?[$\w]+$/.test(view.slice(target));
    const effects = [...WRITES, ...CALLS];
    if (
      has(condition, isShallow ? WRITES : effects) ||
      has(target, isPlain ? effects : WRITES) && !isShallow
    ) {
      return REORDERS;
    }
  }
}

/** One of the language's forms, with its parts put in. */
export function filled(form: string, values: Record<Role, string>): Piece[] {
  return form.split(/\{(condition|consequence|alternative)\}/)
    .map((piece, at) => at % 2 ? { node: values[piece as Role] } : piece);
}

/** Whether the language's `if` has parentheses of its own. */
export function hasParentheses({ data }: Site): boolean {
  return data.ternary.branches[0].includes("({condition})");
}

export function sameText(a: string, b: string): boolean {
  const squeezed = (text: string) =>
    text.replace(/(["'`]).*\1|\s+|;$/g, (all, quote) => quote ? all : "");
  return squeezed(a) === squeezed(b);
}
