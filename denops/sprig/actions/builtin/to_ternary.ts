import { refuse } from "../../rewrite/refusal.ts";
import type { Node } from "../../syntax/runtime.ts";
import {
  breaksLine,
  codeOf,
  demandMovable,
  field,
  indentAt,
  moved,
  parts,
  replacing,
} from "../code.ts";
import type { Rewrite, Site } from "../types.ts";
import {
  filled,
  hasParentheses,
  reordering,
  type Role,
  sameText,
  type Statement,
  statementOf,
} from "./branches.ts";
import { endsBare } from "./ruby.ts";

const CONTAINERS = ["else_clause", "block", "statement_block", "then", "else"];

/** From the site's `if`. */
export async function toTernary(site: Site): Promise<Rewrite[]> {
  const { view, node, data } = site;
  const alternative = field(node, "alternative") ?? refuse("it has no else branch");
  if (
    /^(elif_clause|elsif)$/.test(alternative.type) ||
    parts(alternative)[0]?.type === "if_statement" && !data.offside
  ) {
    refuse("it has more than two branches");
  }
  const branches = [field(node, "consequence"), alternative].map((each) => branchOf(site, each));
  const [first, second] = node.type === "unless" ? branches.toReversed() : branches;
  if (!sameText(first.head, second.head) || !sameText(first.tail, second.tail)) {
    refuse("its branches neither both return nor assign to the same target");
  }
  const test = field(node, "condition")!;
  const condition = hasParentheses(site) ? parts(test)[0] : test;
  demandMovable(site, node, [condition, first.value, second.value].map(codeOf));
  const reason = await reordering(site, first, condition);
  if (reason) refuse(reason);

  const indent = indentAt(view, node.startIndex);
  const attempt = (isWary: boolean, tail: string): Rewrite => {
    const part = (role: Role, value: Node) => {
      if (data.ternary.expressions && breaksLine(view, value)) {
        refuse("a branch spans several lines");
      }
      const code = moved(view, codeOf(value), indent);
      return isLoose(site, role, value) || isWary && value.childCount > 0 ? `(${code})` : code;
    };
    const pieces = filled(data.ternary.form, {
      condition: part("condition", condition),
      consequence: part("consequence", first.value),
      alternative: part("alternative", second.value),
    });
    const rewrite = replacing(node, [first.head, ...pieces, tail], 0);
    const whole = { startIndex: first.head.length, endIndex: rewrite.text.length - tail.length };
    return { ...rewrite, nodes: [...rewrite.nodes!, whole] };
  };
  const tail = first.tail || second.tail;
  const plain = attempt(false, tail);
  return [
    plain,
    ...data.optional_terminator && !tail ? [attempt(false, ";")] : [],
    ...data.ternary.expressions ? [replacing(node, ["(", { node: plain.text }, ")"], 1)] : [],
    attempt(true, tail),
  ];
}

function statementsIn(node: Node): Node[] {
  if (node.type === "empty_statement") return [];
  return CONTAINERS.includes(node.type) ? parts(node).flatMap(statementsIn) : [node];
}

function branchOf(site: Site, branch: Node | undefined): Statement {
  const statements = branch ? statementsIn(branch) : [];
  if (statements.length === 0) refuse("a branch is empty");
  if (statements.length > 1) refuse("a branch has several statements");
  return statementOf(site, statements[0]) ?? refuse("a branch is not a single value");
}

function isLoose({ data: { ternary } }: Site, role: Role, value: Node): boolean {
  const loose = ternary[`loose_${role}`];
  return loose.includes(value.type) || loose.includes(field(value, "operator")?.type ?? "") ||
    ternary.expressions && endsBare(value);
}
