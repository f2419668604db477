/** Starts the programs that installing and checking grammars need. */

import { fileURLToPath } from "node:url";

/**
 * The environment for a child process. Deno starts none with a loader's variables unless it may
 * run everything, and an editor opened by git has variables that name the user's repository.
 */
export function childEnvironment(): Record<string, string> {
  const unwanted = /^(LD_|DYLD_|GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY)$)/i;
  return {
    ...Object.fromEntries(
      Object.entries(Deno.env.toObject()).filter(([key]) => !unwanted.test(key)),
    ),
    NO_COLOR: "1",
    DENO_NO_PACKAGE_JSON: "1",
    DENO_NO_UPDATE_CHECK: "1",
    GIT_TERMINAL_PROMPT: "0",
  };
}

/** Deno, by a name that this process may run. Behind a version manager's shim that is `deno`. */
export function denoCommand(): string {
  const command = Deno.execPath();
  const { state } = Deno.permissions.querySync({ name: "run", command });
  return state === "granted" && !command.includes(",") ? command : "deno";
}

/** Starts one of sprig's own scripts. It may read, and do what `permissions` add. */
export function startScript(script: URL, permissions: string[], input: unknown): Deno.ChildProcess {
  const root = new URL("../../..", import.meta.url);
  return new Deno.Command(denoCommand(), {
    args: [
      ...["run", "--quiet", "--no-prompt", "--frozen", "--config=deno.json"],
      ...["--allow-read", "--allow-env", ...permissions],
      ...[fileURLToPath(script), JSON.stringify(input)],
    ],
    cwd: root,
    clearEnv: true,
    env: childEnvironment(),
    // With no terminal, git and ssh cannot ask for a password on top of the editor.
    detached: Deno.build.os !== "windows",
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** For a script: settles when the process that started it has gone, which closes its input. */
export async function parentGone(): Promise<void> {
  await Deno.stdin.read(new Uint8Array(1)).catch(() => {});
}
