import type { LspFeature } from "./server.ts";

export const codeActions: LspFeature = {
  method: "textDocument/codeAction",
  capabilities: {},
  handle: () => Promise.resolve([]),
};
