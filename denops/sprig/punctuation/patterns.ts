/**
 * How `sprig-punctuation.json` writes a regular expression: as a string, or as a table with a
 * `pattern`, an `example` that it matches, and a `name` if its key does not say what it is.
 * In a pattern, `{{call_bracket}}` stands for the part of that name.
 */

import { type Complain, isTable, pathTo } from "../base/schema.ts";
import type { LanguageFile } from "../syntax/language_files.ts";
import { COMMON_PARTS } from "./common_parts.ts";

/** The parts that the patterns of these files can use, by name. A later file's win. */
export function partsOf(files: readonly LanguageFile[]): Record<string, unknown> {
  const own = files.map(({ data }) => data?.parts).filter(isTable);
  return Object.assign(Object.create(null), COMMON_PARTS, ...own);
}

/** `pattern` with its parts written out. A part that is unknown, or uses itself, matches nothing. */
export function expanded(
  pattern: string,
  parts: Record<string, unknown>,
  complain: (problem: string) => void,
): string {
  return pattern.replace(/\{\{(\w+)\}\}/g, (_, name) => {
    const part = parts[name];
    const source = isTable(part) ? part.pattern : part;
    if (typeof source === "string") {
      return `(?:${expanded(source, { ...parts, [name]: undefined }, complain)})`;
    }
    complain(`the part "${name}" is not defined, or uses itself`);
    return "(?!)";
  });
}

/** A file's data with a plain string for each pattern, and without names, examples and parts. */
export function withPlainPatterns(
  value: unknown,
  parts: Record<string, unknown>,
  path: string,
  complain: Complain,
): unknown {
  const plain = (member: unknown, key: string | number) =>
    key === "text" ? member : withPlainPatterns(member, parts, pathTo(path, key), complain);
  if (typeof value === "string") {
    return expanded(value, parts, (problem) => complain(path, problem));
  }
  if (Array.isArray(value)) return value.map(plain);
  if (!isTable(value)) return value;
  if ("pattern" in value) return plain(value.pattern, "pattern");
  const leftOut = path === "" ? ["parts"] : "when" in value ? ["name", "example"] : [];
  return Object.fromEntries(
    Object.entries(value).filter(([key]) => !leftOut.includes(key))
      .map(([key, member]) => [key, plain(member, key)]),
  );
}
