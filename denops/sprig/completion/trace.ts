/** What each source and stage did in a buffer's last completion, for `:Sprig inspect`. */

import type { Call } from "../base/call.ts";
import type { Context } from "../engine/source.ts";
import type { Document } from "../text/document.ts";

/** One place in a pipeline. */
export interface Part {
  /** Its row in the trace. */
  name: string;
  /** The subject of a message about it, such as "The source at sources.mine". */
  culprit: string;
}

export interface Step {
  /** How many items it was given. A source is given none. */
  given?: number;
  /** How many it returned, and how long it took. Both are absent until it answers. */
  returned?: number;
  ms?: number;
  /** An error, or why it did not run. */
  note?: string;
}

const traces = new WeakMap<Call, Trace>();

/** A keystroke only notes numbers here. The text is made when it is asked for. */
export class Trace {
  /** A part that runs again, when a slow source has answered, keeps only its last step. */
  readonly #steps = new Map<Part, Step>();
  #cursor?: { line: number; character: number; keyword: string; menu: string };

  /** The trace of the last completion in `document`. */
  static of(document: Document): Trace {
    return document.companion(Trace, () => new Trace());
  }

  /** Makes the completion at `context` the last one. */
  static start(context: Context): void {
    const { host, position, keyword, menu, call } = context;
    const trace = Trace.of(host);
    trace.#steps.clear();
    trace.#cursor = { ...context.toHostPosition(position), keyword, menu };
    traces.set(call, trace);
  }

  /** A step for the caller to fill in. One of a cancelled completion is not kept. */
  static step({ call }: Context, part: Part, step: Step): Step {
    const trace = call.signal.aborted ? undefined : traces.get(call);
    if (trace) trace.#steps.set(part, step);
    return step;
  }

  describe(): string[] {
    if (!this.#cursor) return ["Last completion: none in this buffer"];
    const { line, character, keyword, menu } = this.#cursor;
    const width = Math.max(4, ...[...this.#steps.keys()].map(({ name }) => name.length));
    const row = (name: string, cells: unknown[], note = "") =>
      `  ${name.padEnd(width)}${cells.map((it) => `${it ?? "-"}`.padStart(8)).join("")}  ${note}`
        .trimEnd();
    return [
      `Last completion: at ${line + 1}:${character + 1}, for "${keyword}", in the ${menu} menu`,
      row("part", ["in", "out", "ms"]),
      ...[...this.#steps].map(([{ name }, { given, returned, ms, note }]) =>
        row(name, [given, returned, ms?.toFixed(1)], note ?? (ms === undefined ? "no answer" : ""))
      ),
    ];
  }
}
