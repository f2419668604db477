/**
 * What each node is, in words that hold for every language, by `sprig-roles.scm`. The captures on the
 * root of a pattern are the node's roles, such as `@if`, and the others its parts, such as `@then`.
 * All the patterns that match one node add up.
 *
 * The query is compiled when it is first asked, so nothing that runs on a keystroke may ask it.
 */

import { covers, parts as namedChildren } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { assumedRoles } from "./assumed_roles.ts";

interface Construct {
  node: Node;
  roles: Set<string>;
  parts: Map<string, Node[]>;
}

/** A write is an assignment or an update. A call, an `await` or a jump may do anything. */
export type Effect = "none" | "calls" | "writes";

const byView = new WeakMap<View, Roles>();

export function rolesIn(view: View): Roles {
  if (!byView.has(view)) byView.set(view, new Roles(view));
  return byView.get(view)!;
}

export class Roles {
  readonly #constructs = new Map<number, Construct>();
  readonly #read: Span[] = [];

  constructor(private readonly view: View) {}

  get #query() {
    return this.view.language.query("roles") ?? assumedRoles(this.view.language);
  }

  /** Whether `node` has any of `roles`. */
  is(node: Node | undefined, ...roles: string[]): boolean {
    const construct = node && this.#of(node);
    return roles.some((role) => construct?.roles.has(role));
  }

  part(node: Node, name: string): Node | undefined {
    return this.parts(node, name)[0];
  }

  /** Of a part that may repeat, such as the values of a `return`. A comment is never a part. */
  parts(node: Node, name: string): Node[] {
    return this.#of(node)?.parts.get(name) ?? [];
  }

  /** The first of each of its parts. */
  captures(node: Node): Record<string, Node> {
    const parts = [...this.#of(node)?.parts ?? []];
    return Object.fromEntries(parts.map(([name, [first]]) => [name, first]));
  }

  /** The nodes within `span` that have any of `roles`, in order and outermost first. */
  inside(span: Span, ...roles: string[]): Node[] {
    if (!roles.some((role) => this.#query?.captureNames.includes(role))) return [];
    this.#load(span);
    return [...this.#constructs.values()]
      .filter((each) => roles.some((role) => each.roles.has(role)) && covers(span, each.node))
      .map(({ node }) => node)
      .sort((a, b) => a.startIndex - b.startIndex || b.endIndex - a.endIndex);
  }

  /** What is inside any parentheses. */
  unwrapped(node: Node): Node {
    const isPlain = node.namedChildCount === 1 && this.is(node, "parenthesized");
    return isPlain ? this.unwrapped(node.namedChild(0)!) : node;
  }

  /** The statements of a body, whether or not it has braces. Blocks directly in it are opened too. */
  statements(body: Node | undefined): Node[] {
    if (!body || this.is(body, "empty")) return [];
    if (!this.is(body, "block")) return [body];
    return namedChildren(body).flatMap((child) => this.statements(child));
  }

  /**
   * The most that evaluating `span` can do, as far as its syntax shows: getters, overloaded operators
   * and Ruby's calls without a receiver or arguments are not seen. A lambda counts only beside a call.
   */
  effectOf(span: Span): Effect {
    const writes = this.inside(span, "assignment", "update");
    const all = [...writes, ...this.inside(span, "call", "suspend", "jump")];
    const lambdas = this.inside(span, "lambda", "function");
    if (all.every((node) => lambdas.some((lambda) => covers(lambda, node)))) return "none";
    return writes.length > 0 ? "writes" : "calls";
  }

  #of(node: Node): Construct | undefined {
    // A query gives all of each match whose root it touches, so one serves a node and its ancestors.
    const { startIndex, endIndex } = node;
    if (!this.#read.some((each) => each.startIndex < endIndex && startIndex <= each.endIndex)) {
      this.#load({ startIndex, endIndex: startIndex });
    }
    return this.#constructs.get(node.id);
  }

  #load(span: Span): void {
    if (this.#read.some((each) => covers(each, span))) return;
    const within = { startIndex: span.startIndex, endIndex: span.endIndex };
    this.#read.push(within);
    for (const { captures } of this.#query?.matches(this.view.root, { within }) ?? []) {
      const own = captures[0]?.node;
      if (!own) continue;
      const construct: Construct = this.#constructs.get(own.id) ??
        { node: own, roles: new Set(), parts: new Map() };
      this.#constructs.set(own.id, construct);
      for (const { name, node } of captures) {
        const known = construct.parts.get(name) ?? [];
        if (node.id === own.id) construct.roles.add(name);
        else if (!node.isExtra && !known.some(({ id }) => id === node.id)) {
          construct.parts.set(name, [...known, node]);
        }
      }
    }
  }
}
