/** What a ternary and an `if` have in common: a condition, and one statement with two values. */

import { refuse } from "../../rewrite/refusal.ts";
import { codeEnd } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { coreOf } from "../flow/statements.ts";
import { quirksOf } from "../languages.ts";
import type { Site } from "../types.ts";

/** A statement as the text around one value: `return `, `x = `, or none. */
export interface Statement {
  head: string;
  value: Node;
  tail: string;
  assignments: Node[];
}

const REORDERS = "the condition and the target would be evaluated in another order";

export function statementOf(site: Site, node: Node): Statement | undefined {
  const { view, data, roles } = site;
  // Zig's `return` and Dart's `throw` are expressions, and Elixir's `raise` is a call.
  const core = roles.is(coreOf(site, node), "return", "throw") ? coreOf(site, node) : node;
  const isJump = roles.is(core, "return", "throw") && !roles.is(core, "call");
  let values = [node];
  if (isJump) values = roles.parts(core, "value");
  else if (roles.is(node, "expression_statement")) values = roles.parts(node, "expression");
  else if (!data.ternary.expressions && !isAssignmentStatement(site, node)) return undefined;
  if (values.length !== 1) return undefined;
  let value: Node | undefined = values[0];
  const assignments: Node[] = [];
  // An assignment that also declares, as Elixir's does, cannot move into a branch or out of one.
  while (value && !isJump && roles.is(value, "assignment") && !roles.is(value, "declaration")) {
    assignments.push(value);
    value = roles.part(value, "value");
  }
  if (!value || roles.is(value, "no_value")) return undefined;
  const head = view.text.slice(node.startIndex, value.startIndex).replace(/[\s\\]+$/, "");
  const tail = view.text.slice(codeEnd(value), codeEnd(node)).trim();
  return { head: /^$|\($/.test(head) ? head : head + " ", value, tail, assignments };
}

/** Whether `node` is an assignment that stands as a statement with no node around it, as in Swift. */
function isAssignmentStatement({ roles }: Site, node: Node): boolean {
  const owners = [node.parent, node.parent?.parent].flatMap((each) => each ?? []);
  return roles.is(node, "assignment") && (roles.is(owners[0], "block") ||
    owners.some((owner) =>
      ["then", "else"].some((part) =>
        roles.is(owner, "if") && roles.part(owner, part)?.id === node.id
      )
    ));
}

/** In a ternary the target comes before the condition, and in an `if` after it. */
export async function obstacleToMovingTarget(
  site: Site,
  { assignments }: Statement,
  condition: Node,
  values: Node[],
) {
  const { view, roles, data: { ternary } } = site;
  const isUniform = values.every((each) => roles.is(each, "string")) ||
    values.every((each) =>
      roles.is(each, "number") && literalKind(site, each) === literalKind(site, values[0])
    );
  for (const assignment of assignments) {
    const { target, operator } = roles.captures(assignment);
    const isPlain = view.slice(operator) === "=";
    const name = await quirksOf(site).newVariable?.(site, condition, assignment);
    if (name) return `${name} is a variable only after its assignment, and the order would change`;
    if (/^(\|\||&&|\?\?)=$/.test(view.slice(operator))) {
      return "the condition is evaluated only when the target needs a value";
    }
    if (/^[^[(]*\?[.[]/.test(view.slice(target))) {
      return "the condition is evaluated only if the target is there";
    }
    if (!isPlain && ternary.overloaded_compound && !isUniform) {
      return `\`${view.slice(operator)}\` may do something else for the type that its values share`;
    }
    if (
      isPlain &&
      (ternary.value_first || roles.is(target, "name") || /^\w+$/.test(view.slice(target)))
    ) continue;
    if (quirksOf(site).changesUnseen?.(condition, target)) return REORDERS;
    const [ofCondition, ofTarget] = [roles.effectOf(condition), roles.effectOf(target)];
    const isReordered = isPlain && isOfFixedObject(site, target)
      ? ofCondition === "writes"
      : ofCondition !== "none" || (isPlain ? ofTarget !== "none" : ofTarget === "writes");
    if (isReordered) return REORDERS;
  }
}

/** Whether `target` is `a.b` and no call can change what `a` is, since the file only declares it. */
function isOfFixedObject({ view, place, roles }: Site, target: Node): boolean {
  const object = roles.is(target, "member") ? roles.part(target, "object") : undefined;
  if (roles.is(object, "self")) return true;
  if (!roles.is(object, "name")) return false;
  const name = view.slice(object!).replaceAll("$", "\\$");
  const assigned = new RegExp(`(?:^|[^\\w\\s.*>\\]])\\s*${name}\\s*(?:\\|\\||\\?\\?)?=(?![=>])`);
  return !place.document.lines.some((line) => assigned.test(line));
}

/**
 * Refuses where a typed language is known to convert the values of a ternary to one type, which an
 * `if` does not: `c ? 1 : 2.0` gives 1.0, and Java's `c ? 0 : boxed` throws for null.
 */
export function demandSameType(site: Site, target: string | undefined, values: Node[]): void {
  const { view, roles, ancestors, data } = site;
  if (!data.conditional_converts) return;
  const [first, second] = values.map((value) => literalKind(site, value));
  if (first && second && first !== second) refuse("its two values are numbers of different types");
  if (!data.conversion_sensitive || first && second) return;
  if (values.every((value) => roles.is(value, "string", "null"))) return;
  const owner = ancestors.find((node) => roles.is(node, "function", "lambda"));
  const header = owner && roles.is(owner, "function") ? headerOf(site, owner) : "";
  const name = target === undefined ? "[\\w:]+\\s*$" : `${/\w*$/.exec(target)![0] || "(?!)"}\\b`;
  const declared = new RegExp(`(?:${data.conversion_sensitive})\\s*${name}`);
  if (declared.test(target === undefined ? header : view.text)) {
    refuse("a ternary converts its two values to one type, and an if does not");
  }
}

/** A function's result and then its name, as in `double half`, wherever the language writes the result. */
function headerOf({ view, roles }: Site, owner: Node): string {
  const [head, result] = [view.slice(owner).split("(")[0], roles.part(owner, "result")];
  return result && result.startIndex > owner.startIndex + head.length
    ? `${view.slice(result)} name`
    : head;
}

/** What tells the type of a number or a character: its point and its suffix. */
function literalKind({ view, roles }: Site, value: Node): string | undefined {
  const operand = roles.is(value, "unary") ? roles.part(value, "operand") : value;
  if (roles.is(operand, "character")) return "character";
  if (!roles.is(operand, "number")) return undefined;
  const text = view.slice(operand!).toLowerCase().replace(/^-?0x[\da-f_']+/, "0");
  return (/[.e]/.test(text) ? "real" : "whole") + /[a-z]*$/.exec(text)![0];
}

/** What a statement assigns to, or nothing for one that returns. */
export function targetOf({ view, roles }: Site, { assignments }: Statement): string | undefined {
  return assignments.length > 0
    ? view.slice(roles.part(assignments.at(-1)!, "target")!)
    : undefined;
}
