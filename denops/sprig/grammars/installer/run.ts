/** Runs git and clang for the installer. */

import { childEnvironment } from "../../base/process.ts";

/** Aborting it ends the tool that is running. */
export const stop = new AbortController();

export interface Outcome {
  success: boolean;
  stdout: string;
  stderr: string;
}

export async function run(program: string, args: string[], cwd: string): Promise<Outcome> {
  stop.signal.throwIfAborted();
  const command = new Deno.Command(program, {
    args,
    cwd,
    clearEnv: true,
    env: childEnvironment(),
    stdin: "null",
    signal: stop.signal,
  });
  try {
    const { success, stdout, stderr } = await command.output();
    const decoder = new TextDecoder();
    return { success, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  } catch (error) {
    // Deno grants no permission for a program that was not on PATH when it started.
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotCapable) {
      throw new Error(`it needs ${program}, which is not on PATH. Install ${program}.`);
    }
    throw error;
  }
}

/** The line of a tool's output that names what went wrong. */
export function complaint({ stderr }: Outcome): string {
  const lines = stderr.trim().split("\n");
  return (lines.find((line) => /\b(error|fatal):/.test(line)) ?? lines[0]).trim();
}
