import { refuse } from "../../rewrite/refusal.ts";
import { moved } from "../../rewrite/render.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { codeEnd, codeOf, field, indentAt, neighbour, parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { beforeBrace, demandMovable, onlyStatement } from "../code.ts";
import { toggleClosure } from "../php/closures.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";

/** So much of the text before a lambda may tell what is expected of it. */
const CONTEXT_LENGTH = 200;

export const toggleArrowBody: NodeAction = {
  name: "toggle_arrow_body",
  title: "Toggle arrow body",
  propose(site) {
    const { view, node, data } = site;
    const body = field(node, "body");
    if (!body) return undefined;
    if (data.arrow.captures) return toggleClosure(site, body);
    const header = neighbour(body, "previousSibling")!;
    const head = view.text.slice(node.startIndex, header.endIndex);
    const isBlock = body.type === data.braces.block;
    const content = site.roles.is(body, "arrow_clause") ? parts(body)[0] : body;
    demandMovable(site, node, [{ ...codeOf(node), endIndex: header.endIndex }, content]);
    return isBlock ? collapsing(site, head, body) : expanding(site, head, content);
  },
};

const isMember = ({ node, roles }: Site) => !roles.is(node, "lambda");

function follows({ view, node }: Site, pattern: string | undefined): boolean {
  const before = view.text.slice(Math.max(0, node.startIndex - CONTEXT_LENGTH), node.startIndex);
  return pattern !== undefined && new RegExp(pattern).test(before);
}

/** Whether the lambda goes to a method of this file, which may share its name with a well-known one. */
function isOwnMethod({ view, place, node }: Site): boolean {
  const before = view.text.slice(Math.max(0, node.startIndex - CONTEXT_LENGTH), node.startIndex);
  const name = /\.(\w+)\(\s*$/.exec(before)?.[1];
  // As in `void filter(Consumer<T> each)`.
  const declared = new RegExp(`[\\w>\\]] +${name}(?:<.*>)? *\\([\\w. ]+(?:<.*>)? +\\w`);
  return name !== undefined && place.document.lines.some((line) => declared.test(line));
}

function returnsValue(site: Site, value: Node): boolean {
  const { view, node, data: { arrow } } = site;
  if (arrow.tail || site.roles.is(value, "jump")) return false;
  if (isMember(site)) {
    const isAsync = parts(node).some((part) => view.slice(part) === "async");
    const type = site.roles.part(node, "result");
    const written = (isAsync ? "async " : "") + (type ? view.slice(type) : "");
    return !new RegExp(arrow.void_member ?? "^$").test(written);
  }
  if (!arrow.ambiguous.includes(value.type) || /^[-+!~](?![-+])/.test(view.slice(value))) {
    return true;
  }
  if (!isOwnMethod(site)) {
    if (follows(site, arrow.value)) return true;
    if (follows(site, arrow.void)) return false;
  }
  refuse("only its type tells whether it returns a value");
}

function expanding(site: Site, head: string, body: Node): Rewrite {
  const { view, place, node, data } = site;
  const [inner] = parts(body);
  const isGuarded = site.roles.is(body, "parenthesized") &&
    view.slice(body) === `(${view.slice(inner)})` && site.roles.is(inner, "table", "sequence");
  const value = isGuarded ? inner : body;
  const indent = indentAt(view, node.startIndex + head.length);
  const deeper = place.document.indented(indent);
  const code = moved(view, codeOf(value), deeper);
  const isOwnLine = isMember(site) && data.braces.own_line;
  const lead = head + (isOwnLine ? "\n" + indent : beforeBrace(site, indent));
  return replacing(node, [
    `${lead}{\n${deeper}${returnsValue(site, value) ? "return " : ""}`,
    site.roles.is(value, "jump") ? code : { operand: code },
    `${data.arrow.tail ? "" : site.habits.terminator}\n${indent}}`,
  ], lead.length);
}

function collapsing(site: Site, head: string, block: Node): Rewrite {
  const { view, node } = site;
  const code = moved(view, valueOf(site, block), indentAt(view, node.startIndex + head.length));
  const [lead, end] = isMember(site) ? [head + " => ", ";"] : [head + " ", ""];
  return replacing(node, [lead, { operand: code }, end], lead.length);
}

function valueOf(site: Site, block: Node) {
  const { view, node, data: { arrow } } = site;
  const statement = onlyStatement(view, block);
  if (arrow.tail) {
    if (field(node, "return_type")) refuse("a closure with a return type needs its block");
    if (view.slice(statement).endsWith(";") || site.roles.is(statement, "definition")) {
      refuse("its statement is not its value");
    }
    return codeOf(statement);
  }
  const [value, ...more] = parts(statement);
  const kinds = ["return", "expression_statement", ...arrow.void_member ? ["throw"] : []];
  const kind = kinds.find((role) => site.roles.is(statement, role));
  if (!value || more.length > 0 || !kind) refuse("its statement has no value");
  demandMovable(site, statement, [value]);
  const result = !isMember(site) && site.roles.part(node, "result");
  if (
    kind === "expression_statement" && result && !/^:?\s*(any|unknown)$/.test(view.slice(result))
  ) {
    refuse("it would return a value, which its written type does not allow");
  }
  if (kind === "expression_statement" && follows(site, arrow.value)) {
    refuse("it would return a value, which the caller uses");
  }
  return {
    startIndex: (kind === "throw" ? statement : value).startIndex,
    endIndex: codeEnd(value),
  };
}
