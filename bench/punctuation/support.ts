/** What the punctuation benchmarks need: real files, their line-end marks, and a way to type. */

import { join } from "node:path";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import type { Mark } from "../../denops/sprig/punctuation/site.ts";
import { type Locate, Typist } from "../../denops/sprig/punctuation/typist.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import type { Replacement } from "../../denops/sprig/text/edit.ts";
import { indentOf, type Position } from "../../denops/sprig/text/position.ts";
import { walk } from "../../scripts/shell.ts";
import { parseArguments } from "../arguments.ts";
import { CODE_LANGUAGES, corpus, readLines } from "../corpus.ts";

const MAX_LINES = 12_000;

export function optionsOf(args: string[]) {
  const languages = [...CODE_LANGUAGES, "json", "css"];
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

/** A cursor at the end of a line, with Enter's punctuation on. */
export class Keyboard {
  readonly #typist: Typist;
  readonly #at: Locate;

  constructor(workspace: Workspace, readonly document: Document, public cursor: Position) {
    this.#typist = Typist.of(document);
    this.#typist.forget();
    this.#at = (position, work) => workspace.at(document, position, detachedCall(), work);
  }

  type(text: string): void {
    for (const character of text) {
      this.#insert(character);
      this.#apply(this.#typist.typed(this.cursor));
    }
  }

  /** Types `text` with Space's punctuation on too. */
  async typeWithSpaces(text: string): Promise<void> {
    for (const part of text.split(/( )/)) {
      if (part !== " ") this.type(part);
      else {
        this.#insert(part);
        this.#apply(await this.#typist.space(this.cursor, this.#at));
      }
    }
  }

  async enter(indent = indentOf(this.document.line(this.cursor.line))): Promise<Replacement[]> {
    this.#insert(`\n${indent}`);
    return this.#apply(await this.#typist.enter(this.cursor, this.#at));
  }

  #insert(text: string): void {
    this.cursor = this.document.replace({ start: this.cursor, end: this.cursor }, text);
  }

  #apply(changes: Replacement[]): Replacement[] {
    for (const { range, text } of changes.toReversed()) this.document.replace(range, text);
    this.cursor = this.document.clamp({ ...this.cursor, character: Infinity });
    return changes;
  }
}

export const share = (part: number, all: number): string =>
  all === 0 ? "-" : `${(100 * part / all).toFixed(part === all ? 0 : 2)}%`;
