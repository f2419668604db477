/** The editor's buffers as the inputs of a search. */

import { Document } from "../text/document.ts";
import type { Input, Search } from "./found.ts";
import type { Plan } from "./plan.ts";

/** From `sprig#ask#buffers#answer`. A buffer that is not loaded may have no filetype yet. */
type Listed = Required<Omit<Input, "open" | "current">>;

/** The state of a buffer in the editor, and of its copy here, at one moment. */
export interface Synced {
  tick: number;
  version: number;
}

const ticks = new WeakMap<Document, number>();

/** The buffer's `b:changedtick` when `document` was copied from it, or -1, which none ever has. */
export function tickOf(document: Document): number {
  return ticks.get(document) ?? -1;
}

/** `current` is a key of `workspace.documents`. Without a selector, only that buffer is searched. */
export async function bufferInputs(
  search: Search,
  { selector }: Plan,
  current: unknown,
): Promise<Input[]> {
  const inputs = search.workspace.editor === "none"
    ? openDocuments(search, current)
    : await editorBuffers(search, current);
  return selector ? inputs : inputs.filter((input) => input.current);
}

/** The documents that an LSP client has opened. It cannot be asked to load others. */
function openDocuments(search: Search, current: unknown): Input[] {
  return [...search.workspace.documents].map(([id, document]) => {
    const { path, filetype } = document.options;
    const open = () => Promise.resolve(copyOf(document, path, search));
    return { path, file: path, filetype, current: id === current, open };
  });
}

async function editorBuffers(search: Search, current: unknown): Promise<Input[]> {
  const { workspace, call } = search;
  const { store } = workspace.languages;
  return (await call.ask<Listed[]>("buffers", null)).map((listed) => ({
    ...listed,
    current: listed.buffer === current,
    unlisted: listed.unlisted && listed.buffer !== current,
    filetype: listed.filetype || (store.forPath(listed.file) ?? ""),
    // One at a time, so that the editor never has much to send at once.
    async open() {
      const synced = await call.ask<Synced | null>("sync", listed.buffer);
      const document = workspace.documents.get(listed.buffer);
      if (!synced || !document) {
        return void search.note(`${listed.path}: skipped, because it is too large, or gone`, true);
      }
      const copy = copyOf(document, listed.path, search);
      if (copy && synced.version === document.version) ticks.set(copy, synced.tick);
      return copy;
    },
  }));
}

/** A copy, since the user goes on typing. */
function copyOf(
  document: Document,
  path: string,
  { workspace, note }: Search,
): Document | undefined {
  const reason = workspace.isEnabled(document) ? document.excess : "sprig is off there";
  if (!reason) return new Document(document.lines, document.options);
  note(`${path}: skipped, because ${reason}`, true);
}
