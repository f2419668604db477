import type { Synced } from "../../search/buffers.ts";
import type { Methods } from "../invocation.ts";

/** Most sessions never search, so that code is loaded when one does. */
const searching = () => import("./search_sinks.ts");

export const searchMethods: Methods = {
  /** A mistake in the search is part of the result, since Lua's caller gets it as a value. */
  query: async (invocation) => (await searching()).answer(invocation),

  async query_complete({ workspace, buffer, params }) {
    const { completions } = await import("../../search/complete.ts");
    const language = await workspace.languages.forFiletype(buffer.document.options.filetype);
    const values = params.values as Record<string, string[]>;
    return completions(String(params.typed), { workspace, language, values });
  },

  /** The request itself has brought the buffer up to date. */
  sync: ({ buffer: { tick, document } }): Synced => ({ tick, version: document.version }),
};
