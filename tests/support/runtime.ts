import { dirname, join } from "node:path";

/** Runs `work` with a runtimepath of one folder that holds `files`. */
export async function withRuntime(
  files: Record<string, string>,
  work: (runtimepath: string[]) => Promise<void>,
): Promise<void> {
  const folder = await Deno.makeTempDir({ prefix: "sprig-" });
  try {
    for (const [path, text] of Object.entries(files)) {
      await Deno.mkdir(dirname(join(folder, path)), { recursive: true });
      await Deno.writeTextFile(join(folder, path), text);
    }
    await work([folder]);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
