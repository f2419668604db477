/** Writes a local variable's value in the place of each use, and removes its declaration. */

import { factsOf } from "../../analysis/facts.ts";
import { rolesIn } from "../../analysis/roles.ts";
import type { Reference } from "../../analysis/scopes/bindings.ts";
import { hasTrait, traitsIn } from "../../analysis/variables.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { pathToStatement } from "../../rewrite/hoist.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { render, type Template } from "../../rewrite/render.ts";
import { codeOf, covers, indentAt, parts, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import type { NodeAction } from "../types.ts";
import { checkMotion, type Definition } from "../variables/motion.ts";
import { filled, replacedBy } from "../variables/naming.ts";
import { type Reach, type Variable, variableAt } from "../variables/reach.ts";
import { typeOfValue, typesAt } from "../variables/typing.ts";

export const inlineVariable: NodeAction = {
  name: "inline_variable",
  title: "Inline variable",
  match: ["@name", "@block"],
  on: ["word"],
  reads: "tokens",
  async propose(site) {
    const variable = await variableAt(site);
    if (!variable) return undefined;
    const { reach, binding: { name, references } } = variable;
    const { view, place } = reach;
    const definition = definitionOf(variable);
    const { statement, value } = definition;
    const uses = references.filter(({ writes }) => !writes);
    if (uses.length === 0) refuse(`\`${name}\` is never used`);
    const forms = uses.map((use) => formAt(reach, use, value));
    checkMotion(reach, definition, uses);

    const cast = await castOf(reach, definition, uses[0]);
    const passage = { span: codeOf(value) };
    const isTokens = (use: Reference) =>
      nodesAround(view, use).some((each) => hasTrait(view, each, "tokens"));
    const operand = { ...passage, as: "operands" as const };
    const variables = (wanted: string) =>
      wanted === "text" ? passage : cast ? { body: cast, variables: () => operand } : operand;
    const { optional_terminator, terminator } = factsOf(view.language);
    // Without semicolons, a line that now starts with `(` would continue the one above.
    const mayJoin = optional_terminator && (uses.some((use) => startsStatement(reach, use)) ||
      /^[\s;]*[^\s\w;}]/.test(view.text.slice(statement.endIndex)));
    return (mayJoin ? ["", terminator] : [""]).map((lead) => {
      const templates = uses.map((use, at): Template => ({
        ...replacedBy(reach, use),
        body: (startsStatement(reach, use) ? lead : "") + (at === 0 ? "$0" : "") +
          filled(forms[at], { name: isTokens(use) ? "$text" : "$value" }),
      }));
      const removed = { ...removal(reach, statement), body: "" };
      const rewrite = render(view, place.document, [removed, ...templates], variables);
      return {
        ...rewrite,
        title: `Inline \`${name}\`${uses.length > 1 ? ` in ${uses.length} places` : ""}`,
        keepsComments: true,
        holds: (after) => !mayJoin || statementCount(after) === statementCount(view) - 1,
      };
    });
  },
};

function definitionOf({ reach: { view, roles, rules }, binding }: Variable): Definition {
  const { name, kind, references } = binding;
  if (kind !== "variable" && kind !== "constant") refuse(`\`${name}\` is a ${kind}`);
  const [first, ...others] = references.filter(({ writes }) => writes);
  if (others.length > 0) refuse(`\`${name}\` is assigned more than once`);
  const path = first && pathToStatement(view, nodesAround(view, first)[0]) || [];
  const holder = path.find((each) => roles.is(each, "declarator", "assignment"))!;
  const statement = path.at(-1)!;
  const [names, values] = holder
    ? [
      [...roles.parts(holder, "name"), ...roles.parts(holder, "target")],
      roles.parts(holder, "value"),
    ]
    : [[], []];
  const isWhole = roles.is(statement, "declaration") || statement === holder ||
    roles.part(statement, "expression")?.id === holder?.id;
  const isPlain = values.length === 1 && names.length === 1 && covers(first, names[0]);
  if (!isPlain || !isWhole || first.reads) {
    refuse(`\`${name}\` has no plain declaration with a value`);
  }
  if (roles.parts(statement, "declarator").length > 1) {
    refuse(`\`${name}\` is declared together with other variables`);
  }
  const [written] = values;
  if (traitsIn(view, statement, "kept").length > 0) {
    refuse("its declaration does more than to name a value");
  }
  const isBare = roles.is(written, "no_value") && (rules.typed || !roles.is(written, "expression"));
  if (isBare) refuse("its value is no expression by itself");
  const inner = roles.unwrapped(written);
  // Lua's `(f())` is not `f()`.
  const value = roles.is(inner, "call", "sequence") || !parts(inner).length ? written : inner;
  const type = roles.part(holder, "type") ?? roles.part(statement, "type");
  return { name, statement, value, declared: names[0], type };
}

