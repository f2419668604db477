/** Whether two pieces of code may run in the other order. */

import { factsOf, type LanguageFacts } from "../analysis/facts.ts";
import { type Effect, type Roles, rolesIn } from "../analysis/roles.ts";
import { Bindings, type Reference } from "../analysis/scopes/bindings.ts";
import { hasTrait, traitsIn, type VariableRules, variableRules } from "../analysis/variables.ts";
import { covers, parts } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { literally } from "../text/words.ts";
import { nodesAround } from "./ancestors.ts";

/**
 * How code uses an expression: it takes its "value", or only finds the "object" to call or to assign
 * into, or looks at its "content", as `a + b` and `...a` do.
 */
type Use = "value" | "object" | "content";

/** A name that by custom is a constant or a macro, such as `MAX_SIZE`. */
export const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

export class Order {
  readonly #roles: Roles;
  readonly #facts: LanguageFacts;
  readonly #rules: VariableRules;
  #text?: string;

  /** `lines` are the whole document's: they show what happens to names outside the view. */
  constructor(
    private readonly view: View,
    private readonly lines: readonly string[],
    private readonly bindings?: Bindings,
  ) {
    this.#roles = rolesIn(view);
    this.#facts = factsOf(view.language);
    this.#rules = variableRules(view.language);
  }

