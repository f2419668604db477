/** Detects a file's encoding, and turns its bytes into text. */

import { isUtf8 } from "node:buffer";

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and
 * otherwise Latin-1 as Windows extends it. Line ends are left as they are.
 */
export function decode(bytes: Uint8Array): string {
  const narrow = isUtf8(bytes) || hasUtf8Mark(bytes) ? "utf-8" : "windows-1252";
  return new TextDecoder(utf16Order(bytes) ?? narrow).decode(bytes);
}

/**
 * The text of a file of settings or templates, with plain line ends. Throws if it is UTF-8 but for
 * a stray byte, since reading it as Latin-1 would garble all of its accents.
 */
export function decodeSettings(bytes: Uint8Array): string {
  const line = strayByteLine(bytes);
  if (line) throw new Error(`line ${line} has a byte that is not UTF-8`);
  return decode(bytes).replace(/\r\n?/g, "\n");
}

/** Western text has few accents in a row, and other scripts have little else. */
const OTHER_SCRIPT = /[^\0-\x7f]{4}/;

/**
 * The text of a file that is searched, and any reason why it may not be what its author saw.
 * `legacy` is the encoding of what is neither UTF-8 nor UTF-16.
 */
export function decodeFile(bytes: Uint8Array, legacy?: string): { text: string; doubt?: string } {
  if (isUnicode(bytes)) return { text: decode(bytes) };
  if (legacy && !hasUtf8Mark(bytes)) return { text: new TextDecoder(legacy).decode(bytes) };
  const stray = strayByteLine(bytes);
  if (stray) {
    const doubt = `line ${stray} has bytes that are not UTF-8. See --encoding`;
    return { text: new TextDecoder().decode(bytes), doubt };
  }
  const text = decode(bytes);
  const line = lineOf(text, OTHER_SCRIPT);
  if (!line) return { text };
  return { text, doubt: `read as Latin-1, which line ${line} does not look like. See --encoding` };
}

const isUnicode = (bytes: Uint8Array) => utf16Order(bytes) !== undefined || isUtf8(bytes);
const hasUtf8Mark = (bytes: Uint8Array) =>
  bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** In a file that mixes UTF-8 beyond ASCII with other bytes, the first line that has one of those. */
function strayByteLine(bytes: Uint8Array): number | undefined {
  if (isUnicode(bytes)) return undefined;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return /[^\0-\x7f\ufffd]/.test(text) ? lineOf(text, /\ufffd/) : undefined;
}

/** The line of the first match, from 1. */
function lineOf(text: string, pattern: RegExp): number | undefined {
  const at = text.search(pattern);
  return at < 0 ? undefined : text.slice(0, at).split("\n").length;
}

/** Source code is mostly ASCII, so with no mark UTF-16 shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 !== 0) return undefined;
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => zeros[index % 2] += Number(byte === 0));
  const [many, few] = [sample.length / 4, sample.length / 40];
  if (zeros[1] > many && zeros[0] <= few) return "utf-16le";
  if (zeros[0] > many && zeros[1] <= few) return "utf-16be";
}
