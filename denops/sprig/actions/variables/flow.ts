/** Which variables carry values into some statements, and out of them. */

import type { Binding, Reference } from "../../analysis/scopes/bindings.ts";
import { hasTrait, traitsIn } from "../../analysis/variables.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { barrierOn, pathToStatement } from "../../rewrite/hoist.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { codeOf, covers, parts } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Reach } from "./reach.ts";

/** A variable that the statements share with the code around them. */
export interface Shared {
  binding: Binding;
  /** Its references in the statements. */
  inside: Reference[];
  /** Whether they may read the value that it had before them. */
  isInput: boolean;
  /** Whether code may read it after them. */
  isLive: boolean;
  isWritten: boolean;
  /** Whether its declaration is one of them. */
  isDeclared: boolean;
}

const VARIABLES = ["variable", "parameter", "constant"];

/** In the order of first use. `host` is what a new function would stand beside. */
export function sharedVariables(reach: Reach, span: Span, host: Span): Shared[] {
  const { view, roles, rules, bindings } = reach;
  const isInFunction = nodesAround(view, span).some((each) => roles.is(each, "function", "lambda"));
  const isTravelling = ({ scope, kind, definition, isLocal }: Binding) =>
    isInFunction
      ? isLocal && (covers(host, scope) || covers(host, definition))
      : covers(host, definition) || !rules.local && kind === "variable";
  const groups = Map.groupBy(bindings.within(span), ({ binding }) => binding);
  return [...groups].flatMap(([binding, inside]) => {
    if (!binding || !isTravelling(binding)) return [];
    const { name, kind, references, scope, doubt } = binding;
    const isSelf = nodesAround(view, inside[0]).slice(0, 2).some((each) => roles.is(each, "self"));
    if (isSelf && rules.implicit_self) return [];
    if (
      covers(span, scope) && scope.kind !== "file" && !covers(scope, host) && !covers(scope, span)
    ) return [];
    if (doubt && !isSelf) refuse(doubt);
    const outside = references.filter((each) => !covers(span, each));
    const isDeclared = Boolean(rules.local) && covers(span, binding.definition);
    const isWritten = inside.some(({ writes }) => writes);
    const isExported = !binding.isLocal && !rules.private_files;
    if (!VARIABLES.includes(kind)) {
      // An import, a function or a class that the statements define goes along with them.
      const isOwn = isWritten || covers(span, binding.definition);
      if (isOwn ? outside.length > 0 || isExported : rules.typed) {
        refuse(`the new function could not share \`${name}\``);
      }
      if (isOwn) return [];
    }
    if (isDeclared && outside.some(({ startIndex }) => startIndex < span.startIndex)) {
      refuse(`\`${name}\` is used above its declaration`);
    }
    const loop = nodesAround(view, span).findLast((each) =>
      isLoop(reach, each) && !covers(span, each) && !covers(each, scope)
    );
    const isExposed = (each: Reference, within: Span) =>
      each.reads && !isAssigned(reach, binding, within, each);
    const readsOld = !isDeclared && inside.some((each) => isExposed(each, span));
    const rest = { startIndex: span.endIndex, endIndex: scope.endIndex };
    const isLive = isExported ||
      isWritten && inside[0].isNested && !covers(span, binding.definition) ||
      Boolean(loop && readsOld) ||
      outside.some((each) =>
        each.startIndex >= span.endIndex
          ? isDeclared || each.isNested || isExposed(each, rest)
          : each.reads && (each.isNested || loop && covers(loop, each) && isExposed(each, loop))
      );
    const isInput = readsOld ||
      !isDeclared && isWritten && isLive && !isAssigned(reach, binding, span);
    if (isInput && !hasValue(reach, binding, span)) refuse(`\`${name}\` may have no value yet`);
    if (
      isDeclared && isLive && rules.typed && !rules.default_values &&
      !isAssigned(reach, binding, span)
    ) {
      refuse(`\`${name}\` may have no value yet`);
    }
    const shared = { binding, inside, isInput, isLive, isWritten, isDeclared };
    checkSharing(reach, shared, span, Boolean(loop));
    return [shared];
  });
}

/** Ruby's blocks and others' callbacks may run many times too. */
const isLoop = ({ roles }: Reach, node: Node) => roles.is(node, "loop", "lambda");