  /** As the roles' `effectOf`, but it knows calls that change nothing, and calls without brackets. */
  effectOf(span: Span): Effect {
    if (this.#roles.effectOf(span) === "writes") return "writes";
    return this.#calls(span, "jump").length > 0 ? "calls" : "none";
  }

  /** The calls in `span`, and its assignments to anything but local variables. */
  actorsIn(span: Span): Span[] {
    const roles = this.#roles;
    const isLocal = (target: Node) =>
      roles.is(target, "name") && this.references(target)[0]?.binding?.isLocal;
    const writes = roles.inside(span, "assignment", "update").filter((each) => {
      const targets = roles.parts(each, "target");
      // Python's `a += b` may change a list in place.
      const isInPlace = !this.#rules.typed &&
        /^[+|]=$/.test(roles.part(each, "operator")?.type ?? "") &&
        !roles.is(roles.part(each, "value"), "number", "string");
      return targets.length === 0 || !targets.every(isLocal) || isInPlace;
    });
    return [...this.#calls(span), ...writes];
  }

  #calls(span: Span, ...others: string[]): Span[] {
    const roles = this.#roles;
    const lambdas = roles.inside(span, "lambda", "function");
    return [
      ...roles.inside(span, "call", "suspend", ...others).filter((each) => !this.#isPure(each)),
      ...roles.inside(span, "member").filter((each) => this.#isGetter(each)),
      ...traitsIn(this.view, span, "effect").map(({ node }) => node),
      ...this.#facts.bare_calls ? this.references(span).filter((each) => this.#isCall(each)) : [],
    ].filter((each) => !lambdas.some((lambda) => covers(lambda, each)));
  }

  references(span: Span): Reference[] {
    return (this.bindings ?? Bindings.of(this.view))?.within(span) ?? [];
  }

  /** Whether it is made of literals alone. */
  isConstant(span: Span): boolean {
    return this.#roles.inside(span, "name", "self", "call", "suspend", "member").length === 0 &&
      this.references(span).length === 0 && this.effectOf(span) === "none";
  }

  /** Whether a call surely gives one value: it is pure, or its function's every `return` has one. */
  hasOneValue(call: Node): boolean {
    const roles = this.#roles;
    if (!roles.is(call, "call")) return !hasTrait(this.view, call, "spread");
    if (this.#isPure(call)) return true;
    const callee = roles.part(call, "callee");
    const name = callee && roles.is(callee, "name") &&
      this.references(callee)[0]?.binding?.definition;
    const owner = name && nodesAround(this.view, name)[1];
    if (!owner || !roles.is(owner, "function")) return false;
    const isSingle = (each: Node) => {
      const values = roles.parts(each, "value");
      return values.length === 1 && (!roles.is(values[0], "call") || this.#isPure(values[0]));
    };
    return roles.is(roles.statements(roles.part(owner, "body")).at(-1), "return") &&
      roles.inside(owner, "return").every(isSingle);
  }

  /** Whether `node` is a call of a macro that the file defines, or of a function that acts as one. */
  callsMacro(node: Node): boolean {
    const [{ macro_definition }, { macro }] = [this.#facts, this.#rules];
    const callee = this.#roles.part(node, "callee");
    if (!callee) return false;
    const name = this.view.slice(callee);
    if (macro_definition) {
      return this.lines.some((line) => macro_definition.exec(line)?.[1] === name);
    }
    const word = /\w+[?!]?$/.exec(name)?.[0];
    if (!macro || !word) return false;
    return new RegExp(macro.replaceAll("$name", literally(word))).test(
      this.#text ??= this.lines.join("\n"),
    );
  }

  /** Whether the body of one of the file's macros may have this word. */
  isInMacro(name: string): boolean {
    const { macro_definition } = this.#facts;
    if (!macro_definition) return false;
    const word = new RegExp(`\\b${name}\\b`);
    return this.lines.some((line, at) =>
      word.test(line) && (macro_definition.test(line) || this.lines[at - 1]?.endsWith("\\"))
    );
  }

  /** Whether a call is known to take no argument by reference. */
  takesValues(call: Node): boolean {
    const name = this.view.slice(this.#roles.part(call, "callee")!);
    const headers = this.lines.filter((line) =>
      line.includes(`${name}(`) && /\)[^;]*\{|\)\s*$/.test(line) &&
      !/^\s*(?:if|while|for|switch|return|\})/.test(line)
    );
    return this.#isPure(call) || headers.length > 0 && !headers.some((line) => line.includes("&"));
  }

  /** The part of `node`, which has no effect itself, that running `actor` may give another value. */
  changedBy(node: Node, actor: Span, use: Use = this.#useOf(node)): Node | undefined {
    const roles = this.#roles;
    if (roles.is(node, "lambda", "self")) return undefined;
    if (roles.is(node, "call") || hasTrait(this.view, node, "memory")) return node;
    if (roles.is(node, "name")) return this.#mayChange(node, actor, use) ? node : undefined;
    const object = roles.is(node, "member", "index") ? roles.part(node, "object") : undefined;
    if (object && !this.#isDestination(node)) {
      const name = roles.is(node, "member") ? this.view.slice(roles.part(node, "name")!) : "";
      const isFixed = name &&
        (CONSTANT_NAME.test(name) || use === "object" && this.#isSetOnce(name));
      if (!isFixed) return node;
    }
    const isPlain = roles.is(node, "list", "parenthesized") || !roles.is(node, "expression") &&
        !roles.is(node, "no_value");
    for (const child of parts(node)) {
      const inner = child.id === object?.id ? "object" : !isPlain && !object ? "content" : use;
      const changed = this.changedBy(child, actor, inner);
      if (changed) return changed;
    }
  }

  #useOf(node: Node): Use {
    const isObject = this.#roles.is(node.parent ?? undefined, "call", "member", "index");
    return isObject && !this.#roles.is(node, "list") ? "object" : "value";
  }

  /** Whether it is only assigned to, or is the method of a call. */
  #isDestination(node: Node): boolean {
    const [roles, parent] = [this.#roles, node.parent!];
    if (roles.part(parent, "callee")?.id === node.id) return roles.is(node, "member");
    const operator = roles.part(parent, "operator");
    const isTarget = roles.parts(parent, "target").some((target) => covers(target, node));
    return isTarget && operator?.type === "=";
  }

  #mayChange(node: Node, actor: Span, use: Use): boolean {
    const name = this.view.slice(node);
    const [reference] = this.references(node);
    // A word that is no reference is a member's name or a keyword argument's.
    if (reference ? !reference.reads : /^\w/.test(name)) return false;
    const own = this.references(actor).filter((each) => each.name === name);
    if (own.some((each) => each.writes || use === "content" || use === "value" && each.mayChange)) {
      return true;
    }
    const binding = reference?.binding;
    if (!binding?.isLocal) {
      if (CONSTANT_NAME.test(name)) return false;
      if (binding?.references.some((each) => each.writes && each.isNested)) return true;
      if (use === "object") return !this.#isSetOnce(name);
      // Another file may assign to a field or to a global, as C's library does to `errno`.
      const isOpen = this.#rules.typed ? binding?.kind !== "function" : /^\W/.test(name);
      return use === "content" || isOpen ||
        this.#assignmentsTo(name).some((line) => /^\s|[{;].*=|\+\+|--/.test(line));
    }
    const isShared = (each: Reference) =>
      each.isNested && (each.writes || use === "content") || each.link !== undefined;
    return binding.references.some(isShared) ||
      traitsIn(this.view, binding.scope, "aliased")
        .some(({ node }) => this.references(node)[0]?.binding === binding);
  }

  /** Whether the file gives a field or a global its value in at most one place. */
  #isSetOnce(name: string): boolean {
    const lines = this.#assignmentsTo(name);
    return lines.length <= 1 && !/\+\+|--|[-+*|]=/.test(lines[0] ?? "");
  }

  #assignmentsTo(name: string): string[] {
    const word = `(?<![\\w$@])${literally(name)}\\b`;
    const assigns = new RegExp(
      `${word}(?:\\s*(?:[-+*/%&|^.?<>]*(?<![\\s\\w][<>])=(?![=>~])|\\+\\+|--)|(?:,\\s*[\\w.@$]+)+ = )` +
        `|(?:\\+\\+|--)[\\w.>$-]*${word}`,
    );
    return this.lines.filter((line) => line.includes(name) && assigns.test(line));
  }

  #isPure(call: Node): boolean {
    const callee = this.#roles.part(call, "callee");
    if (!callee || !this.#rules.pure) return false;
    const name = this.view.slice({ startIndex: call.startIndex, endIndex: callee.endIndex });
    return this.#rules.pure.test(name) && !this.references(callee).some(
      ({ binding, name: own }) => own === name && binding,
    );
  }

  #isGetter(member: Node): boolean {
    const [roles, { getter }] = [this.#roles, this.#rules];
    if (!getter || this.#isDestination(member)) return false;
    const name = this.view.slice(roles.part(member, "name")!);
    if (!/^\w+$/.test(name)) return false;
    const definition = new RegExp(getter.replace("$name", name));
    return this.lines.some((line) => line.includes(name) && definition.test(line));
  }

  #isCall({ name, binding }: Reference): boolean {
    return /^[a-z_]/.test(name) && (!binding || ["function", "method"].includes(binding.kind));
  }
}
