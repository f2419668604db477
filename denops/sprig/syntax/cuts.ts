/**
 * Chooses the lines that a window leaves out.
 *
 * A cut runs from the first line of one child of a body to the first line of a later one, so what
 * remains is a program with fewer statements, and every column stays where it was.
 */

import type { Text } from "../text/rope.ts";
import type { Facts } from "./language.ts";
import type { Node } from "./runtime.ts";

/** Lines from `start` up to, but without, `end`. */
export interface Rows {
  start: number;
  end: number;
}

/** A node of fewer lines costs less to parse than to thin out. */
const MIN_ROWS = 6;
/** A node with more children is a list of some kind, whatever its type. */
const MANY_CHILDREN = 40;
/** How far to look for a child that starts a line. */
const MAX_STEPS = 24;
/** Anything deeper is kept whole. */
const MAX_DEPTH = 400;
/** Fields that a body's repeated children may have. */
const MEMBER_FIELDS = [null, "body", "member"];

export interface Outline {
  root: Node;
  text: Text;
  /** The offset of each line of `text`. */
  starts: Int32Array;
  facts: Facts;
}

/** The lines to cut, in order. None of `focus` is among them. */
export function findCuts(outline: Outline, focus: Rows): Rows[] {
  const cutter = new Cutter(outline, withNeighbours(outline, focus), focus);
  cutter.thin(outline.root, 0);
  return cutter.cuts.sort((a, b) => a.start - b.start);
}

/** A line being typed may belong to the code above or below it, beyond blanks and comments. */
function withNeighbours({ root, text, starts, facts }: Outline, { start, end }: Rows): Rows {
  const rowCount = starts.length - 1;
  const isCode = (row: number) => {
    const column = text.slice(starts[row], starts[row + 1]).search(/\S/);
    if (column < 0) return false;
    const node = root.namedDescendantForIndex(starts[row] + column, starts[row] + column + 1);
    return !node || !facts.comments.includes(node.type);
  };
  for (let steps = 0; start > 0 && !isCode(--start) && steps < MAX_STEPS;) steps++;
  for (let steps = 0; end < rowCount && !isCode(end++) && steps < MAX_STEPS;) steps++;
  return { start, end };
}

/** The last line that has any of the node's text. */
function lastRow(node: Node): number {
  const { row, column } = node.endPosition;
  return column === 0 ? row - 1 : row;
}

class Cutter {
  readonly cuts: Rows[] = [];

  /** No code of `focus` is cut, and nothing at all of `asked`, which lies within it. */
  constructor(
    private readonly outline: Outline,
    private readonly focus: Rows,
    private readonly asked: Rows,
  ) {}

  thin(node: Node, depth: number): void {
    const { comments, strings, interpolations } = this.outline.facts;
    const { type } = node;
    if (comments.includes(type)) return this.#thinComment(node);
    const rows = { start: node.startPosition.row, end: lastRow(node) + 1 };
    if (depth > MAX_DEPTH || rows.end - rows.start <= MIN_ROWS) return;
    if (strings.includes(type) && node.isNamed) {
      const isAway = rows.end <= this.asked.start || rows.start >= this.asked.end;
      if (
        isAway && !node.hasError && !node.children.some((c) => interpolations.includes(c!.type))
      ) {
        this.cuts.push({ start: rows.start + 1, end: rows.end - 1 });
      }
      return;
    }
    const count = node.childCount;
    let kept: Iterable<Node | null>;
    if (node.isError) kept = this.#thinWreck(node);
    else if (
      depth === 0 || count > MANY_CHILDREN || this.outline.facts.bodies.includes(node.type)
    ) {
      kept = this.#thinBody(node, count, depth === 0);
    } else kept = node.children;
    for (const child of kept) this.thin(child!, depth + 1);
  }

