import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.ts";

// denops.vim copies each module to its cache, and corrects the imports of only those in which it
// finds one on a single line. Any other module's imports then lead nowhere, and sprig cannot load.
Deno.test("a module that imports has an import on one line, as denops.vim needs", () => {
  const folder = join(ROOT, "denops");
  const missed = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => {
    const code = name.endsWith(".ts") ? Deno.readTextFileSync(join(folder, name)) : "";
    return /^} from "|\bimport\("/m.test(code) && !/^(import|export) (.* from )?"/m.test(code);
  });
  assert.deepEqual(missed, []);
});
