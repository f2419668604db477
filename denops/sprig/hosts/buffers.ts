import type { Workspace } from "../engine/workspace.ts";
import { Document } from "../text/document.ts";
import type { Buffer } from "./invocation.ts";
import type { BufferSync } from "./protocol.ts";

/** Keeps the workspace's documents equal to the editor's buffers. */
export class Buffers {
  readonly #ticks = new WeakMap<Document, number>();

  constructor(private readonly workspace: Workspace) {}

  /** Nothing if the copy is out of step, so that the editor must send all lines. */
  sync({ id, tick, lines, change, options }: BufferSync): Buffer | undefined {
    let document = this.workspace.documents.get(id);
    if (lines) {
      if (document) document.splice(0, document.lines.length, lines);
      else this.workspace.documents.set(id, document = new Document(lines));
    } else if (!document || this.#ticks.get(document) !== (change?.base ?? tick)) {
      return undefined;
    } else if (change) {
      const { start, end } = change;
      if (!(0 <= start && start <= end && end <= document.lines.length)) return undefined;
      document.splice(start, end, change.lines);
    }
    if (options) document.options = { ...document.options, config: undefined, ...options };
    this.#ticks.set(document, tick);
    return { id, tick, document };
  }
}
