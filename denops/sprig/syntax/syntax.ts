import type { Document } from "../text/document.ts";
import type { Rows } from "./cuts.ts";
import { isSound, itemAround, planCuts } from "./items.ts";
import type { Language } from "./language.ts";
import type { Node } from "./runtime.ts";
import type { Scope } from "./scope.ts";
import { Snapshot } from "./snapshot.ts";
import { View } from "./view.ts";

/** A document of no more lines is its own window. */
const SMALL_ROWS = 40;
/** The whole tree is brought up to date once typing has paused this long, in ms. */
const PAUSE_MS = 150;
/**
 * Where that took long the last time, the pause is so many times as long, up to `MAX_PAUSE_MS`.
 * Otherwise a large file would keep a core busy between all words, for a tree that no key needs.
 */
const PAUSE_PER_WORK = 10;
export const MAX_PAUSE_MS = 2000;
/** After more changes, the short pause holds again, so that no request has to wait for a tree. */
const FEW_HUNKS = 12;
/** With a longer run of changed lines at the cursor, a window waits for a new tree. */
const MAX_UNPARSED_ROWS = 120;
/** An ERROR of more lines says nothing about how they nest. */
const WRECK_ROWS = 60;

/** Keeps a document's whole tree up to date in the background, and cuts windows by it. */
export class Syntax {
  #latest?: Snapshot;
  /** What windows are cut by: the latest tree, unless half-typed code has wrecked that one. */
  #outline?: Snapshot;
  #parsing?: { snapshot: Snapshot; done: Promise<void> };
  #plan?: { outline: Snapshot; focus: Rows; cuts: Rows[] };
  #lastLine = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #failure?: unknown;
  readonly #unobserve: () => void;
  readonly #listeners = new Set<(snapshot: Snapshot) => void>();

  /** `onFailure` hears of a limit or a crash in a background parse. */
  constructor(
    readonly language: Language,
    readonly document: Document,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.#unobserve = document.observe(() => this.#schedule());
  }

  /** The newest whole tree, which may be behind the document by its `drift`. */
  get latest(): Snapshot | undefined {
    return this.#latest;
  }

