/** Saves a rewrite to its file, in the encoding and with the line ends that the file has. */

import { Buffer } from "node:buffer";
import { changedText } from "../syntax/layout.ts";
import { decode, decodeFile } from "../text/decode.ts";
import type { Position } from "../text/position.ts";
import { documentOf, lineBreakOf } from "./files.ts";
import { overwrite } from "./overwrite.ts";
import type { Rewrite } from "./replace.ts";

type Encoder = (text: string) => Buffer;

const LATIN_1 = new TextDecoder("windows-1252").decode(Uint8Array.from(Array(256).keys()));

const UNICODE: Encoder[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

/** One for each encoding that `decode` reads. */
const ENCODERS: Encoder[] = [
  ...UNICODE,
  ...UNICODE.map((encode) => (text: string) => encode(`\ufeff${text}`)),
  (text) => Buffer.from(Array.from(text, (char) => Math.max(0, LATIN_1.indexOf(char)))),
];

/**
 * Throws, with the file as it was, if anything but the replacements would change. It is synchronous,
 * so that no signal's listener runs while a file is half written.
 */
export function writeBack({ input, document, replacements }: Rewrite): void {
  if (!Deno.statSync(input.file).isFile) throw new Error("it is not a regular file");
  const bytes = Deno.readFileSync(input.file);
  const old = decodeFile(bytes).text;
  if (documentOf(old, input).lines.join("\n") !== document.lines.join("\n")) {
    throw new Error("it has changed since it was read");
  }
  const encode = ENCODERS.find((each) => each(old).equals(bytes));
  if (!encode) throw new Error("its encoding is damaged");

  const breaks = [...old.matchAll(lineBreakOf(old))];
  const offset = ({ line, character }: Position) =>
    character + (line > 0 ? breaks[line - 1].index + breaks[line - 1][0].length : 0);
  const changes = replacements.map(({ range: { start, end }, text }) => ({
    startIndex: offset(start),
    endIndex: offset(end),
    text: text.replaceAll("\n", (breaks[start.line] ?? breaks.at(-1))?.[0] ?? "\n"),
  }));
  const text = changedText(old, changes);
  const encoded = encode(text);
  if (decode(encoded) !== text) throw new Error("its encoding cannot hold the new text");
  overwrite(input.file, bytes, encoded);
}
