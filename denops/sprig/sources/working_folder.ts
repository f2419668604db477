import { dirname } from "node:path";
import type { Context } from "../completion/types.ts";

/** The editor's working folder. A language server knows none, and takes the document's. */
export async function workingFolder({ workspace, call, host }: Context): Promise<string> {
  if (workspace.editor !== "none") return await call.ask<string>("folder", null);
  return host.options.path && dirname(host.options.path);
}
