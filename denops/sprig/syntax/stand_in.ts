/** A node with other children than the parser gave it, or one that the parser never made. */

import type { Node } from "./runtime.ts";

export interface StandIn extends Node {}

/** What is not defined here is answered by `source`. */
export class StandIn {
  readonly #load: () => Node[];
  #children?: Node[];
  #parent: Node | null = null;
  #ending?: Node;
  /** Whether it ends before its source does. */
  endsWithLastChild?: () => boolean;
  /** By the ids of the source's children, the index of the child that stands for each. */
  readonly slots = new Map<number, number>();

  /** A negative `id` says that it is not the node `source`, and that its children give its extent. */
  constructor(readonly source: Node, readonly id: number, children: () => Node[]) {
    this.#load = children;
  }

  /** One node of `members`, the last of which continues the first. It takes their place. */
  static chain(members: StandIn[]): StandIn {
    const { source } = members.at(-1)!;
    return StandIn.#ofType("chain", source, -source.id, members).adopting(members);
  }

  /** One node of `members`, which are siblings, and stay their parent's children. */
  static run(members: Node[]): StandIn {
    const [first] = members;
    // The parser's ids are even, and the other stand-ins have those or their negatives.
    const run = StandIn.#ofType("run", members.at(-1)!, -Math.abs(first.id) - 1, members);
    run.#parent = first.parent;
    return run;
  }

  static #ofType(type: string, source: Node, id: number, members: Node[]): StandIn {
    return Object.defineProperties(new StandIn(source, id, () => members), {
      type: { value: type },
      isNamed: { value: true },
      isExtra: { value: false },
    });
  }

  /** Makes it the parent of its children, and returns it. */
  adopting(children: Node[]): this {
    for (const child of children) if (child instanceof StandIn) child.#parent = this;
    this.#children = children;
    return this;
  }

  get isMade(): boolean {
    return this.id < 0;
  }

  get parent(): Node | null {
    return this.#parent;
  }

  get children(): Node[] {
    return [...this.#all];
  }

  get #all(): Node[] {
    return this.#children ??= this.#load();
  }

  get namedChildren(): Node[] {
    return this.#all.filter((child) => child.isNamed);
  }

  get childCount(): number {
    return this.#all.length;
  }

  get namedChildCount(): number {
    return this.namedChildren.length;
  }

  child(index: number): Node | null {
    return this.#all[index] ?? null;
  }

  namedChild(index: number): Node | null {
    return this.namedChildren[index] ?? null;
  }

  get firstChild(): Node | null {
    return this.child(0);
  }

  get lastChild(): Node | null {
    return this.#all.at(-1) ?? null;
  }

  get firstNamedChild(): Node | null {
    return this.namedChild(0);
  }

  get lastNamedChild(): Node | null {
    return this.namedChildren.at(-1) ?? null;
  }

  /** The child that stands for one of the source's. */
  childFor(child: Node): Node | undefined {
    // Reading the children fills in the slots.
    const all = this.#all;
    return all[this.slots.get(child.id) ?? -1];
  }

  childrenForFieldName(name: string): Node[] {
    const found = this.source.childrenForFieldName(name).flatMap((each) =>
      this.childFor(each!) ?? []
    );
    return [...new Set(found)];
  }

  childForFieldName(name: string): Node | null {
    return this.childrenForFieldName(name)[0] ?? null;
  }

  fieldNameForChild(index: number): string | null {
    const child = this.child(index) &&
      this.source.children.findIndex((each) => this.slots.get(each!.id) === index);
    return child === null || child < 0 ? null : this.source.fieldNameForChild(child);
  }

  get previousSibling(): Node | null {
    return this.#sibling(-1, false);
  }

  get nextSibling(): Node | null {
    return this.#sibling(1, false);
  }

  get previousNamedSibling(): Node | null {
    return this.#sibling(-1, true);
  }

  get nextNamedSibling(): Node | null {
    return this.#sibling(1, true);
  }

  #sibling(step: 1 | -1, named: boolean): Node | null {
    const siblings = (this.#parent?.children ?? []) as Node[];
    const own = this.type !== "run" ? this : step < 0 ? this.firstChild! : this.lastChild!;
    let index = siblings.findIndex(({ id }) => id === own.id);
    do index += step; while (named && siblings[index] && !siblings[index].isNamed);
    return siblings[index] ?? null;
  }

  get startIndex(): number {
    return (this.isMade ? this.#all[0] : this.source).startIndex;
  }

  get startPosition(): Node["startPosition"] {
    return (this.isMade ? this.#all[0] : this.source).startPosition;
  }

  get endIndex(): number {
    return this.#last.endIndex;
  }

  get endPosition(): Node["endPosition"] {
    return this.#last.endPosition;
  }

  get #last(): Node {
    return this.#ending ??= (this.isMade || this.endsWithLastChild?.()) && this.lastChild ||
      this.source;
  }

  get hasError(): boolean {
    return this.isMade ? this.#all.some((child) => child.hasError) : this.source.hasError;
  }

  get text(): string {
    if (!this.isMade) return this.source.text;
    const { text, startIndex } = this.#parent!;
    return text.slice(this.startIndex - startIndex, this.endIndex - startIndex);
  }

  equals(other: Node): boolean {
    return this.id === other.id;
  }

  childWithDescendant(descendant: Node): Node | null {
    let node: Node | null = descendant;
    while (node && node.parent?.id !== this.id) node = node.parent;
    return node;
  }

  descendantForIndex(start: number, end = start): Node {
    const child = this.#all.find(({ startIndex, endIndex }) =>
      end <= endIndex && (start < endIndex || startIndex === endIndex && start === endIndex)
    );
    return child && child.startIndex <= start ? child.descendantForIndex(start, end)! : this;
  }

  namedDescendantForIndex(start: number, end = start): Node {
    let node = this.descendantForIndex(start, end);
    while (!node.isNamed && node !== this) node = node.parent!;
    return node;
  }

  descendantsOfType(types: string | string[]): Node[] {
    const own = [types].flat().includes(this.type) ? [this] : [];
    if (!this.isMade && this.source.descendantsOfType(types).length === own.length) return own;
    return [...own, ...this.#all.flatMap((child) => child.descendantsOfType(types) as Node[])];
  }
}

Object.setPrototypeOf(
  StandIn.prototype,
  new Proxy({}, {
    get(_, key, { source }: StandIn) {
      const value = source?.[key as keyof Node];
      return typeof value === "function" ? value.bind(source) : value;
    },
  }),
);
