/** `toggle_comprehension`: a loop that fills a new list, set or dictionary, and a comprehension. */

import { freshName } from "../../analysis/scopes/fresh.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Variable } from "../../rewrite/render.ts";
import {
  codeEnd,
  codeOf,
  covers,
  descendants,
  field,
  parts,
  startsLine,
} from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import { literally } from "../../text/words.ts";
import { demandMovable } from "../code.ts";
import { bindingsOf, hasEffect, widen } from "../context.ts";
import { coreOf } from "../flow/statements.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { operand, written } from "../writing.ts";

/** By the comprehension's node type: its brackets, an empty collection, and what adds an item. */
const KINDS: Record<string, { brackets: string; empty: string[]; method?: string }> = {
  list_comprehension: { brackets: "[]", empty: ["[]", "list()"], method: "append" },
  set_comprehension: { brackets: "{}", empty: ["set()"], method: "add" },
  dictionary_comprehension: { brackets: "{}", empty: ["{}", "dict()"] },
};

export const toggleComprehension: NodeAction = {
  name: "toggle_comprehension",
  title: "Toggle comprehension",
  match: ["for_statement", ...Object.keys(KINDS), "for_in_clause"],
  languages: ["python"],
  on: ["start"],
  async propose(site) {
    if (site.node.type === "for_statement" && !fillingOf(site, site.node)) return undefined;
    await widen(site);
    const { node, ancestors } = site;
    if (node.type === "for_statement") return toComprehension(site);
    const [comprehension, ...around] = node.type in KINDS ? [node, ...ancestors] : ancestors;
    return comprehension.type in KINDS ? toLoop(site, comprehension, around) : undefined;
  },
};

/** The `for`s and `if`s from `loop` inwards, and the one statement in them that adds an item. */
function fillingOf(site: Site, loop: Node) {
  const clauses: Node[] = [];
  let node = loop;
  while (/^(for|if)_statement$/.test(node.type)) {
    const [only, ...more] = parts(field(node, "body") ?? field(node, "consequence"));
    if (!only || more.length > 0 || field(node, "alternative")) return undefined;
    clauses.push(node);
    node = coreOf(site, only);
  }
  const target = field(node, "function") ?? field(node, "left");
  if (node.type === "assignment" && target?.type === "subscript" && field(node, "right")) {
    const [name, key, ...more] = parts(target);
    const isPlain = more.length === 0 && key.type !== "slice";
    return isPlain ? { clauses, name, values: [key, field(node, "right")!] } : undefined;
  }
  if (node.type !== "call" || target?.type !== "attribute") return undefined;
  const values = parts(field(node, "arguments"));
  const method = site.view.slice(field(target, "attribute")!);
  const isPlain = values.length === 1 && field(node, "arguments")!.type === "argument_list" &&
    !site.roles.is(values[0], "no_value");
  return isPlain ? { clauses, name: field(target, "object")!, method, values } : undefined;
}

function toComprehension(site: Site): Rewrite | undefined {
  const { view, node, ancestors } = site;
  const { clauses, name, method, values } = fillingOf(site, node)!;
  const above = parts(ancestors[0]).findLast(({ endIndex }) => endIndex <= node.startIndex);
  const assignment = above && coreOf(site, above);
  const empty = assignment?.type === "assignment" ? field(assignment, "right") : undefined;
  const kind = Object.values(KINDS).find((each) =>
    each.method === method && empty && each.empty.includes(view.slice(empty))
  );
  if (!empty || !kind || view.slice(field(assignment!, "left")!) !== view.slice(name)) {
    // The climb goes on to the outermost loop.
    if (ancestors.some((each) => each.type === "for_statement" && fillingOf(site, each))) return;
    refuse("the statement above it does not make the empty collection that it fills");
  }
  const loops = clauses.filter(({ type }) => type === "for_statement");
  const read = [
    ...clauses.map((each) => field(each, "right") ?? field(each, "condition")!),
    ...values,
  ];
  demandSameScope(site, node, ancestors, loops, name, read, values);
  demandMovable(site, node, read);

  const variables: Record<string, Variable> = {};
  const put = (part: Node, isClause = false) => {
    const key = `part${Object.keys(variables).length}`;
    variables[key] = { span: codeOf(part), as: isClause ? undefined : "operands" };
    // After `in` or `if`, these would take the next clause for their own.
    const isLoose = /^(conditional_expression|lambda|expression_list)$/.test(part.type);
    return isLoose && (isClause || part.type === "expression_list") ? `(\${${key}})` : `\${${key}}`;
  };
  const tail = clauses.map((clause) =>
    clause.type === "if_statement"
      ? ` if ${put(field(clause, "condition")!, true)}`
      : ` ${clause.firstChild!.type === "async" ? "async " : ""}for ` +
        `${put(field(clause, "left")!, true)} in ${put(field(clause, "right")!, true)}`
  );
  const [open, close] = kind.brackets;
  const body = `\${0}${open}${values.map((each) => put(each)).join(": ")}${tail.join("")}${close}`;
  const template = {
    startIndex: empty.startIndex,
    endIndex: codeEnd(node),
    body,
    as: "nodes" as const,
  };
  return { ...written(site, [template], variables), title: "Turn the loop into a comprehension" };
}

