/** Running programs and filling caches, for the tasks and the tests. */

import { homedir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";

/** The checkout. */
export const ROOT: string = dirname(import.meta.dirname!);

/** For tools, which every checkout on the machine can share. */
export const CACHE: string = join(
  Deno.env.get("XDG_CACHE_HOME") || join(homedir(), ".cache"),
  "sprig",
);

/** What the program printed. Throws, with its complaint, if it fails. */
export async function output(command: string[], options?: Deno.CommandOptions): Promise<string> {
  const [program, ...args] = command;
  const result = await new Deno.Command(program, { args, stdin: "null", ...options }).output();
  const decoder = new TextDecoder();
  if (!result.success) {
    throw new Error(`${command.join(" ")} failed:\n${decoder.decode(result.stderr).trim()}`);
  }
  return decoder.decode(result.stdout);
}

/** Runs the program on this terminal, and tells whether it succeeded. */
export async function run(command: string[], options?: Deno.CommandOptions): Promise<boolean> {
  const [program, ...args] = command;
  return (await new Deno.Command(program, { args, ...options }).spawn().status).success;
}

export function exists(path: string): boolean {
  try {
    Deno.statSync(path);
    return true;
  } catch {
    return false;
  }
}

/** A task runs in the checkout, but its arguments are relative to where it was typed. */
export function fromCaller(path: string): string {
  return resolve(Deno.env.get("INIT_CWD") ?? ".", path);
}

/** The program's place on PATH. */
export function which(program: string): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, program)).find(exists);
}

/** The environment in which `deno` is the one that is running, even if it came from npx. */
export function withDeno(): { PATH: string } {
  const path = Deno.env.get("PATH") ?? "";
  // Its folder may hold other programs, which must not get ahead of the user's own.
  if (which("deno") === Deno.execPath()) return { PATH: path };
  return { PATH: dirname(Deno.execPath()) + delimiter + path };
}

/** Runs `work` while no other process does so for the same `path`. A crash frees the lock. */
export async function locked<T>(path: string, work: () => Promise<T>): Promise<T> {
  await Deno.mkdir(dirname(path), { recursive: true });
  using lock = await Deno.open(`${path}.lock`, { create: true, write: true });
  await lock.lock(true);
  return await work();
}

/** Gives `folder`. If it is missing, `fill` makes a draft of it, which appears only when whole. */
export async function cached(
  folder: string,
  fill: (draft: string) => Promise<void>,
): Promise<string> {
  if (exists(folder)) return folder;
  return await locked(folder, async () => {
    if (exists(folder)) return folder;
    const draft = `${folder}.draft`;
    if (exists(draft)) await Deno.remove(draft, { recursive: true });
    await Deno.mkdir(draft);
    await fill(draft);
    await Deno.rename(draft, folder);
    return folder;
  });
}

/** Every file and link under `folder`, without following links. */
export function* walk(folder: string): Generator<Deno.DirEntry & { path: string }> {
  for (const entry of Deno.readDirSync(folder)) {
    const path = join(folder, entry.name);
    if (entry.isDirectory) yield* walk(path);
    else yield { ...entry, path };
  }
}

/** Runs a task's body. A failure is shown as its message, since a stack would not help. */
export async function task(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    Deno.exit(1);
  }
}
