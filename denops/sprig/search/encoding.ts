/** The text of a file that is searched, which unlike sprig's own files may be in any state. */

import { isUtf8 } from "node:buffer";
import { asDamagedUtf8, decode } from "../text/decode.ts";

export interface Decoded {
  text: string;
  /** Why the text may not be what its author saw. */
  doubt?: string;
}

/** Western text has few accents in a row, and other scripts have little else. */
const FOREIGN = /[^\0-\x7f]{4}/;

/** `legacy` is the encoding of what is neither UTF-8 nor UTF-16. */
export function decodeFile(bytes: Uint8Array, legacy?: string): Decoded {
  const text = decode(bytes);
  // No other encoding gives one character for each byte.
  if (text.length !== bytes.length || isUtf8(bytes)) return { text };
  if (legacy) return { text: new TextDecoder(legacy).decode(bytes) };

  const damaged = asDamagedUtf8(bytes);
  if (damaged.sound >= damaged.stray) {
    return { text: damaged.text, doubt: `line ${damaged.line} has bytes that are not UTF-8` };
  }
  if (!FOREIGN.test(text)) return { text };
  const line = text.slice(0, text.search(FOREIGN)).split("\n").length;
  return { text, doubt: `read as Latin-1, which line ${line} does not look like. See --encoding` };
}
