/** Whether a variable's value would be the same, and do the same, at each of its uses. */

import type { Reference } from "../../analysis/scopes/bindings.ts";
import { hasTrait, traitsIn, traitsOf } from "../../analysis/variables.ts";
import { nodesAround } from "../../rewrite/ancestors.ts";
import { barrierOn, evaluatedBefore, obstacleTo } from "../../rewrite/hoist.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { covers, parts } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Reach } from "./reach.ts";

export interface Definition {
  name: string;
  statement: Node;
  /** The name in it. */
  declared: Node;
  value: Node;
  type?: Node;
}

/** Refuses if the value cannot be written at `uses` instead. */
export function checkMotion(reach: Reach, definition: Definition, uses: Reference[]): void {
  const { view, roles, rules, order, bindings } = reach;
  const { name, statement, value } = definition;
  const effect = order.effectOf(value);
  if (effect === "writes") refuse("its value assigns to something");
  const calls = effect !== "none" || roles.inside(value, "call").length > 0;
  const isFresh = traitsIn(view, value, "fresh").length > 0 ||
    roles.inside(value, "list", "table", "lambda").some((each) => roles.is(each, "expression"));
  const once = calls ? "a call would run" : isFresh ? "its value would be made" : undefined;
  if (once && uses.length > 1) refuse(`${once} more than once`);
  if (uses.length > 1 && !rules.typed && roles.inside(value, "index").length > 0) {
    refuse("a lookup, which may run code, would be done more than once");
  }

  for (const use of uses) {
    if (use.startIndex < statement.endIndex || !covers(statement.parent!, use)) {
      refuse(`\`${name}\` is also used where this declaration may not have run`);
    }
    const all = nodesAround(view, use);
    const path = all.slice(0, all.findIndex(({ id }) => id === statement.parent!.id));
    checkPlace(reach, definition, use, path, uses.length);
    for (const { name, binding } of bindings.within(value)) {
      const isOwn = binding && covers(value, binding.definition);
      const there = bindings.resolve(name, use.startIndex);
      if (!isOwn && there !== bindings.resolve(name, value.startIndex)) {
        refuse(`\`${name}\` means something else where it would go`);
      }
    }
    if (order.isConstant(value) && !once) continue;
    const isLater = path.some((each) =>
      roles.is(each, "lambda", "function") || hasTrait(view, each, "deferred")
    );
    const loop = path.findLast((each) =>
      roles.is(each, "loop") && !roles.parts(each, "iterable").some((part) => covers(part, use)) ||
      hasTrait(view, each, "repeated")
    );
    if (once && (isLater || loop)) refuse(`${once} each time that the use is reached`);
    const outside = path.filter((each) => !hasTrait(view, each, "tokens"));
    const inner = outside.length < path.length ? outside.slice(1) : path;
    if (path.some((each) => hasTrait(view, each, "guarded")) && !roles.is(value, "name")) {
      refuse("it would move into a block that catches errors or holds a lock");
    }
    const mayFail = effect !== "none" || use === uses[0] && roles.inside(value, "index").length > 0;
    if (mayFail && barrierOn(view, inner, order)) refuse("it would not always be evaluated");
    if (isLater) checkCaptured(reach, value);
    else if (effect !== "none") checkCall(reach, definition, use, inner);
    else {checkReads(reach, value, {
        startIndex: statement.endIndex,
        endIndex: loop?.endIndex ?? use.startIndex,
      }, inner);}
  }
}

/** Refuses where the use needs a variable, and not just its value. */
function checkPlace(
  reach: Reach,
  { name, value }: Definition,
  use: Reference,
  path: Node[],
  count: number,
) {
  const { view, roles, rules, order } = reach;
  const traits = path.flatMap((each) => traitsOf(view, each));
  const has = (wanted: string) => traits.some(({ name }) => name === wanted);
  const hasOwn = (wanted: string) =>
    traits.some(({ name, node }) => name === wanted && covers(use, node));
  const call = path.find((each) => roles.is(each, "call"));
  const callee = call && roles.part(call, "callee");
  const isMacro = path.some((each) => order.callsMacro(each));
  if (has("unevaluated") && !has("tokens") || isMacro) {
    refuse(`\`${name}\` is used in a macro, or where it is not simply evaluated`);
  }
  if (hasOwn("aliased") || hasOwn("variable")) refuse(`one use of \`${name}\` needs a variable`);
  const isCall = roles.is(value, "call");
  if (
    hasOwn("borrowed") && isCall &&
      path.some((each) => roles.is(each, "declaration", "assignment", "return")) ||
    hasTrait(view, value, "temporary")
  ) {
    refuse("a temporary value would live for a different time");
  }
  if (!use.mayChange || !rules.copies) return;
  const isArgument = callee && roles.parts(call, "arguments").some((each) => covers(each, use));
  if (isArgument && order.takesValues(call)) return;
  const isAssigned = path.some((each) =>
    roles.parts(each, "target").some((part) => covers(part, use))
  );
  if (count > 1 || isAssigned || roles.is(value, "name", "member", "index", "unary")) {
    refuse(`\`${name}\` may be changed in place`);
  }
}