/** A snippet for one use, with `$name` for the value. */
function formAt({ view, roles, order }: Reach, use: Reference, value: Node): string {
  const { name, shorthand, longhand } = use;
  if (shorthand && (shorthand !== "field" || !longhand)) {
    refuse(`only a name can stand for \`${name}\` in one place`);
  }
  if (longhand) return filled(longhand, { key: escapeSnippet(name) });
  const path = nodesAround(view, use);
  const node = path.findLast((each) => covers(use, each) && roles.is(each, "name")) ?? path[0];
  const parent = node.parent!;
  const text = view.slice(value);
  if (
    path.some((each) => hasTrait(view, each, "plain_interpolation")) && /["'\\\n#:!{]/.test(text)
  ) {
    refuse("its value cannot stand in a string");
  }
  if (roles.part(parent, "callee")?.id === node.id && !roles.is(value, "name", "call", "lambda")) {
    refuse(`\`${name}\` is called, and its value would be called as a method`);
  }
  if (hasTrait(view, parent, "tokens")) {
    const isAlone = /[(,[]\s*$/.test(view.text.slice(parent.startIndex, use.startIndex)) &&
      /^\s*[,)\]]/.test(view.text.slice(use.endIndex, parent.endIndex));
    return isAlone || roles.is(value, "name", "call", "member", "string") ? "$name" : "($name)";
  }
  return hasTrait(view, node, "several") && !order.hasOneValue(value) ? "($name)" : "$name";
}

/** A snippet that converts `$value` to the variable's written type, if that may be needed. */
async function castOf(
  reach: Reach,
  definition: Definition,
  use: Span,
): Promise<string | undefined> {
  const { view, roles, rules } = reach;
  const { value, declared, type, name } = definition;
  if (!type || rules.inferred?.test(view.slice(type))) return undefined;
  const needsType = roles.is(value, "lambda", "table", "list", "null") ||
    hasTrait(view, value, "contextual");
  if (needsType) refuse(`its value needs the type of \`${name}\``);
  if (!rules.typed) return undefined;
  const [wanted, given] = await typesAt(reach, use.startIndex, (types) => [
    types.ofName(view.slice(declared)),
    typeOfValue(reach, types, value),
  ]);
  const [text, other] = [wanted, given].map((each) => each?.text?.replace(/^const |\s+/g, ""));
  if (text && (other ? text === other : !rules.converting?.test(wanted!.text!))) return undefined;
  if (!text || !rules.cast || /\[\w|\(/.test(text)) refuse(`the type of \`${name}\` would be lost`);
  return filled(rules.cast, { type: escapeSnippet(wanted!.text!) });
}

/** With its line, if nothing else is on that. A comment after it stays. */
function removal({ view }: Reach, statement: Node): Span {
  const { startIndex, endIndex: end } = codeOf(statement);
  const rest = view.text.slice(end, view.lineAt(end).endIndex);
  const endIndex = end + /^\s*;?\s*/.exec(rest)![0].length;
  if (!startsLine(view, startIndex) || endIndex < end + rest.length) {
    return { startIndex, endIndex };
  }
  const lineStart = startIndex - indentAt(view, startIndex).length;
  const leavesGap = view.text[endIndex + 1] === "\n" &&
    (!statement.previousNamedSibling || view.text[lineStart - 2] === "\n");
  return { startIndex: lineStart, endIndex: endIndex + (leavesGap ? 2 : 1) };
}

function startsStatement({ view }: Reach, use: Span): boolean {
  return startsLine(view, use.startIndex) &&
    pathToStatement(view, nodesAround(view, use)[0])?.at(-1)?.startIndex === use.startIndex;
}

function statementCount(view: View): number {
  const roles = rolesIn(view);
  return roles.inside(view.root, "block").flatMap(parts).filter((each) => !roles.is(each, "empty"))
    .length;
}
