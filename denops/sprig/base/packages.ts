/** Finds the files of the backend's npm dependencies in Deno's cache. */

import { readFileSync } from "node:fs";
import { Parser } from "web-tree-sitter";

// denops.vim runs a copy of each module, with calls of `resolve` on `import.meta` rewritten to
// plain URL joins, and no import map for them. So this takes the long way.
const meta = import.meta;
const { imports } = JSON.parse(readFileSync(new URL("../deno.json", import.meta.url), "utf8"));

/** The URL of web-tree-sitter's module. */
export function treeSitterModule(): string {
  const url = meta.resolve(imports["web-tree-sitter"]);
  if (url.startsWith("file:")) return url;
  // Before 2.5, Deno leaves an `npm:` specifier as it is. But a stack trace names the file.
  try {
    Parser.prototype.setLanguage.call(undefined as never, null);
  } catch (error) {
    const found = (error as Error).stack?.match(/file:\S+?\/tree-sitter\.js(?=:\d)/);
    if (found) return found[0];
  }
  throw new Error(`Deno ${Deno.version.deno} does not say where web-tree-sitter is. Upgrade Deno.`);
}

/** The URL of a file in one of the backend's dependencies, which must have been imported. */
export function packageFile(name: string, path: string): string {
  const url = meta.resolve(`${imports[name]}/${path}`);
  if (url.startsWith("file:")) return url;
  // Those older versions keep each package in `<registry>/<name>/<version>`.
  const version = imports[name].split("@").at(-1);
  return new URL(`../../${name}/${version}/${path}`, treeSitterModule()).href;
}
