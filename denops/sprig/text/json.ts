/** Reads JSON files that people write: configuration, language data and snippets. */

import { decodeSettings } from "./decode.ts";

const STRING = String.raw`"(?:\\.|[^"\\\n])*"`;
const COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const TRAILING_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, "g");

/**
 * JSON with comments and trailing commas, which become blanks so that an error keeps its place.
 * A file with no value in it gives `ifEmpty`.
 */
export function parseJson(bytes: Uint8Array, ifEmpty: unknown = {}): unknown {
  const blank = (found: string) =>
    found[0] === '"' ? found.replaceAll("\t", "\\t") : found.replace(/[^\n]/g, " ");
  const text = decodeSettings(bytes).replace(COMMENT, blank)
    .replace(TRAILING_COMMA, blank);
  return text.trim() === "" ? ifEmpty : JSON.parse(text);
}
