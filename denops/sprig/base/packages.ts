import { readFileSync } from "node:fs";

// denops.vim runs a copy of each module, with calls of `resolve` on `import.meta` rewritten to
// plain URL joins, and no import map for them. So this takes the long way.
const meta = import.meta;
const { imports } = JSON.parse(readFileSync(new URL("../deno.json", import.meta.url), "utf8"));

/** The URL of a file in one of the backend's dependencies, which must have been imported. */
export function packageFile(name: string, path = ""): string {
  return meta.resolve(imports[name] + path);
}
