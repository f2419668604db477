import type { Range as TreeRange } from "web-tree-sitter";
import { Pace } from "../base/idle.ts";
import { LimitError } from "../base/report.ts";
import type { Document } from "../text/document.ts";
import { Drift } from "../text/drift.ts";
import { Rope } from "../text/rope.ts";
import type { Rows } from "./cuts.ts";
import { type Language, reader } from "./language.ts";
import { linesLayout, lineStarts } from "./layout.ts";
import type { Tree } from "./runtime.ts";
import type { Scope } from "./scope.ts";
import { View } from "./view.ts";

/** Past this much work on one parse, in ms, sprig stands down for a document. */
const MAX_WORK_MS = 30_000;

/** One state of a document, its whole tree once that is parsed, and the changes since. */
export class Snapshot {
  readonly text: Rope;
  readonly starts: Int32Array;
  readonly drift = new Drift();
  readonly pace = new Pace();
  tree?: Tree;
  /** How long its parses have taken, without their pauses, in ms. */
  work = 0;
  /** The previous tree, edited to fit `text`. */
  #guide?: Tree;
  #item?: { rows: Rows; tree: Tree };
  #disposed = false;
  readonly #unobserve: () => void;

  constructor(readonly language: Language, document: Document, previous?: Snapshot) {
    this.starts = lineStarts(document.lines);
    this.text = previous?.tree
      ? this.#follow(previous, previous.tree, document.lines)
      : new Rope([document.lines.join("\n"), "\n"]);
    this.#unobserve = document.observe(({ start, removed, added }) => {
      this.drift.record(start, removed.length, added.length);
    });
  }

  get isCurrent(): boolean {
    return this.drift.hunks.length === 0;
  }

  /** The tree of the last top-level item that was parsed by itself. */
  get item(): Tree | undefined {
    return this.#item?.tree;
  }

  /** Parses in slices. Leaves `tree` unset if disposed meanwhile. */
  async parse(): Promise<void> {
    try {
      this.tree = await this.#inSlices(this.#guide);
    } finally {
      this.#guide?.delete();
    }
  }

  hasItem({ start, end }: Rows): boolean {
    return this.#item?.rows.start === start && this.#item.rows.end === end;
  }

  /** A tree of these lines alone, with the positions of the whole text. It lives until the next. */
  itemTree(rows: Rows): Tree {
    if (!this.hasItem(rows)) {
      const tree = this.language.parse(this.text, undefined, this.#ranges(rows));
      this.#item?.tree.delete();
      this.#item = { rows, tree };
    }
    return this.#item!.tree;
  }

  /** Makes the first `itemTree` ahead of need, in slices. */
  async prepareItem(rows: Rows): Promise<void> {
    const tree = await this.#inSlices(undefined, this.#ranges(rows));
    this.#item = tree && { rows, tree };
  }

  /** The whole text as it was. The view outlives this snapshot. */
  view(scope: Scope): View {
    const tree = this.tree!.copy();
    const view = new View(this.language, this.text, scope, linesLayout(this.starts), () => tree);
    // Reading the root hands the copy to the scope.
    void view.root;
    return view;
  }

  dispose(): void {
    this.#disposed = true;
    this.#unobserve();
    this.tree?.delete();
    this.#item?.tree.delete();
    this.tree = this.#item = undefined;
  }

  async #inSlices(guide?: Tree, includedRanges?: TreeRange[]): Promise<Tree | undefined> {
    const parser = this.language.newParser();
    const read = reader(this.text);
    let tree: Tree | null = null;
    while (!this.#disposed && this.work < MAX_WORK_MS) {
      const began = performance.now();
      const deadline = began + this.pace.slice;
      const progressCallback = () => performance.now() > deadline;
      tree = parser.parse(read, guide, { progressCallback, includedRanges });
      this.work += performance.now() - began;
      if (tree) break;
      await this.pace.pause();
    }
    parser.delete();
    if (!tree && !this.#disposed) {
      throw new LimitError(`parsing it takes over ${MAX_WORK_MS / 1000} s`);
    }
    return tree ?? undefined;
  }

  #ranges({ start, end }: Rows): TreeRange[] {
    return [{
      startIndex: this.starts[start],
      endIndex: this.starts[end],
      startPosition: { row: start, column: 0 },
      endPosition: { row: end, column: 0 },
    }];
  }

  /** Replays the changes since `previous` on its tree and its text. */
  #follow(previous: Snapshot, tree: Tree, lines: readonly string[]): Rope {
    this.#guide = tree.copy();
    const pieces: string[] = [];
    let [from, shift] = [0, 0];
    for (const { start, end, count } of previous.drift.hunks) {
      const row = start + shift;
      pieces.push(...previous.text.pieces(previous.starts[from], previous.starts[start]));
      if (count > 0) pieces.push(lines.slice(row, row + count).join("\n") + "\n");
      this.#guide.edit({
        startIndex: this.starts[row],
        oldEndIndex: this.starts[row] + previous.starts[end] - previous.starts[start],
        newEndIndex: this.starts[row + count],
        startPosition: { row, column: 0 },
        oldEndPosition: { row: row + end - start, column: 0 },
        newEndPosition: { row: row + count, column: 0 },
      });
      shift += count - (end - start);
      from = end;
    }
    return new Rope(pieces.concat(previous.text.pieces(previous.starts[from], Infinity)));
  }
}
