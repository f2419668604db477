import type { Call } from "../base/call.ts";
import type { Place } from "../engine/place.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Document } from "../text/document.ts";
import type { Edit } from "../text/edit.ts";
import type { WireEdit } from "./protocol.ts";
import { toPosition, toWireEdit } from "./wire.ts";

/** A buffer in the state that a request found it in. */
export interface Buffer {
  id: number;
  tick: number;
  document: Document;
}

/** Its result is sent as JSON. What it throws is shown to the user. */
export type Method = (invocation: Invocation) => unknown;
export type Methods = Record<string, Method>;

/** One call of a method by the editor client. */
export class Invocation {
  constructor(
    readonly workspace: Workspace,
    readonly call: Call,
    readonly params: Readonly<Record<string, unknown>>,
    /** Those that the request brought up to date. */
    readonly buffers: readonly Buffer[],
  ) {}

  /** The buffer that the method acts on. */
  get buffer(): Buffer {
    if (this.buffers.length === 0) throw new Error("This request needs a buffer.");
    return this.buffers[0];
  }

  /** `Workspace.at`, for the buffer and `params.cursor`. */
  atCursor<T>(work: (place: Place) => T | Promise<T>): Promise<T | undefined> {
    const { document } = this.buffer;
    return this.workspace.at(document, toPosition(document, this.params.cursor), this.call, work);
  }

  /** `edit` is one of the buffer: pass it through `place.toHost` first. */
  wireEdit(edit: Edit, { document, tick }: Buffer = this.buffer): WireEdit {
    return toWireEdit(document, tick, edit);
  }
}
