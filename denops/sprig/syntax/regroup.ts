/**
 * `sprig-operators.json`, for a grammar that groups expressions otherwise than the language does.
 * Kotlin's reads `!a.b` as `(!a).b`, Scala's knows no precedence, and Dart's has no node for `a.b`.
 * A view of such a language has a tree of stand-ins, in which they are grouped correctly.
 */

import { list, object, oneOf, type Parsed, string } from "../base/schema.ts";
import type { Language } from "./language.ts";
import type { Span } from "./query.ts";
import type { Node } from "./runtime.ts";
import { StandIn } from "./stand_in.ts";

const schema = object({
  /** Node types that continue their previous sibling. The two become a node of the type "chain". */
  links: list(string()),
  /** Node types among whose children a pair of brackets has no node of its own. */
  bare_brackets: list(string()),
  /** Node types that take in the white space after them. They and their ancestors do without it. */
  overlong: list(string()),
  /**
   * The levels of precedence, tightest first. An operator is a node type, which a blank and a
   * regular expression for the operator's whole text may follow. The first with one that fits
   * counts, and else the first without.
   */
  levels: list(object({
    prefix: list(string()),
    infix: list(string()),
    suffix: list(string()),
    /** How a row of them is grouped, where the grammar has that wrong. */
    groups: oneOf("as_parsed", "left", "right"),
  })),
});

export const operatorData = (language: Language) => language.data("operators", schema);

interface Operator {
  fixity: "prefix" | "infix" | "suffix";
  type: string;
  text?: RegExp;
  /** Higher is looser. */
  level: number;
  groups: string;
}

type Rules = Parsed<typeof schema> & { operators: Map<string, Operator[]> };

/** An operation with its operands, the first and the last of which may be operations too. */
interface Operation {
  source: Node;
  operator: Operator;
  children: Operand[];
  slots: Map<number, number>;
  /** Of its children as they were parsed. The node itself may have hidden tokens besides. */
  extent: Span;
}

type Operand = Operation | StandIn;

/** `root`, or its stand-in if the language needs one. */
export function regrouped(language: Language, root: Node): Node {
  const rules = language.memo(regrouped, () => {
    const data = operatorData(language);
    const operators = data.levels.flatMap(({ groups, ...level }, index) =>
      (["suffix", "prefix", "infix"] as const).flatMap((fixity) =>
        level[fixity].map((entry): Operator => {
          const [type, pattern] = entry.split(" ");
          const text = pattern ? new RegExp(`^(?:${pattern})$`, "u") : undefined;
          return { fixity, type, text, level: index, groups };
        })
      )
    );
    operators.sort((a, b) => Number(!a.text) - Number(!b.text));
    return { ...data, operators: Map.groupBy(operators, ({ type }) => type) };
  });
  if (rules.links.length + rules.levels.length + rules.bare_brackets.length === 0) return root;
  const regrouping = new Regrouping(rules, root);
  regroupings.set(root.tree, regrouping);
  return regrouping.root;
}

const regroupings = new WeakMap<Node["tree"], Regrouping>();

export const regroupingOf = (node: Node) =>
  node instanceof StandIn ? regroupings.get(node.tree) : undefined;

export class Regrouping {
  readonly root: StandIn;
  /** By the id of the parser's node. A chain is under the negative of its last link's. */
  readonly #made = new Map<number, StandIn>();

  constructor(private readonly rules: Rules, root: Node) {
    this.root = this.#plain(root);
    const innermost = this.root.namedDescendantForIndex.bind(this.root);
    this.root.namedDescendantForIndex = (start, end = start) => {
      const node = innermost(start, end);
      return rules.bare_brackets.includes(node.type) && bracketed(node, start, end) || node;
    };
  }

  /** The same construct as the parser's `node`: the `!` with its true operand, or a link's chain. */
  construct(node: Node): StandIn {
    const own = this.#standIn(node);
    return this.#made.get(-node.id) ?? own;
  }

  /** What has the place of the parser's `node` in its parent, such as the whole of a condition. */
  part(node: Node): Node {
    const [slot, next] = [this.slot(node), this.rules.links.length > 0 && node.nextSibling];
    // Only the last link of a chain stands for all of it.
    return next && this.slot(next) === slot ? this.construct(node) : slot;
  }

  /** The same, but the whole chain for each of its parts. */
  slot(node: Node): Node {
    const { parent } = node;
    return parent ? this.#standIn(parent).childFor(node)! : this.root;
  }

