/** `deno task check`: formatting, lint and types. Every check runs, whichever fail. */

import { join, relative } from "node:path";
import { isDebian, unpackDebian } from "./debian.ts";
import { ROOT, run, task, walk, which } from "./shell.ts";

const SOURCE_FOLDERS = ["denops", "scripts", "bench"];
/** It takes a type from JSR, which no check may need. */
const DENOPS_ENTRY = "denops/sprig/main.ts";

await task(async () => {
  const deno = Deno.execPath();
  const source = SOURCE_FOLDERS.flatMap((folder) => [...walk(join(ROOT, folder))])
    .map(({ path }) => relative(ROOT, path))
    .filter((path) => path.endsWith(".ts") && path !== DENOPS_ENTRY);
  const check = (...command: string[]) => run(command, { cwd: ROOT });
  const results = {
    "deno fmt": await check(deno, "fmt", "--check"),
    "deno lint": await check(deno, "lint"),
    "deno check": await check(deno, "check", "--quiet", ...source),
    "luacheck": await luacheck("--quiet", "."),
  };
  const failed = Object.entries(results).filter(([, passed]) => !passed).map(([name]) => name);
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(", ")}`);
});

async function luacheck(...args: string[]): Promise<boolean> {
  if (which("luacheck")) return await run(["luacheck", ...args], { cwd: ROOT });
  if (!isDebian()) throw new Error("Install luacheck, and put it on PATH.");
  const usr = join(await unpackDebian(["lua-check", "lua5.1"]), "usr");
  const multiarch = `${Deno.build.arch}-linux-gnu`;
  return await run([`${usr}/bin/lua5.1`, `${usr}/bin/luacheck`, ...args], {
    cwd: ROOT,
    env: {
      LUA_PATH: `${usr}/share/lua/5.1/?.lua;${usr}/share/lua/5.1/?/init.lua`,
      LUA_CPATH: `${usr}/lib/${multiarch}/lua/5.1/?.so`,
    },
  });
}
