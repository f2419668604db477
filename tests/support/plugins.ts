/** Other people's plugins, for tests that run against the real thing. */

import { resolve } from "node:path";
import { exists } from "../../scripts/shell.ts";

/** The checkout of that name in the folder that `SPRIG_PLUGINS` names, if there is one. */
export function plugin(name: string): string | undefined {
  const folder = Deno.env.get("SPRIG_PLUGINS");
  const path = folder && resolve(folder, name);
  return path && exists(path) ? path : undefined;
}
