/** `toggle_ternary`, from an `if`. */

import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import { codeEnd, codeOf, field, indentAt } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { breaksLine, demandMovable, sameText } from "../code.ts";
import { widen } from "../context.ts";
import { coreOf, endsInOpenIf, standingOf, STEALS_ELSE } from "../flow/statements.ts";
import type { Rewrite, Site } from "../types.ts";
import {
  demandSameType,
  obstacleToMovingTarget,
  type Statement,
  statementOf,
  targetOf,
} from "./branches.ts";

type Part = "condition" | "consequence" | "alternative";

export async function toTernary(site: Site): Promise<Rewrite[]> {
  const next = site.roles.part(site.node, "else") ? undefined : await returnAfter(site);
  const { view, node, data, roles } = site;
  const { condition, ...parts } = roles.captures(node);
  if (parts.else_if) refuse("it has more than two branches");
  if (!parts.else && !next) refuse("it has no else branch");
  if (parts.initializer || parts.modifier || roles.is(condition, "declaration")) {
    refuse("its header is more than a condition");
  }
  const branches = [parts.then, next ?? parts.else].map((each) => branchOf(site, each));
  const [first, second] = roles.is(node, "negated") ? branches.toReversed() : branches;
  if (!sameText(first.head, second.head) || !sameText(first.tail, second.tail)) {
    refuse("its branches neither both return nor assign to the same target");
  }
  if (!first.head && !data.conditional_statements) refuse("its branches neither return nor assign");
  if (/^if\b.* else /.test(data.ternary.form) && endsInOpenIf(site, first.value)) {
    refuse(STEALS_ELSE);
  }
  demandMovable(site, node, [condition, first.value, second.value].map(codeOf));
  if (next) demandMovable(site, next, [codeOf(branches[1].value)]);
  demandSameType(site, targetOf(site, first), [first.value, second.value]);
  const reason = await obstacleToMovingTarget(site, first, condition, [first.value, second.value]);
  if (reason) refuse(reason);

  const values = { condition, consequence: first.value, alternative: second.value };
  const pieces = data.ternary.form.split(/\{(condition|consequence|alternative)\}/)
    .map((piece, at): Piece => {
      if (at % 2 === 0) return piece;
      const value = values[piece as Part];
      if (data.ternary.expressions && breaksLine(view, value)) {
        refuse("a branch spans several lines");
      }
      const code = moved(view, codeOf(value), indentAt(view, node.startIndex));
      return { operand: isAlwaysWrapped(site, piece as Part, value) ? `(${code})` : code };
    });
  // Zig's `if (a) return b else return c;` has the terminator outside its branches.
  const tail = first.tail || second.tail ||
    (view.text[codeEnd(node) - 1] === ";" ? data.terminator : "");
  return [tail, ...data.optional_terminator && !tail ? [data.terminator] : []].map((end) => {
    const rewrite = replacing(node, [first.head, ...pieces, end], 0);
    const endIndex = rewrite.text.length - end.length;
    rewrite.operands!.push({ startIndex: first.head.length, endIndex });
    if (data.ternary.expressions && first.head) rewrite.operands!.push({ startIndex: 0, endIndex });
    if (!next) return rewrite;
    const nodes = [{ startIndex: 0, endIndex: rewrite.text.length }];
    return { ...rewrite, endIndex: codeEnd(next), replaces: undefined, nodes, keepsComments: true };
  });
}

/** The `return` that follows an `if` that only returns, and so serves as its `else`. */
async function returnAfter(site: Site): Promise<Node | undefined> {
  const [only, ...more] = site.roles.statements(site.roles.part(site.node, "then"));
  const isReturn = (each?: Node) => each && site.roles.is(coreOf(site, each), "return");
  if (!isReturn(only) || more.length > 0) return undefined;
  const following = () => standingOf(site)?.following[0];
  const next = following();
  if (next && !site.view.intact({ ...codeOf(next), startIndex: site.node.startIndex })) {
    await widen(site);
  }
  return isReturn(following()) ? following() : undefined;
}

function branchOf(site: Site, branch: Node | undefined): Statement {
  const statements = site.roles.statements(branch);
  if (statements.length === 0) refuse("a branch is empty");
  if (statements.length > 1) refuse("a branch has several statements");
  return statementOf(site, statements[0]) ?? refuse("a branch is not a single value");
}

function isAlwaysWrapped({ data, roles }: Site, part: Part, value: Node): boolean {
  const loose = data.ternary[`loose_${part}`];
  return loose.includes(value.type) || loose.includes(field(value, "operator")?.type ?? "") ||
    roles.inside(value, "open_ended").some(({ startIndex, endIndex }) =>
      startIndex > value.startIndex && endIndex === value.endIndex
    );
}
