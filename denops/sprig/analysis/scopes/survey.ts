/** Keeps the outline of a whole document, and knows which lines have changed since it was made. */

import { abortError, isAbort } from "../../base/call.ts";
import { Pace } from "../../base/idle.ts";
import { messageOf } from "../../base/report.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { Scope } from "../../syntax/scope.ts";
import type { Snapshot } from "../../syntax/snapshot.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import type { View } from "../../syntax/view.ts";
import type { Document } from "../../text/document.ts";
import { Drift, type Hunk } from "../../text/drift.ts";
import { Outline } from "./outline.ts";

/** With more changes than this, a request waits for a new outline. */
const MAX_HUNKS = 24;
const MAX_CHANGED_ROWS = 120;

/** An outline, and the document's changes since. */
export interface OutlineWithDrift {
  outline: Outline;
  drift: Drift;
}

/** The outline of a window around a hunk. */
export interface Patch {
  outline: Outline;
  /** The line of each of the window's rows, counted from the hunk's first. */
  lines: number[];
}

export class Survey {
  #current?: OutlineWithDrift;
  #building?: { drift: Drift; done: Promise<void>; pace: Pace };
  #isDisposed = false;
  #patches = new WeakMap<Hunk, Patch>();
  readonly #query: unknown;
  readonly #stops: (() => void)[];

  /** `host` is the buffer, which stands down if the grammar fails. */
  static of(workspace: Workspace, syntax: Syntax, host: Document): Survey {
    const slot = syntax.document.companion(Survey, () => ({
      survey: undefined as Survey | undefined,
      dispose(): void {
        if (this.survey) this.survey.#dispose();
      },
    }));
    const { survey } = slot;
    if (survey?.syntax === syntax && survey.#query === syntax.language.query("locals")) {
      return survey;
    }
    slot.dispose();
    return slot.survey = new Survey(workspace, syntax, host);
  }

  private constructor(
    private readonly workspace: Workspace,
    private readonly syntax: Syntax,
    private readonly host: Document,
  ) {
    this.#query = syntax.language.query("locals");
    this.#stops = [
      syntax.onParsed((snapshot) => this.#build(snapshot)),
      syntax.document.observe(({ start, removed, added }) => {
        // A patch finds its scope by the distance to the scope's first line.
        if (removed.length !== added.length) this.#patches = new WeakMap();
        for (const each of [this.#current, this.#building]) {
          each?.drift.record(start, removed.length, added.length);
        }
      }),
    ];
    if (syntax.latest) this.#build(syntax.latest);
  }

  /** An outline that is near enough to the document for patches to make up the difference. */
  async recent(): Promise<OutlineWithDrift> {
    while (!this.#current || isFarBehind(this.#current.drift)) {
      if (this.#isDisposed) throw abortError("The document was closed");
      if (!this.#building) await Scope.run((scope) => this.syntax.whole(scope).then(() => {}));
      this.#build(this.syntax.latest);
      if (!this.#building) continue;
      this.#building.pace.hurry();
      await this.#building.done;
    }
    return this.#current;
  }

  /** What is defined in `hunk`, which starts at `line` now. */
  async patch(hunk: Hunk, line: number): Promise<Patch> {
    const known = this.#patches.get(hunk);
    if (known) return known;
    return await Scope.run(async (scope) => {
      const { version } = this.syntax.document;
      const view = await this.syntax.window(scope, line, line + hunk.count - 1);
      if (this.syntax.document.version !== version) throw abortError("The buffer has changed");
      const patch = { outline: Outline.of(view), lines: linesOf(view).map((each) => each - line) };
      this.#patches.set(hunk, patch);
      return patch;
    });
  }

  #build(snapshot: Snapshot | undefined): void {
    if (this.#building || this.#isDisposed || !snapshot?.tree) return;
    const drift = Object.assign(new Drift(), { hunks: snapshot.drift.hunks });
    const building = this.#building = { drift, pace: new Pace(), done: Promise.resolve() };
    building.done = this.workspace.guard(this.host, async (scope) => {
      const work = Outline.build(snapshot.view(scope), this.#current?.outline);
      const outline = await this.#inSlices(work, building.pace);
      if (!this.#current || !hasNewErrors({ outline, drift }, this.#current)) {
        this.#current = { outline, drift };
      }
      return true;
    }).catch((error) => {
      if (!isAbort(error)) this.workspace.report("error", `symbols: ${messageOf(error)}`);
    }).then((succeeded) => {
      this.#building = undefined;
      if (!succeeded) this.#dispose();
      else if (this.syntax.latest !== snapshot) this.#build(this.syntax.latest);
    });
  }

  async #inSlices<T>(work: Generator<void, T>, pace: Pace): Promise<T> {
    for (;;) {
      await pace.pause();
      if (this.#isDisposed) work.throw(abortError("The document was closed"));
      const deadline = performance.now() + pace.slice;
      do {
        const step = work.next();
        if (step.done) return step.value;
      } while (performance.now() < deadline);
    }
  }

  #dispose(): void {
    this.#isDisposed = true;
    for (const stop of this.#stops) stop();
  }
}

/** The document's line for each row of a view. */
export function linesOf(view: View): number[] {
  const lines: number[] = [];
  for (let at = 0; at < view.text.length; at = view.lineAt(at).endIndex + 1) {
    lines.push(view.position(at).line);
  }
  return lines;
}

/** Each hunk, and the line where it starts now. */
export function hunksOf({ hunks }: Drift): { hunk: Hunk; line: number }[] {
  let shift = 0;
  return hunks.map((hunk) => {
    const line = hunk.start + shift;
    shift += hunk.count - (hunk.end - hunk.start);
    return { hunk, line };
  });
}

function isFarBehind({ hunks }: Drift): boolean {
  return hunks.length > MAX_HUNKS || hunks.some(({ count }) => count > MAX_CHANGED_ROWS);
}

/** Whether half-typed code has spoilt other lines of `fresh`, so that `old` is nearer the truth. */
function hasNewErrors(fresh: OutlineWithDrift, old: OutlineWithDrift): boolean {
  const isBrokenAt = ({ outline, drift }: OutlineWithDrift, line: number, count: number) => {
    const [start, end] = [drift.older(line).start, drift.older(line + count).end];
    return outline.errors.some(([first, last]) => first < last && first < end && last >= start);
  };
  return !isFarBehind(old.drift) &&
    hunksOf(old.drift).some(({ hunk: { count }, line }) =>
      isBrokenAt(fresh, line, count) && !isBrokenAt(old, line, count)
    );
}
