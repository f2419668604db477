/** What the punctuation benchmarks need: real files, and their line-end marks. */

import { join } from "node:path";
import type { Mark } from "../../denops/sprig/punctuation/site.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { walk } from "../../scripts/shell.ts";
import { parseArguments } from "../arguments.ts";
import { CODE_LANGUAGES, corpus, readLines } from "../corpus.ts";

const MAX_LINES = 12_000;

export const MARK_LANGUAGES = [...CODE_LANGUAGES, "dart", "zig", "json", "css"];

export function optionsOf(args: string[], languages = MARK_LANGUAGES) {
  const { files, in: folder, ...rest } = parseArguments(args, { languages, files: 40 });
  return { ...rest, files: { count: files, folder } };
}

/** Up to `count` different files, drawn at random. */
export async function* documents(
  filetype: string,
  { count, folder }: { count: number; folder?: string },
  random: (bound: number) => number,
) {
  const paths = folder
    ? [...walk(join(folder, filetype))].filter(({ isFile }) => isFile).map(({ path }) => path)
      .sort()
    : await corpus(filetype);
  while (count > 0 && paths.length > 0) {
    const [path] = paths.splice(random(paths.length), 1);
    const lines = readLines(path);
    if (lines.length > MAX_LINES) continue;
    const document = new Document(lines, { filetype, path });
    yield document;
    document.close();
    count--;
  }
}

/** The last token of a line's code, by the whole file's tree. Nothing if the line has no code. */
export function lastToken(whole: View, line: number): { mark?: Mark; column: number } | undefined {
  const { startIndex, endIndex } = whole.lineAt(whole.offset({ line, character: 0 }));
  const { comments, strings } = whole.language.facts;
  for (let end = endIndex; end > startIndex; end--) {
    if (/\s/.test(whole.text[end - 1])) continue;
    const path = whole.path(end - 1, end);
    const comment = path.find(({ type }) => comments.includes(type));
    if (comment) {
      end = comment.startIndex + 1;
      continue;
    }
    const token = whole.slice(path[0]);
    const isText = path.slice(0, 2).some(({ type }) => strings.includes(type)) || path[0].isNamed;
    const isMark = /^[;,:]$/.test(token) && !isText;
    return { mark: isMark ? token as Mark : undefined, column: end - 1 - startIndex };
  }
}

export const share = (part: number, all: number): string =>
  all === 0 ? "-" : `${(100 * part / all).toFixed(part === all ? 0 : 2)}%`;
