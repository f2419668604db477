/** Where the path before the cursor starts. Names can hold spaces, so only the disk can tell. */

import { absolutePath } from "../../base/paths.ts";

/** One way to read the text before the cursor as a path. */
export interface Reading {
  /** Up to the last slash, and with it. */
  folder: string;
  /** The rest, and the same as it is written. */
  name: string;
  prefix: string;
  /** Whether spaces are written with a backslash. */
  isEscaped: boolean;
  /** Whether it is surely a path, so that names may match loosely. */
  isLoose: boolean;
}

const MAX_LENGTH = 400;
const MAX_READINGS = 8;
/** A path can start after any of these. */
const OPENER = /(?<!\\)[\s"'`(<[{=,:;|>]/g;
const QUOTE = /["'`]/;

/** The longest first. */
export function readings(before: string, manual: boolean): Reading[] {
  const text = before.slice(-MAX_LENGTH);
  const starts = [0, ...[...text.matchAll(OPENER)].map(({ index }) => index + 1)];
  return starts.slice(-MAX_READINGS).flatMap((start) => {
    const [written, opener] = [text.slice(start), text[start - 1] ?? ""];
    const isQuoted = QUOTE.test(opener);
    if (/^\s/.test(written) || written === "" && !manual) return [];
    // A comment, an address, a closing tag or a division.
    if (written.startsWith("//") || written[0] === "/" && opener === "<") return [];
    if (written === "/" && !isQuoted && !manual) return [];
    const cut = written.lastIndexOf("/") + 1;
    const [folder, name] = [written.slice(0, cut), written.slice(cut)].map(unescaped);
    return {
      folder,
      name,
      prefix: written.slice(cut),
      isEscaped: written.includes("\\ "),
      isLoose: (cut > 0 || isQuoted || manual) && !/\s/.test(name),
    };
  });
}

const unescaped = (text: string) => text.replaceAll("\\ ", " ");

/** `path` if it is absolute, once a leading `~` or `$VARIABLE` is replaced. */
export function expanded(path: string): string | undefined {
  return absolutePath(
    path.replace(/^\$(?:(\w+)|\{(\w+)\})(?=\/|$)/, (all, bare, braced) => {
      return Deno.env.get(bare ?? braced) ?? all;
    }),
  );
}
