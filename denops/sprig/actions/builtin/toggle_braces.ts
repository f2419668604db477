import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { type Piece, replacing } from "../../rewrite/rewrite.ts";
import {
  codeEnd,
  codeOf,
  field,
  indentAt,
  neighbour,
  nodeAt,
  parts,
  startsLine,
} from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { beforeBrace, demandMovable, onlyStatement } from "../code.ts";
import { endsInOpenIf, STEALS_ELSE } from "../flow/statements.ts";
import { mayBeSeveral } from "../macros.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";

/** A body that would make its header's line longer than this goes on a line of its own. */
const MAX_LINE = 100;

/** A body, and the statement or clause that has it. */
interface Branch {
  owner: Node;
  body: Node;
  /** Of the line with the keyword. */
  indent: string;
}

export const toggleBraces: NodeAction = {
  name: "toggle_braces",
  title: "Toggle braces",
  propose(site) {
    const { view, node, data: { braces } } = site;
    const branch = branchOf(site, node, site.offset);
    if (!branch || braces.others.includes(branch.body.type)) return undefined;
    if (view.slice(branch.body) === ";") return undefined;
    demandMovable(site, branch.owner, [branch.owner]);
    const block = nodeAt(view, branch.body);
    return block?.type === braces.block ? removing(site, branch, block) : adding(site, branch);
  },
};

/** The `else` branch from its keyword on, and otherwise the first. */
function branchOf(site: Site, owner: Node, offset: number): Branch | undefined {
  const { roles } = site;
  const keyword = (roles.is(owner, "case") ? [] : owner.children as Node[])
    .find(({ type, startIndex }) =>
      type === "else" && startIndex <= Math.max(offset, owner.startIndex)
    );
  const body = keyword
    ? field(owner, "alternative") ?? neighbour(keyword, "nextSibling")
    : field(owner, "consequence") ?? field(owner, "body") ?? roles.part(owner, "then") ??
      roles.part(owner, "body") ?? parts(owner).at(-1);
  // Kotlin's `while (a);` has no body.
  if (!body || body.nextSibling?.type === ")") return undefined;
  if (keyword && site.roles.is(body, "if")) return branchOf(site, body, body.startIndex);
  return { owner, body, indent: indentAt(site.view, (keyword ?? owner).startIndex) };
}

function adding(site: Site, { owner, body, indent }: Branch): Rewrite {
  const { view, place, data: { braces } } = site;
  if (mayBeSeveral(site, body)) refuse("a macro may stand for several statements");
  const header = neighbour(body, "previousSibling")!;
  let first = body;
  while (first.previousSibling?.isExtra && startsLine(view, first.previousSibling.startIndex)) {
    first = first.previousSibling;
  }
  const remark = view.text.slice(header.endIndex, first.startIndex).trim();
  const next = neighbour(body, "nextSibling");
  const isSeparator = next?.type === braces.separator;
  const from = isSeparator ? next.endIndex : codeEnd(body);
  const end = afterComment(site, from);
  const inner = place.document.indented(indent);
  const gap = beforeBrace(site, indent);
  const lacksTerminator = braces.bare_before_else && view.text[codeEnd(body) - 1] !== ";";
  if (
    lacksTerminator && view.text[codeEnd(body) - 1] === "}" &&
    !site.roles.is(body, "expression", "assignment", "jump")
  ) {
    refuse("its body ends in a block of its own");
  }
  const lines = moved(view, { startIndex: first.startIndex, endIndex: codeEnd(body) }, inner) +
    (lacksTerminator ? ";" : "") +
    view.text.slice(codeEnd(body), isSeparator ? next.startIndex : from) +
    view.text.slice(from, end);
  const block = `{${remark && " " + remark}\n${inner}${lines}\n${indent}}`;
  const head = view.text.slice(owner.startIndex, header.endIndex) + gap;
  const endIndex = Math.max(end, codeEnd(owner));
  const rest = view.text.slice(end, endIndex).replace(/^\s*(?=[a-z])/, gap);
  return { ...replacing(owner, [head, { node: block }, rest], head.length), endIndex };
}

/** The end of the line, if only a comment comes before that, and otherwise `offset`. */
function afterComment({ view }: Site, offset: number): number {
  const { endIndex } = view.lineAt(offset);
  const start = offset + view.text.slice(offset, endIndex).search(/\S|$/);
  const comment = start < endIndex && view.path(start, start + 1)
    .find(({ type }) => view.language.facts.comments.includes(type));
  return comment && view.text.slice(comment.endIndex, endIndex).trim() === "" &&
      comment.endIndex <= endIndex
    ? comment.endIndex
    : offset;
}

function removing(site: Site, { owner, body, indent }: Branch, block: Node): Rewrite[] {
  const { view, place, data: { braces, optional_terminator } } = site;
  const statement = onlyStatement(view, block);
  const code = view.slice(codeOf(statement));
  const declares = braces.bare_before_else && site.roles.is(statement, "declaration", "definition");
  if (declares || braces.declarations.includes(statement.type)) {
    refuse("a declaration needs its braces");
  }
  if (braces.macro && new RegExp(braces.macro).test(code) || mayBeSeveral(site, statement)) {
    refuse("a macro may stand for several statements");
  }
  const isExpression = braces.bare_before_else
    ? site.roles.is(statement, "expression_statement", "assignment") && code.endsWith(";")
    : !braces.expressions || !code.endsWith(";");
  if (!isExpression) refuse("its statement is not an expression");
  const header = neighbour(body, "previousSibling")!;
  if (view.text.slice(header.endIndex, body.startIndex).trim()) refuse("a comment would be lost");

  const head = view.text.slice(owner.startIndex, header.endIndex);
  const line = view.text.slice(view.lineAt(header.startIndex).startIndex, header.endIndex);
  const isInline = braces.expressions || braces.bare_before_else ||
    header.type === "else" && site.roles.is(statement, "if") ||
    !startsLine(view, body.startIndex) && !code.includes("\n") &&
      indentAt(view, header.endIndex) === indent && line.length + code.length < MAX_LINE &&
      header.startPosition.row === header.endPosition.row;
  const inner = isInline ? indent : place.document.indented(indent);
  const lead = head + (isInline ? " " : "\n" + inner);
  let rest = view.text.slice(body.endIndex, codeEnd(owner));
  const hasElse = /^\s*else\b(?!\s*->)/.test(view.text.slice(body.endIndex));
  // Zig's loops take an `else` too.
  const isOpen = braces.bare_before_else
    ? /\b(?:if|for|while)\b/.test(code)
    : braces.expressions && endsInOpenIf(site, statement);
  if (hasElse && isOpen) refuse(STEALS_ELSE);
  if (braces.bare_before_else) {
    const bare = moved(view, codeOf(statement), inner).replace(hasElse ? /;$/ : /$/, "");
    return [replacing(owner, lead + bare + rest, header.endIndex - owner.startIndex - 1)];
  }
  if (!braces.expressions) rest = rest.replace(/^\s*(?=[a-z])/, "\n" + indent);
  else if (!rest.includes(braces.separator)) rest = braces.separator + rest;
  const misread = hasElse ? STEALS_ELSE : undefined;
  const ends = optional_terminator && !code.endsWith(";") ? ["", ";"] : [""];
  return ends.map((end) => {
    const pieces: Piece[] = [lead, { node: moved(view, codeOf(statement), inner) + end }, rest];
    return { ...replacing(owner, pieces, header.endIndex - owner.startIndex - 1), misread };
  });
}