/** In a lambda, the value is read at some later time. */
function checkCaptured({ roles, bindings, order, view }: Reach, value: Node): void {
  const isSteady = ({ binding }: Reference) =>
    binding?.isLocal && binding.references.filter(({ writes }) => writes).length === 1 &&
    !nodesAround(view, binding.definition).some((each) => roles.is(each, "loop"));
  const isPlain = roles.is(value, "name") && bindings.within(value).every(isSteady) &&
    order.effectOf(value) === "none";
  if (!isPlain) refuse("it is used in a lambda, which would read its value later");
}

/** A call must pass only code that it cannot change, and that cannot change it. */
function checkCall(reach: Reach, { statement, value }: Definition, use: Span, path: Node[]): void {
  const { view, roles, order, bindings } = reach;
  const between = parts(statement.parent).filter((each) =>
    each.startIndex >= statement.endIndex && each.endIndex <= path.at(-1)!.startIndex
  );
  const reads = new Set(bindings.within(value).map(({ name }) => name));
  // Giving another local variable a value is no more than evaluating that value.
  const evaluated = between.flatMap((each) => {
    const inner = roles.part(each, "expression") ?? each;
    const [target] = bindings.within(inner);
    const isLocal = roles.is(inner, "assignment") &&
      roles.is(roles.part(inner, "target"), "name") &&
      target?.binding?.isLocal && !target.binding.references.some(({ isNested }) => isNested);
    if (!isLocal && !roles.is(inner, "declaration")) {
      refuse("a call would move past another statement");
    }
    if (reads.has(target?.name)) refuse(`\`${target.name}\` changes before the use`);
    return isLocal ? roles.parts(inner, "value") : inner;
  });
  const tokens = nodesAround(view, use).findLast((each) => hasTrait(view, each, "tokens"));
  if (
    tokens &&
    /[\w)\]]/.test(
      view.text.slice(tokens.startIndex, use.startIndex).replace(
        /"(?:\\.|[^"\\{]|\{[^\w"])*"/g,
        "",
      ),
    )
  ) {
    refuse("a call would move past a macro's other arguments");
  }
  const earlier = evaluatedBefore(view, path);
  const borrowed = reach.rules.passing.borrowed &&
    earlier.flatMap((each) => bindings.within(each)).find(({ name, reads: isRead }) =>
      isRead && reads.has(name)
    );
  if (borrowed) refuse(`\`${borrowed.name}\` may be borrowed twice`);
  const obstacle = obstacleTo(view, value, [...evaluated, ...earlier], order);
  if (obstacle) refuse(obstacle);
}

/** Nothing that runs in `region`, or on `path` before the use, may change what the value reads. */
function checkReads(
  { view, roles, order, bindings }: Reach,
  value: Node,
  region: Span,
  path: Node[],
) {
  const reads = bindings.within(value);
  for (
    const span of [
      region,
      ...evaluatedBefore(view, path).filter((each) => !covers(region, each)),
    ]
  ) {
    // The target of `a = use` is written only after the use.
    const isDone = (write: Span) =>
      !path.some((each) =>
        each.endIndex > span.endIndex &&
        roles.parts(each, "target").some((part) => covers(part, write))
      );
    const write = bindings.within(span).find((each) =>
      each.writes && isDone(each) &&
      reads.some(({ name, binding }) => name === each.name && binding === each.binding)
    );
    if (write) refuse(`\`${write.name}\` changes before the use`);
    const actor = order.actorsIn(span).find((each) => order.changedBy(value, each, "value"));
    if (actor) refuse(`${quoted({ view }, actor)} may change what it reads`);
  }
}
