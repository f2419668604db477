/**
 * Types a dot after real operands and statements, expands every template on offer, and has the
 * language's own parser judge the files. One file carries an expansion at each of several places.
 */

import type { Offer } from "../../denops/sprig/completion/complete.ts";
import { buildCatalog } from "../../denops/sprig/postfix/catalog.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import type { Replacement } from "../../denops/sprig/text/edit.ts";
import { comparePositions, type Range } from "../../denops/sprig/text/position.ts";
import { corpus, readLines } from "../corpus.ts";
import { judge } from "../judges.ts";
import { printTable, seeded } from "../measure.ts";
import type { Options } from "../postfix.ts";
import { compile, isBeyondCompiler } from "./compilers.ts";
import { operands, returned } from "./receivers.ts";
import { typing, workspace } from "./typing.ts";

const MAX_LINES = 700;
const PLACES_PER_FILE = 12;
/** `--files` is divided by this, since a file gives some 150 expansions. */
const FILES_DIVISOR = 4;

/** The change is one of the original file. */
interface Expansion {
  name: string;
  changes: Replacement[];
}

interface File {
  path: string;
  lines: string[];
  /** For each place, all that is on offer there. */
  places: Expansion[][];
}

/** A range that is typed again as `text` and a dot. */
type Place = { range: Range; text: string; isStatement: boolean };

function placeOf(view: View, range: Range): Place {
  const [startIndex, endIndex] = [view.offset(range.start), view.offset(range.end)];
  const around = view.text.slice(view.lineAt(startIndex).startIndex, startIndex) +
    view.text.slice(endIndex, view.lineAt(endIndex).endIndex);
  return { range, text: view.slice({ startIndex, endIndex }), isStatement: /^\s*;?$/.test(around) };
}

/** Calls that are statements, and the values of `return`s without the keyword. */
function statements(view: View): Place[] {
  const values = returned(view).map(({ start, end }) => ({
    ...placeOf(view, { start, end }),
    range: { start: { ...start, character: start.character - "return ".length }, end },
    isStatement: true,
  }));
  const all = operands(view).map((range) => placeOf(view, range));
  return [...values, ...all.filter(({ isStatement }) => isStatement)];
}

/** The innermost function around a place. Outside one, `return` and `await` are the user's own risk. */
function functionAround(view: View, { range }: Place): Node | undefined {
  return view.path(view.offset(range.start)).find(({ type }) =>
    /^(?:function|method|constructor)(?:_definition|_declaration|_item|_expression)?$/.test(type)
  );
}

/** The offer's edit, by the positions of the file before `place` was typed again. */
function expansionOf(
  { range }: Place,
  typed: Document,
  { label, edit }: Offer,
  original: Document,
): Expansion {
  const { range: { start, end }, cursor = edit!.text.length } = edit!;
  // Python has no empty block.
  const isEmpty = typed.options.filetype === "python" &&
    /:\n\s*$/.test(edit!.text.slice(0, cursor));
  const text = isEmpty
    ? edit!.text.slice(0, cursor) + "pass" + edit!.text.slice(cursor)
    : edit!.text;
  const first = { line: Math.min(start.line, range.start.line), character: 0 };
  const last = { line: range.end.line, character: original.line(range.end.line).length };
  const whole = typed.slice({ start: first, end: start }) + text +
    typed.line(end.line).slice(end.character);
  return {
    name: label,
    changes: [{ range: { start: first, end: last }, text: whole }, ...edit!.also ?? []],
  };
}

