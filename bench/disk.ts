/** What sprig leaves on the disk, from an empty cache: Deno's cache and the grammar folder. */

import { join } from "node:path";
import { exists, output, ROOT, walk } from "../scripts/shell.ts";
import { printTable } from "./measure.ts";

/** In MB, by the blocks in use, as `du` counts. */
function megabytes(folder: string): number {
  const files = exists(folder) ? [...walk(folder)].map(({ path }) => Deno.lstatSync(path)) : [];
  return files.reduce((sum, { blocks, size }) => sum + (blocks ? blocks * 512 : size), 0) / 1e6;
}

export async function run(): Promise<void> {
  const home = await Deno.makeTempDir({ prefix: "sprig-disk-" });
  const env = { DENO_DIR: join(home, "deno"), SPRIG_GRAMMAR_DIR: join(home, "grammars") };
  const rows = [["After", "Packages, MB", "Compiled code, MB", "Grammars, MB", "Total, MB"]];
  const measure = async (title: string, ...args: string[]): Promise<void> => {
    await output([Deno.execPath(), "task", "-q", "sprig", ...args], { cwd: ROOT, env });
    const [cache, packages, grammars] = ["deno", "deno/npm", "grammars"].map((folder) =>
      megabytes(join(home, folder))
    );
    const sizes = [packages, cache - packages, grammars, cache + grammars];
    rows.push([title, ...sizes.map((size) => size.toFixed(1))]);
  };
  try {
    await measure("the first start", "lsp");
    await measure("Python, Go, SQL and Markdown", "install", "python", "go", "sql", "markdown");
    await measure("every prebuilt grammar", "install");
    printTable(rows);
  } finally {
    await Deno.remove(home, { recursive: true });
  }
}
