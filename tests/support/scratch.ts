import { dirname, join } from "node:path";

type Files = Record<string, string | Uint8Array>;

/**
 * A temporary folder that holds `files`, for use with `using`. By default its name has a space and
 * a comma, which command lines and permission lists must bear.
 */
export function scratch(files: Files = {}, prefix = "sprig a,b ") {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix }));
  const write = (files: Files) => {
    for (const [name, content] of Object.entries(files)) {
      Deno.mkdirSync(dirname(join(path, name)), { recursive: true });
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      Deno.writeFileSync(join(path, name), bytes);
    }
  };
  write(files);
  return {
    path,
    at: (...parts: string[]) => join(path, ...parts),
    write,
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
