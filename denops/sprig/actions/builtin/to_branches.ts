import { refuse } from "../../rewrite/refusal.ts";
import type { Node } from "../../syntax/runtime.ts";
import {
  breaksLine,
  codeEnd,
  codeOf,
  composed,
  demandMovable,
  field,
  indentAt,
  moved,
  parts,
  type Piece,
  replacing,
  startsLine,
  unwrapped,
} from "../code.ts";
import type { Rewrite, Site } from "../types.ts";
import { filled, hasParentheses, reordering, statementOf } from "./branches.ts";

/** From the site's statement, if a ternary is its whole value. */
export async function toBranches(site: Site): Promise<Rewrite | undefined> {
  const { view, node, data } = site;
  if (/_declaration$/.test(node.type)) return fromDeclaration(site);
  const statement = statementOf(site, node);
  const ternary = statement && unwrapped(statement.value);
  if (!statement || ternary?.type !== data.ternary.node) return undefined;
  const { condition, ...values } = partsOf(ternary);
  demandMovable(site, node, [condition, ...Object.values(values)]);
  const reason = await reordering(site, statement, condition);
  if (reason && !data.ternary.expressions) refuse(reason);
  if (reason) return replacing(statement.value, branching(site, ternary, "", ""), 0);
  const following = view.text.slice(codeEnd(node), view.lineAt(codeEnd(node)).endIndex);
  if (data.offside && (!startsLine(view, node.startIndex) || /^\s*;/.test(following))) {
    refuse("it shares its line with another statement");
  }
  return replacing(node, branching(site, ternary, statement.head, statement.tail), 0);
}

/** `const x = …` becomes `let x` and two assignments. */
function fromDeclaration(site: Site): Rewrite | undefined {
  const { view, node, ancestors: [parent], data } = site;
  const [declarator, ...others] = parts(node);
  const value = declarator && field(declarator, "value");
  const ternary = value && unwrapped(value);
  if (ternary?.type !== data.ternary.node) return undefined;
  const name = field(declarator, "name")!;
  if (others.length > 0 || name.type !== "identifier") refuse("it declares several names");
  if (!/^(program|statement_block|switch_case|switch_default)$/.test(parent.type)) {
    refuse("an if cannot stand in its place");
  }
  demandMovable(site, node, Object.values(partsOf(ternary)));
  const end = view.text[codeEnd(node) - 1] === ";" ? ";" : "";
  const declared = view.text.slice(node.startIndex, (field(declarator, "type") ?? name).endIndex);
  const declaration = declared.replace(/^const\b/, "let") + end;
  const { text, nodes } = composed([
    { node: declaration },
    "\n" + indentAt(view, node.startIndex),
    ...branching(site, ternary, `${view.slice(name)} = `, end),
  ]);
  return { ...codeOf(node), text, nodes, cursor: text.indexOf("if", declaration.length) };
}

function partsOf(ternary: Node) {
  const [first, second, alternative] = parts(ternary);
  return field(ternary, "condition")
    ? { condition: first, consequence: second, alternative }
    : { condition: second, consequence: first, alternative };
}

function branching(site: Site, ternary: Node, head: string, tail: string): Piece[] {
  const { view, place, node, data } = site;
  const { condition, consequence, alternative } = partsOf(ternary);
  const indent = indentAt(view, node.startIndex);
  const inner = place.document.indented(indent);
  const code = (part: Node, at: string) => {
    const text = moved(view, codeOf(part), at);
    // The brackets that let it span lines may have been those around the ternary.
    return data.offside && breaksLine(view, part) ? `(${text})` : text;
  };
  const statement = (value: Node) => {
    const core = unwrapped(value);
    const text = code(core.type === ternary.type ? core : value, inner);
    const opensBlock = !head && data.optional_terminator &&
      /^(\{|(async\s+)?function\b|class\b)/.test(text);
    return head + (opensBlock ? `(${text})` : text) + tail;
  };
  const form = data.ternary.branches
    .map((line, row) => line.startsWith("\t") ? inner + line.slice(1) : (row ? indent : "") + line);
  return filled(form.join("\n"), {
    condition: code(hasParentheses(site) ? unwrapped(condition) : condition, indent),
    consequence: statement(consequence),
    alternative: statement(alternative),
  });
}