  /** Cuts a comment that has its lines to itself, or else the lines between its first and last. */
  #thinComment(comment: Node): void {
    const { text, starts } = this.outline;
    const { asked } = this;
    let [start, end] = [comment.startPosition.row, lastRow(comment) + 1];
    const around = text.slice(starts[start], comment.startIndex) +
      text.slice(comment.endIndex, starts[end]);
    // The line above may run on into this one, as after a backslash.
    const isAlone = around.trim() === "" && text.slice(starts[start] - 2, starts[start]) !== "\\\n";
    const isNear = start <= asked.end && end >= asked.start;
    if (isNear || !isAlone) start++, end--;
    const pieces = [
      { start, end: Math.min(end, asked.start) },
      { start: Math.max(start, asked.end), end },
    ];
    this.cuts.push(...pieces.filter((piece) => piece.start < piece.end));
  }

  /** Cuts the members above and below the focus, and returns the children that are left. */
  #thinBody(body: Node, count: number, isRoot: boolean): Node[] {
    const seen = new Map<number, Node>();
    const child = (index: number) => {
      if (!seen.has(index)) seen.set(index, body.child(index)!);
      return seen.get(index)!;
    };
    const seek = (from: number, step: number) => {
      for (
        let at = from;
        at >= 0 && at < count && Math.abs(at - from) < MAX_STEPS * 20;
        at += step
      ) {
        if (this.#isBoundary(child(at)) && MEMBER_FIELDS.includes(body.fieldNameForChild(at))) {
          return at;
        }
      }
    };
    const firstWhere = (holds: (node: Node) => boolean) => {
      let [low, high] = [0, count];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (holds(child(middle))) high = middle;
        else low = middle + 1;
      }
      return low;
    };

    const { anchors } = this.outline.facts;
    const anchor = anchors.length
      ? [2, 1, 0].find((at) => at < count && anchors.includes(child(at).type)) ?? -1
      : -1;
    let first = seek(anchor + 1, 1);
    // The first child of a list that the data does not know may be unlike the rest, as a tag is.
    if (first === 0 && !isRoot && !this.outline.facts.bodies.includes(body.type)) {
      first = seek(1, 1);
    }
    const last = seek(count - 1, -1);
    if (first === undefined || last === undefined) return body.children as Node[];

    const gaps: [from: number, to: number][] = [];
    const cut = (from: number | undefined, to: number | undefined) => {
      if (from === undefined || to === undefined || from >= to) return;
      gaps.push([from, to]);
      const end = to === count ? this.outline.starts.length - 1 : child(to).startPosition.row;
      this.cuts.push({ start: child(from).startPosition.row, end });
    };
    const { start, end } = this.focus;
    if (!isRoot && (lastRow(body) < start || body.startPosition.row >= end)) cut(first, last);
    else {
      // The last member stays, because a language can tell it from the others.
      const above = seek(Math.min(firstWhere((node) => lastRow(node) >= start), last), -1);
      // A member that starts below the focus leaves the focus inside the cut.
      const reaches = above !== undefined && child(above).startPosition.row > start;
      cut(first, reaches ? seek(above - 1, -1) : above);
      const below = Math.max(first + 1, firstWhere((node) => node.startPosition.row >= end));
      cut(seek(below, 1), isRoot ? count : last);
    }

    const kept: Node[] = [];
    for (let at = 0; at < count; at++) {
      const gap = gaps.find(([from]) => from === at);
      if (gap) at = gap[1] - 1;
      else kept.push(child(at));
    }
    return kept;
  }

  /** An ERROR holds loose tokens, which must stay, between runs of sound statements. */
  #thinWreck(wreck: Node): Node[] {
    const kept: Node[] = [];
    let run: Node[] = [];
    const finish = () => {
      // Its first and last members may be pieces of the broken constructs on either side.
      const members = run.filter((node) => this.#isBoundary(node));
      const [from, to] = [members[1]?.startPosition.row, members.at(-1)?.startPosition.row];
      const cuts = from !== undefined && to !== undefined && from < to;
      if (cuts) this.cuts.push({ start: from, end: to });
      for (const node of run) {
        if (!cuts || node.startPosition.row < from || node.startPosition.row >= to) kept.push(node);
      }
      run = [];
    };
    for (const node of wreck.children as Node[]) {
      const focused = node.startPosition.row < this.focus.end && lastRow(node) >= this.focus.start;
      const spansFocus = run.length > 0 && run[0].startPosition.row < this.focus.end &&
        node.startPosition.row >= this.focus.start;
      if (spansFocus) finish();
      if (!focused && (node.isNamed || node.type === "," || node.type === ";")) run.push(node);
      else {
        finish();
        kept.push(node);
      }
    }
    finish();
    return kept;
  }

  /** Whether a cut may start or end at the top of this child's first line. */
  #isBoundary(node: Node): boolean {
    if (!node.isNamed || node.isExtra) return false;
    const { text, starts } = this.outline;
    return text.slice(starts[node.startPosition.row], node.startIndex).trim() === "" &&
      text.slice(node.startIndex, node.startIndex + 1) !== "\n";
  }
}
