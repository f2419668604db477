/** Maps line numbers between an older state of a document and the current one. */

/** Lines `start` to `end` of the older text are now `count` lines. `end` is exclusive. */
export interface Hunk {
  start: number;
  end: number;
  count: number;
}

/** More hunks than this merge into one, which bounds the cost of a keystroke. */
const MAX_HUNKS = 200;

/** How a document's lines have moved since some older state. */
export class Drift {
  /** In order, and apart from each other. */
  hunks: Hunk[] = [];

  /** Notes that `removed` lines from the current line `start` became `added` lines. */
  record(start: number, removed: number, added: number): void {
    const end = start + removed;
    const before: Hunk[] = [];
    const after: Hunk[] = [];
    // `from` and `to` are current lines, and grow over each hunk that the change touches.
    let [from, to, shift, shiftBefore, shiftWithin] = [start, end, 0, 0, 0];
    for (const hunk of this.hunks) {
      const at = hunk.start + shift;
      const growth = hunk.count - (hunk.end - hunk.start);
      if (at + hunk.count < start) {
        before.push(hunk);
        shiftBefore += growth;
      } else if (at > end) {
        after.push(hunk);
      } else {
        [from, to] = [Math.min(from, at), Math.max(to, at + hunk.count)];
        shiftWithin += growth;
      }
      shift += growth;
    }
    const merged = {
      start: from - shiftBefore,
      end: to - shiftBefore - shiftWithin,
      count: to - from + added - removed,
    };
    this.hunks = [...before, merged, ...after];
    if (this.hunks.length > MAX_HUNKS) {
      const [first, last] = [this.hunks[0].start, this.hunks.at(-1)!.end];
      this.hunks = [{ start: first, end: last, count: last - first + shift + added - removed }];
    }
  }

  /** The older lines that the current `line` stands for: one, or all those of its hunk. */
  older(line: number): { start: number; end: number; hunk?: Hunk } {
    for (const hunk of this.hunks) {
      if (line < hunk.start) break;
      if (line < hunk.start + hunk.count) return { start: hunk.start, end: hunk.end, hunk };
      line -= hunk.count - (hunk.end - hunk.start);
    }
    return { start: line, end: line + 1 };
  }

  /**
   * Where the gap above the older `line` is now, or `undefined` if a hunk has swallowed it.
   * Lines inserted into that very gap come after it, unless `afterInserts` is set.
   */
  current(line: number, afterInserts = false): number | undefined {
    let shift = 0;
    for (const hunk of this.hunks) {
      if (line < hunk.start || line === hunk.start && !(afterInserts && hunk.end === line)) break;
      if (line < hunk.end) return undefined;
      shift += hunk.count - (hunk.end - hunk.start);
    }
    return line + shift;
  }
}
