/** Starts sprig's own scripts as child processes, with no more permissions than they need. */

import { fileURLToPath } from "node:url";
import { fromCommandLine, PLUGIN_ROOT } from "./paths.ts";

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

/** Deno on one of sprig's own scripts. It may read, and do what `permissions` add. */
function scriptCommand(
  script: URL | string,
  permissions: string[],
  args: string[],
  options: Deno.CommandOptions,
): Deno.Command {
  return new Deno.Command(denoCommand(), {
    args: [
      ...["run", "--quiet", "--no-prompt", "--frozen", "--config=deno.json"],
      ...["--allow-read", "--allow-env", ...permissions],
      ...[fileURLToPath(script), ...args],
    ],
    cwd: PLUGIN_ROOT,
    clearEnv: true,
    env: childEnvironment(),
    ...options,
  });
}

/** Starts a script that takes `input` as JSON, and ends when its standard input closes. */
export function startScript(script: URL, permissions: string[], input: unknown): Deno.ChildProcess {
  return scriptCommand(script, permissions, [JSON.stringify(input)], {
    // With no terminal, git and ssh cannot ask for a password on top of the editor.
    detached: Deno.build.os !== "windows",
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

/** Runs this command line again with one more permission, and gives its exit status. */
export async function rerunWith(permission: string): Promise<number> {
  const extra = Deno.env.get("SPRIG_DENO_FLAGS")?.match(/\S+/g) ?? [];
  const permissions = [permission, `--allow-run=${denoCommand()}`, ...extra];
  const env = { ...childEnvironment(), INIT_CWD: fromCommandLine(".") };
  const child = scriptCommand(Deno.mainModule, permissions, Deno.args, { env }).spawn();
  // Ending here would leave the child running. On Windows, the console interrupts both.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    if (Deno.build.os !== "windows") Deno.addSignalListener(signal, () => child.kill(signal));
  }
  return (await child.status).code;
}

/** For a script: settles when the process that started it has gone, which closes its input. */
export async function parentGone(): Promise<void> {
  await Deno.stdin.read(new Uint8Array(1)).catch(() => {});
}
