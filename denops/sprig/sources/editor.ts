/** What sources need in order to ask the editor. */

import { dirname, resolve } from "node:path";
import type { Context } from "../engine/source.ts";
import { toByteColumn } from "../text/columns.ts";
import { expanded } from "./path/readings.ts";

/**
 * A configured path, which may start with `~`, `$VARIABLE`, or `%` for the buffer's folder. Any
 * other is in the editor's working folder. A language server knows none, and takes the document's.
 */
export async function resolveFromEditor(
  context: Context,
  path: string,
): Promise<string | undefined> {
  const { workspace, call, host: { options } } = context;
  const absolute = expanded(path);
  if (absolute) return absolute;
  const relative = path.replace(/^%(?=\/|$)/, ".");
  const isOwn = workspace.editor === "none" || relative !== path && options.path !== "";
  const base = isOwn
    ? options.path && dirname(options.path)
    : await call.ask<string>("folder", null);
  return base ? resolve(base, relative) : undefined;
}

/** The cursor as the editor counts it, which lets it tell that a question is out of date. */
export function editorCursor(context: Context): [line: number, column: number] {
  const { line, character } = context.toHostPosition(context.position);
  return [line, toByteColumn(context.host.line(line), character)];
}
