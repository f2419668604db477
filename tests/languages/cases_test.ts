/**
 * Runs `<language>/<feature>.ts` of every language in one process, so that each grammar loads once.
 * One file also runs alone: `deno task test tests/languages/go/postfix.ts`.
 */

import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { walk } from "../../scripts/shell.ts";

const paths = [...walk(import.meta.dirname)].map(({ path }) => path)
  .filter((path) => path.endsWith(".ts") && dirname(path) !== import.meta.dirname);
for (const path of paths.sort()) await import(pathToFileURL(path).href);
