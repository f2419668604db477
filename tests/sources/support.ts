import { withRuntime } from "../support/runtime.ts";

/** A configuration that runs `pipeline` everywhere. */
export const using = (pipeline: unknown) => ({ completion: { default: pipeline } });

/** Runs `work` with a folder that holds `files`. */
export function withFiles(files: Record<string, string>, work: (folder: string) => Promise<void>) {
  return withRuntime(files, ([folder]) => work(folder));
}
