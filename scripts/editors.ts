/** `deno task editors`: prints a folder that holds a current `nvim` and `vim`. */

import { createHash } from "node:crypto";
import { join } from "node:path";
import { isDebian, STABLE, TESTING, unpackDebian } from "./debian.ts";
import { CACHE, cached, output, task, which } from "./shell.ts";

export type EditorName = "nvim" | "vim";

type Version = [major: number, minor: number, patch: number];

const CURRENT: Record<EditorName, Version> = { nvim: [0, 12, 0], vim: [9, 2, 0] };

let current: Promise<string> | undefined;
let stableVim: Promise<string> | undefined;

/**
 * A folder with `nvim` and `vim`: the programs that `SPRIG_NVIM` and `SPRIG_VIM` name, or those on
 * PATH if they are new enough, or else Debian's.
 */
export function currentEditors(): Promise<string> {
  return current ??=
    (async () => launchers({ nvim: await launcher("nvim"), vim: await launcher("vim") }))();
}

/** One of the two, for those who do not need both. */
export async function currentEditor(name: EditorName): Promise<string> {
  return join(await launchers({ [name]: await launcher(name) }), name);
}

/** The path of Debian 12's own Vim 9.0, the oldest that sprig supports. */
export function debianVim(): Promise<string> {
  return stableVim ??= (async () => {
    const [major, minor] = await version("/usr/bin/vim");
    if (major === 9 && minor === 0) return "/usr/bin/vim";
    return join(await launchers({ vim: await debianLauncher("vim", STABLE) }), "vim");
  })();
}

/** The shell command that starts a current editor. */
async function launcher(name: EditorName): Promise<string> {
  const chosen = Deno.env.get(`SPRIG_${name.toUpperCase()}`);
  if (chosen) return `exec ${quote(Deno.realPathSync(chosen))}`;
  const installed = which(name);
  if (installed && isAtLeast(await version(installed), CURRENT[name])) {
    return `exec ${quote(installed)}`;
  }
  if (isDebian()) return await debianLauncher(name, TESTING);
  const wanted = `${name === "nvim" ? "Neovim" : "Vim"} ${CURRENT[name].slice(0, 2).join(".")}`;
  throw new Error(
    `Install ${wanted} or later, and put \`${name}\` on PATH. ` +
      "Only on Debian can this task get it for you.",
  );
}

/** Debian's editors look for their runtime files under /usr, where another version may be. */
async function debianLauncher(name: EditorName, suite: string): Promise<string> {
  const root = await unpackDebian([name === "nvim" ? "neovim" : "vim"], suite);
  const share = join(root, "usr/share", name);
  const runtime = [...Deno.readDirSync(share)].find((entry) =>
    /^(runtime|vim\d+)$/.test(entry.name)
  );
  const program = join(root, "usr/bin", name === "nvim" ? "nvim" : "vim.basic");
  return `VIMRUNTIME=${quote(join(share, runtime!.name))} exec ${quote(program)}`;
}

/** A folder with a script for each command. */
function launchers(commands: Record<string, string>): Promise<string> {
  const key = createHash("sha256").update(JSON.stringify(commands)).digest("hex").slice(0, 12);
  return cached(join(CACHE, "editors", key), async (draft) => {
    for (const [name, command] of Object.entries(commands)) {
      await Deno.writeTextFile(join(draft, name), `#!/bin/sh\n${command} "$@"\n`, { mode: 0o755 });
    }
  });
}

/** Zeros for a program that is absent, or is a Vim too small to run plugins. */
async function version(program: string): Promise<Version> {
  const text = await output([program, "--version"], { env: { LC_ALL: "C" } }).catch(() => "");
  const match = text.match(/^NVIM v(\d+)\.(\d+)\.(\d+)/) ??
    text.match(/^VIM - Vi IMproved (\d+)\.(\d+)(?=[^]*\+channel)/);
  return [1, 2, 3].map((group) => Number(match?.[group] ?? 0)) as Version;
}

function isAtLeast(actual: Version, wanted: Version): boolean {
  return (actual.map((part, i) => part - wanted[i]).find((gap) => gap !== 0) ?? 0) >= 0;
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

if (import.meta.main) await task(async () => console.log(await currentEditors()));
