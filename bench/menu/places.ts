/** Names in real code to retype, and the state of a buffer in which one is half typed. */

import { createHash } from "node:crypto";
import { basename } from "node:path";
import { vocabularyOf } from "../../denops/sprig/analysis/names/vocabulary.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import type { Position } from "../../denops/sprig/text/position.ts";
import { corpus, readLines } from "../corpus.ts";
import { seeded } from "../measure.ts";

const [MIN_LINES, MAX_LINES] = [40, 5000];
/** A shorter name is not worth a menu. */
const MIN_LETTERS = 3;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

export interface Spot extends Position {
  name: string;
  isKeyword: boolean;
  /** Whether the rest of the file has the name too. Otherwise only a server can know it. */
  recurs: boolean;
}

export interface Sample {
  path: string;
  document: Document;
  spots: Spot[];
}

export interface Draw {
  files: number;
  spotsPerFile: number;
  seed: number;
  /** The weights are fitted on one half of the files, and measured on the other. */
  half: "fit" | "measure";
  /** In place of the corpus, and of halves. */
  paths?: string[];
  wants?(spot: Spot): boolean;
}

/** Each document is parsed, and is closed when the next is asked for. */
export async function* samples(
  workspace: Workspace,
  filetype: string,
  { files, spotsPerFile, seed, half, paths: given, wants = () => true }: Draw,
): AsyncGenerator<Sample> {
  const halfOf = (path: string) =>
    createHash("sha1").update(basename(path)).digest()[0] % 2 ? "fit" : "measure";
  const paths = given ?? (await corpus(filetype)).filter((path) => halfOf(path) === half);
  const random = seeded(seed);
  for (let [drawn, tries] = [0, 0]; drawn < files && tries < 20 * files; tries++) {
    const path = paths[random(paths.length)];
    const lines = readLines(path);
    if (lines.length < MIN_LINES || lines.length > MAX_LINES) continue;
    const document = new Document(lines, { filetype });
    const all = (await spotsIn(workspace, document)).filter(wants);
    if (all.length >= spotsPerFile) {
      drawn++;
      const spots = Array.from({ length: spotsPerFile }, () => all[random(all.length)]);
      yield { path, document, spots };
    }
    document.close();
  }
}

async function spotsIn(workspace: Workspace, document: Document): Promise<Spot[]> {
  const syntax = (await workspace.syntaxOf(document))!;
  const { comments, strings } = syntax.language.facts;
  const keywords = Object.keys(vocabularyOf(syntax.language).keywords).join(" ").split(" ");
  return await Scope.run(async (scope) => {
    const view = await syntax.whole(scope);
    const words = [...view.text.matchAll(WORD)];
    const lastLines = new Map(words.map((word) => [word[0], view.position(word.index).line]));
    const literals = view.root.descendantsOfType([...comments, ...strings])
      .filter((node) => node!.isNamed).map((node) => [node!.startIndex, node!.endIndex]);
    const seen = new Set<string>();
    let next = 0;
    return words.flatMap(({ 0: name, index }) => {
      const at = view.position(index);
      const recurs = seen.has(name) || lastLines.get(name)! > at.line;
      seen.add(name);
      while (literals[next]?.[1] <= index) next++;
      const isCode = !(literals[next]?.[0] <= index) && !/[\d#]/.test(view.text[index - 1]);
      const isKeyword = keywords.includes(name);
      return isCode && name.length >= MIN_LETTERS ? { ...at, name, isKeyword, recurs } : [];
    });
  });
}

/** The line of `spot` up to so many letters of its name. A `$` before them is not counted. */
export function typedLine(document: Document, spot: Spot, letters: number): string {
  const end = spot.character + letters + Number(spot.name[0] === "$");
  return document.line(spot.line).slice(0, end);
}

/** Runs `work` with the line of `spot` replaced by `text`, and the cursor at its end. */
export async function whileTyped<T>(
  document: Document,
  { line }: Position,
  text: string,
  work: (cursor: Position) => Promise<T>,
): Promise<T> {
  const whole = document.line(line);
  document.splice(line, line + 1, [text]);
  try {
    return await work({ line, character: text.length });
  } finally {
    document.splice(line, line + 1, [whole]);
  }
}

/** What CTRL-P gives: the nearest word before the cursor that goes on from `typed`. */
export function nearestWord(document: Document, cursor: Position, typed: string) {
  const total = document.lines.length;
  for (let step = 0; step < total; step++) {
    const words = document.line((cursor.line - step + total) % total).match(WORD);
    const found = words?.findLast((word) => word.startsWith(typed) && word !== typed);
    if (found) return found;
  }
}
