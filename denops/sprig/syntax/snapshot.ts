import { breathe, idle, SLICE_MS } from "../idle.ts";
import { LimitError } from "../report.ts";
import type { Document } from "../text/document.ts";
import { Drift } from "../text/drift.ts";
import { type Language, reader } from "./language.ts";
import { linesLayout, lineStarts } from "./layout.ts";
import type { Tree } from "./runtime.ts";
import type { Scope } from "./scope.ts";
import { View } from "./view.ts";

/** Past this much work on one parse, in ms, sprig stands down for a document. */
const MAX_WORK_MS = 30_000;
/** A slice while a request waits for the tree, in ms. */
const URGENT_SLICE_MS = 10;

/** One state of a document, its whole tree once that is parsed, and the changes since. */
export class Snapshot {
  readonly text: string;
  readonly starts: Int32Array;
  readonly drift = new Drift();
  /** Set while a request waits. */
  urgent = false;
  tree?: Tree;
  /** The previous tree, edited to fit `text`. */
  #guide?: Tree;
  #disposed = false;
  readonly #unobserve: () => void;

  constructor(readonly language: Language, document: Document, previous?: Snapshot) {
    this.starts = lineStarts(document.lines);
    this.text = previous?.tree
      ? this.#follow(previous, previous.tree, document.lines)
      : document.lines.join("\n") + "\n";
    this.#unobserve = document.observe(({ start, removed, added }) => {
      this.drift.record(start, removed.length, added.length);
    });
  }

  get isCurrent(): boolean {
    return this.drift.hunks.length === 0;
  }

  /** Parses in slices. Leaves `tree` unset if disposed meanwhile. */
  async parse(): Promise<void> {
    const parser = this.language.newParser();
    const read = reader(this.text);
    for (let work = 0; !this.#disposed && work < MAX_WORK_MS;) {
      const began = performance.now();
      const deadline = began + (this.urgent ? URGENT_SLICE_MS : SLICE_MS);
      const progressCallback = () => performance.now() > deadline;
      this.tree = parser.parse(read, this.#guide, { progressCallback }) ?? undefined;
      if (this.tree) break;
      work += performance.now() - began;
      await (this.urgent ? breathe() : idle());
    }
    parser.delete();
    this.#guide?.delete();
    if (!this.tree && !this.#disposed) {
      throw new LimitError(`parsing it takes over ${MAX_WORK_MS / 1000} s`);
    }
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
    this.tree = undefined;
  }

  /** Replays the changes since `previous` on its tree and its text. */
  #follow(previous: Snapshot, tree: Tree, lines: readonly string[]): string {
    this.#guide = tree.copy();
    let [text, from, shift] = ["", 0, 0];
    for (const { start, end, count } of previous.drift.hunks) {
      const row = start + shift;
      text += previous.text.slice(previous.starts[from], previous.starts[start]);
      if (count > 0) text += lines.slice(row, row + count).join("\n") + "\n";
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
    return text + previous.text.slice(previous.starts[from]);
  }
}
