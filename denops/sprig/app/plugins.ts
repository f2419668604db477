/** Where plugins are found, and what they may add to the configuration. */

import { isAbsolute, join } from "node:path";
import { namesIn } from "../base/paths.ts";
import { asTable, type Complain, pathTo, show } from "../base/schema.ts";
import { isBuiltIn } from "../completion/compile.ts";

const FUNCTION_KEYS = ["sources", "filters", "comparators", "combinators"];
const KEYS = [...FUNCTION_KEYS, "postfix", "actions"];

/** Each `sprig/plugins/*.ts` on `runtimepath`. Those earlier on it come later, and so win. */
export function pluginFiles(runtimepath: readonly string[]): string[] {
  // An entry such as "." would run code from whichever folder is being edited.
  return [...new Set(runtimepath)].filter((root) => isAbsolute(root)).reverse().flatMap((root) => {
    const folder = join(root, "sprig", "plugins");
    return namesIn(folder).filter((name) => /^[^.]+\.ts$/.test(name)).map((name) =>
      join(folder, name)
    );
  });
}

/** The part of `given` that a plugin may set. It cannot change what a built-in name means. */
export function pluginConfig(given: unknown, origin: string, complain: Complain): unknown {
  const table = asTable(given);
  if (!table) return complain(origin, `expected a table, got ${show(given)}`);
  const config: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(table)) {
    const entries = asTable(value);
    if (!KEYS.includes(key)) {
      complain(origin, `a plugin cannot set ${key} (it can set ${KEYS.join(", ")})`);
    } else if (!entries) complain(origin, `${key}: expected a table, got ${show(value)}`);
    else {
      config[key] = Object.fromEntries(
        Object.entries(entries).filter(([name]) => {
          const isTaken = FUNCTION_KEYS.includes(key) && isBuiltIn(name);
          if (isTaken) {
            complain(origin, `${pathTo(key, name)} is left out: the name is sprig's own`);
          }
          return !isTaken;
        }),
      );
    }
  }
  return config;
}
