/** The scopes and definitions of one tree. */

import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { lastAtMost } from "../../text/position.ts";
import { type Block, capture, type Captured, type Definition } from "./capture.ts";
import { atOnce, nest, type Nested } from "./nest.ts";
import { prepare } from "./table.ts";

/** An error-free node up to this length is a unit: it is read once, and reused while its text stays. */
const UNIT_LENGTH = 4000;

/** What is in a small node, by the offsets and rows that it had when it was read. */
interface Unit extends Nested {
  start: number;
  row: number;
}

/** A block, and the rows to add to its own and to those of its definitions. */
export interface Placed {
  block: Block;
  shift: number;
}

export class Outline {
  readonly file: Block = {
    type: "",
    kind: "file",
    start: 0,
    end: Infinity,
    row: 0,
    endRow: Infinity,
    settings: {},
    definitions: [],
  };
  members: Definition[] = [];
  /** The first and last row of each ERROR. */
  readonly errors: [first: number, last: number][] = [];
  /** The blocks that no unit holds. */
  #large: Block[] = [];
  readonly #units: { unit: Unit; shift: number }[] = [];
  readonly #unitRows: number[] = [];
  readonly #byText = new Map<string, Unit>();
  readonly #named = new Map<string, Placed[]>();
  readonly #byOwner = new Map<string, Definition[]>();

  /** For a window. */
  static of(view: View): Outline {
    let outline = Outline.#byView.get(view);
    if (outline) return outline;
    outline = new Outline();
    atOnce(outline.#finish(capture(view, view.root), []));
    Outline.#byView.set(view, outline);
    return outline;
  }

  /** Several sources ask on one keystroke. */
  static readonly #byView = new WeakMap<View, Outline>();

  /** For a whole tree, with what is unchanged since `previous` taken from there. Yields often. */
  static *build(view: View, previous?: Outline): Generator<void, Outline> {
    const outline = new Outline();
    const rest: Captured = { blocks: [], definitions: [] };
    const members: Definition[] = [];
    const bodies = new Set<number>();
    const cursor = view.root.walk();
    try {
      for (let more = true; more; yield) {
        const node = cursor.currentNode;
        if (node.hasError || node.endIndex - node.startIndex > UNIT_LENGTH) {
          const { blocks, definitions } = capture(view, node, 0);
          for (const block of blocks) {
            // The body's parent, which was read before it, may have given it a name.
            if (block.kind !== "members" || !bodies.has(block.start)) rest.blocks.push(block);
            if (block.owner) bodies.add(block.start);
          }
          for (const definition of definitions) rest.definitions.push(definition);
          if (node.isError) outline.errors.push([node.startPosition.row, node.endPosition.row]);
          if (cursor.gotoFirstChild()) continue;
        } else if (node.childCount > 0) {
          outline.#addUnit(view, node, previous, rest.definitions, members);
        }
        while (more && !cursor.gotoNextSibling()) more = cursor.gotoParent();
      }
    } finally {
      cursor.delete();
    }
    yield* outline.#finish(rest, members);
    return outline;
  }

  /** The blocks that have any of the rows `first` to `last`, but for the file's. */
  overlapping(first: number, last = first): Placed[] {
    return this.#overlapping(first, last).filter(({ block }) => block.kind !== "members");
  }

  /** The bodies of types that have `row`. */
  bodiesAt(row: number): Block[] {
    return this.#overlapping(row, row).map(({ block }) => block)
      .filter(({ kind }) => kind === "members");
  }

  /** The members of the type of this name, in order. */
  membersOf(owner: string): Definition[] {
    return this.#byOwner.get(owner) ?? [];
  }

  #overlapping(first: number, last: number): Placed[] {
    const found: Placed[] = [];
    const consider = (blocks: Block[], shift: number) => {
      for (const block of blocks) {
        if (block.row + shift <= last && block.endRow + shift >= first) {
          found.push({ block, shift });
        }
      }
    };
    consider(this.#large, 0);
    const from = Math.max(0, lastAtMost(this.#unitRows, first - 1));
    for (let at = from; this.#unitRows[at] <= last; at++) {
      consider(this.#units[at].unit.blocks, this.#units[at].shift);
    }
    return found;
  }

  named(name: string): readonly Placed[] {
    return this.#named.get(name) ?? [];
  }

  #addUnit(
    view: View,
    node: Node,
    previous: Outline | undefined,
    free: Definition[],
    members: Definition[],
  ): void {
    const { startIndex: start, startPosition: { row } } = node;
    const text = `${node.typeId} ${view.slice(node)}`;
    const unit = (previous && previous.#byText.get(text)) ?? this.#byText.get(text) ??
      { ...atOnce(nest(capture(view, node))), start, row };
    this.#byText.set(text, unit);
    const [offset, shift] = [start - unit.start, row - unit.row];
    const moved = (each: Definition): Definition =>
      offset === 0 && shift === 0 ? each : {
        ...each,
        at: each.at + offset,
        from: each.from + offset,
        row: each.row + shift,
        fromRow: each.fromRow + shift,
      };
    for (const each of unit.free) free.push(moved(each));
    for (const each of unit.members) members.push(moved(each));
    if (unit.blocks.length === 0) return;
    this.#units.push({ unit, shift });
    this.#unitRows.push(row);
    this.#register(unit.blocks, shift);
  }

  *#finish(rest: Captured, members: Definition[]): Generator<void> {
    rest.blocks.unshift(this.file);
    const nested = yield* nest(rest);
    // What asked for a function or a class where there is none belongs to the file.
    this.file.definitions = inOrder(this.file.definitions, nested.free);
    yield;
    this.members = inOrder(members, nested.members);
    this.#large = nested.blocks.filter((block) => block !== this.file);
    this.#register(this.#large, 0);
    yield* this.#groupMembers();
    yield* prepare(this.members);
    for (const block of nested.blocks) yield* prepare(block.definitions);
  }

  *#groupMembers(): Generator<void> {
    const bodies = this.#large.filter(({ kind }) => kind === "members");
    let count = 0;
    for (const member of this.members) {
      // A unit does not know the large type that it lies in.
      const owner = member.owner ??
        bodies.findLast(({ start, end }) => start <= member.at && member.at < end)?.owner;
      if (owner) {
        (this.#byOwner.get(owner) ?? this.#byOwner.set(owner, []).get(owner)!).push(member);
      }
      if (++count % 256 === 0) yield;
    }
  }

  #register(blocks: Block[], shift: number): void {
    for (const block of blocks) {
      if (!block.name) continue;
      if (!this.#named.has(block.name)) this.#named.set(block.name, []);
      this.#named.get(block.name)!.push({ block, shift });
    }
  }
}

function inOrder(some: Definition[], more: Definition[]): Definition[] {
  return more.length === 0 ? some : some.concat(more).sort((a, b) => a.at - b.at);
}
