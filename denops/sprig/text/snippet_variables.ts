/**
 * VS Code's snippet variables, such as `$TM_FILENAME`. For a snippet from a file, the editor's own
 * working folder and comment marks take the place of the ones here.
 */

import { existsSync } from "node:fs";
import { basename, dirname, join, parse, relative } from "node:path";
import { commentMarks } from "./comment_marks.ts";
import type { Document, DocumentOptions } from "./document.ts";
import type { Position } from "./position.ts";
import { trailingWord } from "./words.ts";

type Variable = (document: Document, at: Position) => string;

const padded = (read: (now: Date) => number) => () => String(read(new Date())).padStart(2, "0");
const spelled = (options: Intl.DateTimeFormatOptions) => () =>
  new Date().toLocaleDateString("en", options);
const digits = (radix: number) => () =>
  Math.floor(Math.random() * radix ** 6).toString(radix).padStart(6, "0");

/** The folder that the editor names, or else the file's repository, or else the file's folder. */
function workspaceOf({ root, path }: DocumentOptions): string {
  if (root || !path) return root ?? "";
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
  }
  return dirname(path);
}

/** Such as `+05:30`. */
function timeZoneOffset(): string {
  const name = new Date().toLocaleString("en", { timeZoneName: "longOffset" });
  return /[+-]\d\d:\d\d/.exec(name)?.[0] ?? "+00:00";
}

const VARIABLES: Record<string, Variable> = {
  // There is no selection while typing, and the backend does not read the clipboard.
  TM_SELECTED_TEXT: () => "",
  SELECTION: () => "",
  CLIPBOARD: () => "",
  CURSOR_INDEX: () => "0",
  CURSOR_NUMBER: () => "1",
  TM_CURRENT_LINE: (document, at) => document.line(at.line),
  TM_CURRENT_WORD: (document, at) => trailingWord(document.line(at.line).slice(0, at.character)),
  TM_LINE_INDEX: (_, at) => String(at.line),
  TM_LINE_NUMBER: (_, at) => String(at.line + 1),
  TM_FILENAME: ({ options }) => basename(options.path),
  TM_FILENAME_BASE: ({ options }) => parse(options.path).name,
  TM_DIRECTORY: ({ options }) => options.path && dirname(options.path),
  TM_DIRECTORY_BASE: ({ options }) => options.path && basename(dirname(options.path)),
  TM_FILEPATH: ({ options }) => options.path,
  RELATIVE_FILEPATH: ({ options }) => options.path && relative(workspaceOf(options), options.path),
  WORKSPACE_FOLDER: ({ options }) => workspaceOf(options),
  WORKSPACE_NAME: ({ options }) => basename(workspaceOf(options)),
  LINE_COMMENT: ({ options }) => commentMarks(options.filetype).line,
  BLOCK_COMMENT_START: ({ options }) => commentMarks(options.filetype).start,
  BLOCK_COMMENT_END: ({ options }) => commentMarks(options.filetype).end,
  CURRENT_YEAR: padded((now) => now.getFullYear()),
  CURRENT_YEAR_SHORT: padded((now) => now.getFullYear() % 100),
  CURRENT_MONTH: padded((now) => now.getMonth() + 1),
  CURRENT_MONTH_NAME: spelled({ month: "long" }),
  CURRENT_MONTH_NAME_SHORT: spelled({ month: "short" }),
  CURRENT_DATE: padded((now) => now.getDate()),
  CURRENT_DAY_NAME: spelled({ weekday: "long" }),
  CURRENT_DAY_NAME_SHORT: spelled({ weekday: "short" }),
  CURRENT_HOUR: padded((now) => now.getHours()),
  CURRENT_MINUTE: padded((now) => now.getMinutes()),
  CURRENT_SECOND: padded((now) => now.getSeconds()),
  CURRENT_SECONDS_UNIX: padded((now) => Math.floor(now.getTime() / 1000)),
  CURRENT_MILLISECOND: () => String(Date.now() % 1000).padStart(3, "0"),
  CURRENT_MILLISECONDS_UNIX: () => String(Date.now()),
  CURRENT_TIMEZONE_OFFSET: timeZoneOffset,
  CURRENT_TIMEZONE_NAME: () => Intl.DateTimeFormat().resolvedOptions().timeZone,
  RANDOM: digits(10),
  RANDOM_HEX: digits(16),
  UUID: () => crypto.randomUUID(),
};

export function standardVariable(
  name: string,
  document: Document,
  at: Position,
): string | undefined {
  return Object.hasOwn(VARIABLES, name) ? VARIABLES[name](document, at) : undefined;
}