/** After the move there are two variables. Nothing may notice that. */
function checkSharing(reach: Reach, shared: Shared, span: Span, isInLoop: boolean): void {
  const { view, roles, bindings } = reach;
  const { binding, inside, isWritten, isLive, isDeclared } = shared;
  const { name, references, scope } = binding;
  const outside = references.filter((each) => !covers(span, each));
  if (outside.length === 0) return;
  const inClosure = (each: Reference) =>
    nodesAround(view, each).some((node) =>
      roles.is(node, "lambda", "function") && !covers(node, span) && !covers(node, scope) ||
      covers(span, node) && roles.is(node, "lambda") ||
      !covers(node, span) && hasTrait(view, node, "deferred")
    );
  const writesLater = outside.some((each) =>
    each.writes && (each.startIndex >= span.endIndex || isInLoop && !each.defines)
  );
  if (
    outside.some((each) => inClosure(each) && (each.writes || isWritten && !isDeclared)) ||
    inside.some((each) => inClosure(each) && (writesLater || each.writes && isLive)) ||
    inside[0].isNested && !isDeclared && outside.some((each) => each.writes && !each.defines)
  ) refuse(`a lambda shares \`${name}\` with other code`);
  if (
    traitsIn(view, scope, "aliased").some(({ node }) =>
      bindings.within(node)[0]?.binding === binding
    )
  ) {
    refuse(`a pointer or a reference to \`${name}\` is taken`);
  }
  const isGuarded = nodesAround(view, span).some((each) => hasTrait(view, each, "guarded"));
  if (
    isGuarded && isWritten && !isDeclared &&
    (shared.isInput || outside.some((each) => each.writes)) && outside.some(({ reads }) => reads)
  ) {
    refuse(`after an error, \`${name}\` would have another value`);
  }
}

function hasValue(reach: Reach, binding: Binding, span: Span): boolean {
  const { kind, scope, references: [first] } = binding;
  return kind === "parameter" || !VARIABLES.includes(kind) ||
    reach.rules.default_values && first.startIndex < span.startIndex ||
    isAssigned(reach, binding, scope, span);
}

/** Whether every way from the start of `within` to `goal`, or else to its end, assigns to the variable. */
function isAssigned(reach: Reach, binding: Binding, within: Span, goal?: Span): boolean {
  const { view, roles, order } = reach;
  const before = { startIndex: within.startIndex, endIndex: goal?.startIndex ?? within.endIndex };
  const writes = binding.references.filter((each) => each.writes && covers(before, each));
  const paths = writes.flatMap((write) => {
    const path = pathToStatement(view, nodesAround(view, write)[0]) ?? [];
    const holder = path.find((each) => roles.is(each, "declarator", "declaration"));
    const isEmpty = holder && roles.is(path.at(-1), "declaration") &&
      !view.slice(holder).includes("=");
    return path.length === 0 || isEmpty ? [] : [path];
  });
  // A target is not evaluated, but that says nothing of the statement that it is in.
  const pastTarget = (path: Node[]) =>
    path.slice(Math.max(
      0,
      path.findIndex((each) =>
        roles.is(each, "declarator", "assignment") &&
        ["name", "target"].some((name) =>
          roles.parts(each, name).some((part) => covers(path[0], part))
        )
      ),
    ));
  const plain = paths.filter((path) => !barrierOn(view, pastTarget(path), order))
    .map((path) => path.at(-1)!.id);
  const assigns = (statement: Node): boolean => {
    if (plain.includes(statement.id) || roles.is(statement, "return", "throw")) return true;
    if (roles.is(statement, "block")) return parts(statement).some(assigns);
    const branches = ["then", "else"].map((name) => roles.part(statement, name));
    const hasMiddle = roles.parts(statement, "else_if").some(({ id }) => id !== branches[1]?.id);
    return roles.is(statement, "if") && !hasMiddle &&
      branches.every((each) => each && assigns(each));
  };
  // A loop's variable, or that of a `with` or a `catch`, has its value in the body.
  const isInBody = goal && paths.some((path) => {
    const owner = path.find((each) => covers(each, goal));
    return owner && !roles.parts(owner, "iterable").some((each) => covers(each, goal)) &&
      (roles.is(owner, "loop") ||
        !roles.is(
          owner,
          "expression",
          "declarator",
          "declaration",
          "assignment",
          "expression_statement",
        ));
  });
  return isInBody ||
    nodesAround(view, goal ?? within).some((block) =>
      roles.is(block, "block") &&
      parts(block).some((each) => covers(before, codeOf(each)) && assigns(each))
    );
}
