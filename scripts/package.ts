/** `deno task package [folder]`: builds an archive to unpack into `pack/<name>/start`. */

import { cp } from "node:fs/promises";
import { join, resolve } from "node:path";
import { exists, fromCaller, output, ROOT, task } from "./shell.ts";

/** Named one by one, so that a stray file in the checkout is never published. */
const SHIPPED: string[] = [
  "autoload",
  "denops",
  "doc",
  "docs",
  "lua",
  "plugin",
  "queries",
  "scripts",
  "deno.json",
  "deno.lock",
  "LICENSE",
  "README.md",
];

/** Writes the archive into `folder`, and gives its path. Its one top folder is `sprig`. */
export async function buildArchive(folder: string): Promise<string> {
  const stage = await Deno.makeTempDir({ prefix: "sprig-package-" });
  try {
    const plugin = join(stage, "sprig");
    for (const name of SHIPPED.filter((name) => exists(join(ROOT, name)))) {
      await cp(join(ROOT, name), join(plugin, name), { recursive: true });
    }
    await Deno.mkdir(folder, { recursive: true });
    const archive = resolve(folder, "sprig.tar.gz");
    await output(["tar", "-czf", archive, "-C", stage, "sprig"]);
    return archive;
  } finally {
    await Deno.remove(stage, { recursive: true });
  }
}

if (import.meta.main) {
  await task(async () => {
    const folder = Deno.args[0] ? fromCaller(Deno.args[0]) : join(ROOT, "dist");
    console.log(await buildArchive(folder));
  });
}
