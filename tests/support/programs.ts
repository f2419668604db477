import { join } from "node:path";
import { ROOT } from "../../scripts/shell.ts";

/** Deno's arguments for sprig's command line, from any folder. */
export const SPRIG = ["task", "-q", "--config", join(ROOT, "deno.json"), "sprig"];

export async function run(command: string, args: string[], options: Deno.CommandOptions = {}) {
  const { code, stdout, stderr } = await new Deno.Command(command, { args, ...options }).output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export function sprig(args: string[], options: Deno.CommandOptions) {
  return run(Deno.execPath(), [...SPRIG, ...args], options);
}