  /** Calls `listener` with each new whole tree. Returns the way to stop. */
  onParsed(listener: (snapshot: Snapshot) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Starts a background parse, unless one runs or none is needed. */
  refresh(): void {
    if (this.#parsing || this.#failure || this.#latest?.isCurrent || this.document.excess) return;
    const snapshot = new Snapshot(this.language, this.document, this.#latest);
    const done = this.#parse(snapshot).catch((error) => {
      this.#failure ??= error;
      this.onFailure(error);
    }).finally(() => this.#parsing = undefined);
    this.#parsing = { snapshot, done };
  }

  /** All of the document, up to date. This can take long, so a keystroke uses `window`. */
  async whole(scope: Scope): Promise<View> {
    while (!this.#latest?.isCurrent) await this.#hurry();
    return this.#latest.view(scope);
  }

  /** The lines `first` to `last`, with as much around them as the grammar needs. */
  async window(scope: Scope, first: number, last = first): Promise<View> {
    if (this.document.lines.length <= SMALL_ROWS) {
      return View.of(this.language, this.document.lines, scope);
    }
    this.#lastLine = first;
    let cuts: Rows[] | undefined;
    while (!(cuts = this.#cuts(first, last))) {
      if (this.#outline === this.#latest) await this.#hurry();
      else this.#setOutline(this.#latest);
    }
    const { lines } = this.document;
    const rows: number[] = [];
    let row = 0;
    for (const cut of [...cuts, { start: lines.length, end: lines.length }]) {
      while (row < cut.start) rows.push(row++);
      row = cut.end;
    }
    return View.of(this.language, rows.map((row) => lines[row]), scope, rows);
  }

  dispose(): void {
    this.#failure ??= new DOMException("The document was closed", "AbortError");
    clearTimeout(this.#timer);
    this.#unobserve();
    this.#listeners.clear();
    for (const each of [this.#parsing?.snapshot, this.#outline, this.#latest]) each?.dispose();
    this.#outline = this.#latest = this.#plan = undefined;
  }

  #schedule(): void {
    const { work = 0, drift } = this.#latest ?? {};
    const isNear = drift && drift.hunks.length <= FEW_HUNKS &&
      drift.hunks.every(({ count }) => count <= MAX_UNPARSED_ROWS / 2);
    const pause = Math.max(PAUSE_MS, isNear ? Math.min(MAX_PAUSE_MS, work * PAUSE_PER_WORK) : 0);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#parsing ? this.#schedule() : this.refresh(), pause);
    Deno.unrefTimer(Number(this.#timer));
  }

  async #parse(snapshot: Snapshot): Promise<void> {
    await snapshot.parse();
    // If typing is in an item that is parsed by itself, the next key will want that again.
    if (snapshot.tree && this.#outline?.item && !snapshot.pace.isUrgent) {
      const rows = itemAround(snapshot, snapshot.drift.older(this.#lastLine));
      if (rows) await snapshot.prepareItem(rows);
    }
    this.#adopt(snapshot);
  }

  /** Waits for the next tree. */
  async #hurry(): Promise<void> {
    this.refresh();
    if (!this.#parsing) throw this.#failure ?? new DOMException("It is too large", "AbortError");
    this.#parsing.snapshot.pace.hurry();
    await this.#parsing.done;
  }

  #adopt(snapshot: Snapshot): void {
    if (!snapshot.tree) return;
    const [previous, outline] = [this.#latest, this.#outline];
    this.#latest = snapshot;
    if (previous !== outline) previous?.dispose();
    if (!outline || !wrecks(snapshot, outline)) this.#setOutline(snapshot);
    for (const listener of this.#listeners) listener(snapshot);
  }

  #setOutline(snapshot: Snapshot | undefined): void {
    this.#outline?.dispose();
    this.#outline = snapshot;
  }

  /** In the document's current lines, or nothing if the outline is too far behind. */
  #cuts(first: number, last: number): Rows[] | undefined {
    const outline = this.#outline;
    if (!outline?.tree) return undefined;
    const { drift } = outline;
    const [top, bottom] = [drift.older(first), drift.older(last)];
    if (Math.max(top.hunk?.count ?? 0, bottom.hunk?.count ?? 0) > MAX_UNPARSED_ROWS) {
      return undefined;
    }

    const focus = { start: top.start, end: bottom.end };
    let plan = this.#plan;
    if (
      plan?.outline !== outline || plan.focus.start !== focus.start || plan.focus.end !== focus.end
    ) {
      plan = this.#plan = { outline, focus, cuts: planCuts(outline, focus) };
    }
    const cuts: Rows[] = [];
    for (const cut of plan.cuts) {
      const [start, end] = [drift.current(cut.start, true), drift.current(cut.end)];
      if (start === undefined || end === undefined) return undefined;
      cuts.push({ start, end });
    }
    return cuts;
  }
}

/** Whether the changes since `before` turned a long stretch around them into one ERROR. */
function wrecks(after: Snapshot, before: Snapshot): boolean {
  const { hunks } = before.drift;
  if (hunks.length === 0 || hunks.length > 8) return false;
  if (after.item && before.item) {
    return !isSound(after.item.rootNode) && isSound(before.item.rootNode);
  }
  return hunks.some(({ start }) =>
    isWreckAt(after, before.drift.current(start)!) && !isWreckAt(before, start)
  );
}

function isWreckAt({ tree }: Snapshot, row: number): boolean {
  let node: Node | null = tree!.rootNode;
  const target = node.descendantForPosition({ row, column: 0 });
  for (; target && node?.hasError; node = node.childWithDescendant(target)) {
    if (node.endPosition.row - node.startPosition.row < WRECK_ROWS) return false;
    if (node.isError) return true;
    if (node.id === target.id) break;
  }
  return false;
}