  #standIn(node: Node): StandIn {
    if (!this.#made.has(node.id)) void this.#standIn(node.parent!).childCount;
    return this.#made.get(node.id)!;
  }

  #plain(source: Node): StandIn {
    const node: StandIn = new StandIn(source, source.id, () => {
      const children = this.#children(source, node.slots).map((each) => this.#finished(each));
      node.adopting(children);
      return children;
    });
    const { overlong } = this.rules;
    if (overlong.length > 0 && this.#made.size > 0) {
      node.endsWithLastChild = () =>
        overlong.includes(source.type) || source.lastChild?.endIndex === source.endIndex;
    }
    this.#made.set(source.id, node);
    return node;
  }

  /** Fills in `slots`. */
  #children(source: Node, slots: Map<number, number>): Operand[] {
    const children: Operand[] = [];
    for (const child of source.children as Node[]) {
      const head = this.rules.links.includes(child.type)
        ? children.findLastIndex((each) => !each.source.isExtra)
        : -1;
      if (head < 0) children.push(this.#operand(child));
      else {
        const members = [...children.splice(head), this.#plain(child)]
          .map((each) => this.#finished(each));
        const chain = StandIn.chain(members);
        this.#made.set(chain.id, chain);
        children.push(chain);
        for (const [id, slot] of slots) if (slot > head) slots.set(id, head);
      }
      slots.set(child.id, children.length - 1);
    }
    return children;
  }

  #operand(source: Node): Operand {
    const candidates = this.rules.operators.get(source.type);
    if (!candidates) return this.#plain(source);
    const slots = new Map<number, number>();
    const children = this.#children(source, slots);
    const operator = candidates.find((each) => fits(each, children));
    const extent = {
      startIndex: (source.firstChild ?? source).startIndex,
      endIndex: (source.lastChild ?? source).endIndex,
    };
    const operation = { source, children, slots, extent };
    return operator ? balanced({ ...operation, operator }) : this.#finished(operation);
  }

  #finished(operand: StandIn | Omit<Operation, "operator">): StandIn {
    if (operand instanceof StandIn) return operand;
    const { source, slots } = operand;
    const children = operand.children.map((each) => this.#finished(each));
    const isSame = children.length === 0 ||
      children[0].startIndex === operand.extent.startIndex &&
        children.at(-1)!.endIndex === operand.extent.endIndex;
    const node = new StandIn(source, isSame ? source.id : -source.id, () => children);
    for (const [id, slot] of slots) node.slots.set(id, slot);
    this.#made.set(source.id, node);
    return node.adopting(children);
  }
}

/** The children of `node` from `start` to `end`, if they are one pair of brackets with its content. */
function bracketed(node: Node, start: number, end: number): Node | undefined {
  const members = (node.children as Node[])
    .filter(({ startIndex, endIndex }) => start <= startIndex && endIndex <= end);
  const outline = members.map(({ type }) => /^[(){}]$/.test(type) ? type : "x").join("");
  const isPair = /^(?:\(+x*\)+|\{x*\})$/.test(outline);
  return isPair ? StandIn.run(members) : undefined;
}

function fits({ fixity, text }: Operator, children: Operand[]): boolean {
  const nodes = children.map(({ source }) => source);
  const [first, last] = [nodes[0], nodes.at(-1)!];
  if (nodes.length < 2 || last.isExtra || fixity === "suffix" && !first.isNamed) return false;
  const mark = { prefix: first, suffix: last, infix: nodes.slice(1).find((each) => !each.isExtra) };
  return !text || text.test(mark[fixity]!.text);
}

/** Turns `operation` and its operands, which are balanced already, until the loosest is on top. */
function balanced(operation: Operation): Operation {
  const { operator: { fixity, level, groups }, children } = operation;
  const having = (outer: Operation, index: number, operand: Operand) =>
    balanced({ ...outer, children: outer.children.with(index, operand) });
  /** Whether `inner` has an operand on the side that faces `operation`, and must give it up. */
  const yields = (inner: Operand, lacking: string, grouping: string): inner is Operation =>
    !(inner instanceof StandIn) && inner.operator.fixity !== lacking &&
    (inner.operator.level > level || inner.operator.level === level && groups === grouping);
  const [left, right] = [children[0], children.at(-1)!];
  if (fixity !== "prefix" && yields(left, "suffix", "right")) {
    return having(left, -1, having(operation, 0, left.children.at(-1)!));
  }
  if (fixity !== "suffix" && yields(right, "prefix", "left")) {
    return having(right, 0, having(operation, -1, right.children[0]));
  }
  return operation;
}
