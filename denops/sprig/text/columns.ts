/** Vim counts columns in bytes, and the engine in UTF-16 code units. */

/** From here on, a code point stands for one byte that is NUL or not valid UTF-8. */
const RAW_BYTES = 0x10ff00;

function bytesOf(code: number): number {
  if (code < 0x80 || code >= RAW_BYTES) return 1;
  return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

export function toByteColumn(line: string, character: number): number {
  let bytes = 0;
  for (let at = 0; at < character && at < line.length;) {
    const code = line.codePointAt(at)!;
    bytes += bytesOf(code);
    at += code > 0xffff ? 2 : 1;
  }
  return bytes;
}

/** A column inside a character gives that character's end. */
export function fromByteColumn(line: string, column: number): number {
  let at = 0;
  for (let bytes = 0; bytes < column && at < line.length;) {
    const code = line.codePointAt(at)!;
    bytes += bytesOf(code);
    at += code > 0xffff ? 2 : 1;
  }
  return at;
}
