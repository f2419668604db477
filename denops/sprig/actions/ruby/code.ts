/** What several actions must know of Ruby. */

import { nodesAround } from "../../rewrite/ancestors.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { statementsOf } from "../../splitjoin/forms/ruby.ts";
import { covers, descendants, field } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { Quirks } from "../languages.ts";
import type { Site } from "../types.ts";

const SCOPES = ["method", "singleton_method", "class", "singleton_class", "module", "program"];
const BLOCKS = ["block", "do_block", "lambda"];
const BINDERS =
  /^(left_assignment_list|destructured_left_assignment|rest_assignment|exception_variable)$|_parameters?$/;

/** Whether `node` is the arguments of a call without parentheses. */
export function isBareList(node: Node | undefined): node is Node {
  return node?.type === "argument_list" && node.firstChild?.type !== "(";
}

/** `call` up to the end of such arguments, with parentheses around them. */
export function parenthesized(view: View, call: Node, list: Node): string {
  const callee = view.text.slice(call.startIndex, list.startIndex).replace(/[\s\\]+$/, "");
  return `${callee}(${view.slice(list)})`;
}

/** Whether `node` ends in such arguments, which would take in whatever came next. */
export function endsBare(node: Node): boolean {
  if (isBareList(field(node, "arguments"))) return true;
  const last = node.lastChild;
  return last !== null && (isBareList(last) || endsBare(last));
}

/** The one statement of a body. Refuses if there are more or fewer. */
export function loneStatement(body: Node | undefined): Node {
  const statements = statementsOf(body);
  if (statements.some(({ type }) => /^(rescue|ensure|else)$/.test(type))) {
    refuse("it has a rescue or ensure clause");
  }
  if (statements.length > 1) refuse("it has several statements");
  return statements[0] ?? refuse("it is empty");
}

function isBinding(name: Node): boolean {
  const parent = name.parent!;
  if (/^(operator_)?assignment$/.test(parent.type)) return field(parent, "left")?.id === name.id;
  return BINDERS.test(parent.type) && field(parent, "value")?.id !== name.id;
}

const namesIn = (node: Node) => descendants(node, "identifier");

/** The variables that `node` may bring into being. */
export function assignedIn({ view }: Site, node: Node): string[] {
  const groups = descendants(node, "regex")
    .flatMap((regex) => [...view.slice(regex).matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name));
  const patterns = descendants(node, "match_pattern", "test_pattern")
    .flatMap((match) => view.slice(field(match, "pattern")!).match(/\w+/g) ?? []);
  const isOwn = (name: Node) => isBinding(name) && !/_parameters?$/.test(name.parent!.type);
  return [...namesIn(node).filter(isOwn).map((name) => view.slice(name)), ...groups, ...patterns];
}

/**
 * A name is a variable only after its first assignment in the text, and a method call before. This
 * gives one of `names` that `reader` uses and that is no variable yet where the site's node starts.
 */
export async function notYetVariable(site: Site, reader: Node, names: string[]) {
  const { place, view, node } = site;
  const isUse = (name: Node) => field(name.parent!, "method")?.id !== name.id;
  const used = descendants(reader, "identifier", "hash_key_symbol")
    .filter((name) => name.type === "identifier" ? isUse(name) : !field(name.parent!, "value"))
    .map((name) => view.slice(name)).filter((name) => names.includes(name));
  if (used.length === 0) return undefined;
  const whole = await place.tree!.syntax.whole(place.scope);
  const startIndex = whole.offset(view.position(node.startIndex));
  const scope = whole.path(startIndex, startIndex + 1).find(({ type, isNamed }) =>
    isNamed && SCOPES.includes(type)
  )!;
  const isVisible = (name: Node) =>
    covers(
      nodesAround(whole, name)
        .find(({ type }) => SCOPES.includes(type) || BLOCKS.includes(type))!,
      { startIndex, endIndex: startIndex + 1 },
    );
  const earlier = namesIn(scope).filter((name) => name.startIndex < startIndex);
  return used.find((wanted) =>
    !earlier.some((name) => whole.slice(name) === wanted && isBinding(name) && isVisible(name))
  );
}

export const rubyQuirks: Quirks = {
  newVariable(site, reader, writer) {
    const own = assignedIn(site, reader);
    return notYetVariable(
      site,
      reader,
      assignedIn(site, writer).filter((name) => !own.includes(name)),
    );
  },
  // A match sets `$1` and its kin.
  changesUnseen: (writer, reader) =>
    descendants(writer, "regex").length > 0 && descendants(reader, "global_variable").length > 0,
};
