import { isUtf8 } from "node:buffer";

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, and
 * otherwise Latin-1 as Windows extends it. Line ends are left as they are.
 */
export function decode(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder(marked ? "utf-8" : "windows-1252").decode(bytes);
  }
}

/**
 * The text of a file of settings or templates, with plain line ends. Throws if it is UTF-8 but for
 * a stray byte, since reading it as Latin-1 would garble all of its accents.
 */
export function decodeSettings(bytes: Uint8Array): string {
  const strays = bytes.includes(0) || isUtf8(bytes) ? undefined : asDamagedUtf8(bytes);
  if (strays?.sound) throw new Error(`line ${strays.line} has a byte that is not UTF-8`);
  return decode(bytes).replace(/\r\n?/g, "\n");
}

/** With the counts of its sound characters beyond ASCII and of its stray bytes, and their first line. */
export function asDamagedUtf8(bytes: Uint8Array) {
  const text = new TextDecoder().decode(bytes);
  const [head, ...rest] = text.split("\ufffd");
  const sound = text.replace(/[\0-\x7f\ufffd]/g, "").length;
  return { text, sound, stray: rest.length, line: head.split("\n").length };
}

/** Source code is mostly ASCII, so with no mark UTF-16 shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 !== 0) return undefined;
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => zeros[index % 2] += Number(byte === 0));
  const [many, few] = [sample.length / 4, sample.length / 40];
  if (zeros[1] > many && zeros[0] <= few) return "utf-16le";
  if (zeros[0] > many && zeros[1] <= few) return "utf-16be";
}
