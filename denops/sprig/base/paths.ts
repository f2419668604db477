/** Where things are on the user's machine. */

import { readdirSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const PLUGIN_ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

function home(): string {
  return Deno.env.get("HOME") || Deno.env.get("USERPROFILE") || "/";
}

/** A relative path would lead into the folder being edited under one host and not the other. */
export function absolutePath(path: string): string | undefined {
  if (/^~($|[\\/])/.test(path)) return join(home(), path.slice(1));
  return isAbsolute(path) ? path : undefined;
}

/** Resolves a command-line path against the folder that the user was in, which `deno task` leaves. */
export function fromCommandLine(path: string): string {
  return resolve(Deno.env.get("INIT_CWD") ?? ".", path);
}

/** What is in a folder, sorted. Nothing if it is absent or cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

export function defaultGrammarFolder(): string {
  const chosen = Deno.env.get("SPRIG_GRAMMAR_DIR");
  if (chosen) return absolutePath(chosen) ?? fromCommandLine(chosen);
  const data = Deno.env.get("XDG_DATA_HOME") || Deno.env.get("LOCALAPPDATA") || "";
  return join(absolutePath(data) ?? join(home(), ".local", "share"), "sprig", "grammars");
}