function toLoop(site: Site, node: Node, ancestors: Node[]): Rewrite {
  const { view } = site;
  const [parent, grandparent] = ancestors;
  const isReturned = parent.type === "return_statement";
  const statement = isReturned ? parent : grandparent;
  const name = isReturned ? undefined : field(parent, "left");
  const isAssigned = parent.type === "assignment" && statement.type === "expression_statement" &&
    name?.id !== node.id;
  if (!isReturned && !isAssigned) refuse("it is not the whole value of an assignment or a return");
  const after = view.text.slice(codeEnd(statement), view.lineAt(codeEnd(statement)).endIndex);
  if (!startsLine(view, statement.startIndex) || /^\s*;/.test(after)) {
    refuse("it shares its line with another statement");
  }
  const [item, ...clauses] = parts(node);
  const values = item.type === "pair" ? parts(item) : [item];
  const loops = clauses.filter(({ type }) => type === "for_in_clause");
  const read = [...clauses.map((each) => field(each, "right") ?? parts(each)[0]), ...values];
  demandSameScope(site, node, ancestors, loops, name, read, values);
  demandMovable(site, node, read);

  const scope = ancestors.find(({ type }) => type === "function_definition") ?? view.root;
  const words = new Set(view.slice(scope).match(/\w+/g));
  const variables: Record<string, Variable> = {
    name: name ? view.slice(name) : freshName(["result"], (word) => !words.has(word), new Set()),
    head: { span: { startIndex: statement.startIndex, endIndex: node.startIndex } },
  };
  const put = (span: Span, value = operand(site, span)) => {
    const key = `part${Object.keys(variables).length}`;
    variables[key] = value;
    return `\${${key}}`;
  };
  const { empty: [empty], method } = KINDS[node.type];
  const lines = clauses.map((clause, at) => {
    if (clause.type === "if_clause") return `if ${put(read[at])}:`;
    const left = field(clause, "left")!;
    const keyword = clause.firstChild!.type === "async" ? "async for" : "for";
    return `${keyword} ${put(left, view.slice(left))} in ${put(read[at])}:`;
  });
  lines.push(
    method
      ? `$name.${method}(${put(item, { span: codeOf(item) })})`
      : `$name[${put(values[0])}] = ${put(values[1])}`,
  );
  const body = `${name ? "${head}" : "$name = "}${empty}\n\${0}` +
    lines.map((line, at) => "\t".repeat(at) + line).join("\n") + (name ? "" : "\nreturn $name");
  const template = { ...codeOf(statement), body };
  return { ...written(site, [template], variables), title: "Turn the comprehension into a loop" };
}

/** A comprehension has variables of its own, and gives its collection a name only when it is full. */
function demandSameScope(
  site: Site,
  node: Node,
  ancestors: Node[],
  loops: Node[],
  name: Node | undefined,
  read: Node[],
  values: Node[],
): void {
  const { view, roles } = site;
  const depth = ancestors.findIndex(({ type }) => /^(function|class)_definition$/.test(type));
  const scope = ancestors[depth] ?? view.root;
  if (scope.type === "class_definition") refuse("a comprehension cannot see a class's variables");
  if (
    descendants(node, "yield", "named_expression").length > 0 ||
    /\b(?:locals|vars|eval|super)\(\)?/.test(view.slice(node))
  ) {
    refuse("it has code that depends on its scope");
  }
  if (values.length === 2 && values.every((each) => hasEffect(site, each))) {
    refuse("its key and its value would be evaluated in another order");
  }
  const bindings = bindingsOf(view);
  if (name) {
    const text = view.slice(name);
    if (
      read.some((each) => new RegExp(`(?<![\\w.])${literally(text)}(?!\\w)`).test(view.slice(each)))
    ) {
      refuse(`it reads ${text} while that is being filled`);
    }
    const binding = roles.is(name, "name") ? bindings.at(name.startIndex)?.binding : undefined;
    const isShared = !binding || binding.references.some(({ isNested }) => isNested);
    const isCaught = ancestors.slice(0, depth < 0 ? undefined : depth)
      .some(({ type }) => type === "try_statement");
    if ((isShared || isCaught) && read.slice(1).some((each) => hasEffect(site, each))) {
      refuse(`other code may see ${text} while it is being filled`);
    }
  }
  const targets = loops.map((each) => field(each, "left")!);
  const names = targets.flatMap((each) => descendants(each, "identifier")).map((each) =>
    view.slice(each)
  );
  const rebinding = descendants(scope, "for_statement").filter((each) => !covers(each, node));
  const other = bindings.within(scope).find((each) =>
    names.includes(each.name) && (each.reads || each.link) &&
    (!covers(node, each) || covers(read[0], each)) &&
    (!each.binding || covers(each.binding.scope, node)) &&
    !rebinding.some((loop) =>
      covers(field(loop, "body")!, each) &&
      bindings.within(field(loop, "left")!).some(({ name }) => name === each.name)
    )
  );
  if (other) refuse(`${other.name} is read outside it`);
}
