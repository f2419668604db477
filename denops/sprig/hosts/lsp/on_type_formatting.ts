import type { LspFeature } from "./server.ts";

export const onTypeFormatting: LspFeature = {
  method: "textDocument/onTypeFormatting",
  capabilities: {},
  handle: () => Promise.resolve([]),
};