async function expansionsIn(filetype: string, path: string, random: (below: number) => number) {
  const lines = readLines(path);
  const [document, original] = [0, 1].map(() => new Document(lines, { filetype }));
  const syntax = (await workspace.syntaxOf(document))!;
  const chosen = await Scope.run(async (scope) => {
    const view = await syntax.whole(scope);
    const pools = [statements(view), operands(view).map((range) => placeOf(view, range))];
    // One place a function, so that the expansions of one file cannot affect each other.
    const taken: Node[] = [];
    return Array.from({ length: 10 * PLACES_PER_FILE }, (_, at) => pools[at % 2])
      .flatMap((pool) => pool.splice(random(pool.length), 1)).filter((place) => {
        const own = functionAround(view, place);
        const overlaps = (other: Node) =>
          other.startPosition.row <= own!.endPosition.row &&
          own!.startPosition.row <= other.endPosition.row;
        return own && !taken.some(overlaps) && taken.push(own);
      }).slice(0, PLACES_PER_FILE);
  });
  const statementNames = buildCatalog(syntax.language, workspace.report)
    .filter(({ receiver }) => receiver === "@statement" || receiver === "@effect")
    .map(({ name }) => name);
  const places: Expansion[][] = [];
  for (const place of chosen) {
    const all = (offers: Offer[]) =>
      offers.map((each) => expansionOf(place, document, each, original));
    const found = await typing(document, place.range, `${place.text}.`, all);
    // These go above their statement only once their name is typed.
    const declared = await typing(document, place.range, `${place.text}.var`, all);
    // An expression template leaves a statement as unfinished as the user's text was.
    const isJudged = ({ name, changes: [{ text }] }: Expansion) =>
      (!place.isStatement || statementNames.includes(name)) && !isBeyondCompiler(filetype, text);
    places.push([...found, ...declared.filter(() => !place.isStatement)].filter(isJudged));
  }
  document.close();
  return { path, lines, places };
}

function textWith({ lines }: File, expansions: Expansion[]): string {
  const copy = new Document(lines);
  const changes = new Map(
    expansions.flatMap(({ changes }) => changes).map((each) => [JSON.stringify(each), each]),
  );
  const ordered = [...changes.values()].sort((a, b) =>
    comparePositions(b.range.start, a.range.start)
  );
  for (const { range, text } of ordered) copy.replace(range, text);
  return copy.lines.join("\n");
}

/** For each trial: the complaint, "" if there is none, or nothing if the original is rejected too. */
function verdicts(language: string, trials: { file: File; expansions: Expansion[] }[]) {
  const texts = trials.map(({ file, expansions }) => ({
    path: file.path,
    before: file.lines.join("\n"),
    after: textWith(file, expansions),
    changes: "meaning" as const,
  }));
  if (language !== "java" && language !== "c_sharp") return judge(language, texts).faults;
  const originals = [...new Set(texts.map(({ before }) => before))];
  const faults = compile(language, [...originals, ...texts.map(({ after }) => after)], true);
  return texts.map(({ before }, at) =>
    faults?.[originals.indexOf(before)] === "" ? faults[originals.length + at] : undefined
  );
}

export async function parsing({ languages, seed, files: wanted, verbose }: Options): Promise<void> {
  const rows = [["Language", "Expansions judged", "Rejected"]];
  // clang cannot parse a file without its headers, so `compiling` alone judges C and C++.
  for (const language of languages.filter((each) => each !== "c" && each !== "cpp")) {
    const [paths, random] = [await corpus(language), seeded(seed)];
    const files: File[] = [];
    while (files.length < wanted / FILES_DIVISOR) {
      const path = paths[random(paths.length)];
      if (readLines(path).length > MAX_LINES) continue;
      const file = await expansionsIn(language, path, random);
      if (file.places.length > 0) files.push(file);
    }
    const batches = files.flatMap((file) =>
      Array.from({ length: Math.max(...file.places.map(({ length }) => length)) }, (_, at) => ({
        file,
        expansions: file.places.flatMap((all) => all[at] ?? []),
      }))
    );
    const faults = verdicts(language, batches);
    const singles = batches.filter((_, at) => faults[at])
      .flatMap(({ file, expansions }) => expansions.map((each) => ({ file, expansions: [each] })));
    const reasons = singles.length > 0 ? verdicts(language, singles) : [];
    for (const [at, { file, expansions: [{ name, changes }] }] of singles.entries()) {
      if (!verbose || !reasons[at]) continue;
      const [{ range, text }] = changes;
      console.log(
        `${file.path}:${range.start.line + 1} .${name}: ${reasons[at]}\n${text.slice(0, 300)}`,
      );
    }
    const judged = batches.filter((_, at) => faults[at] !== undefined).flatMap(({ expansions }) =>
      expansions
    );
    rows.push([language, `${judged.length || "skipped"}`, `${reasons.filter(Boolean).length}`]);
  }
  printTable(rows);
}
