/** Splits and joins real code, and has each result judged. */

import { join } from "node:path";
import { runAction } from "../denops/sprig/actions/run.ts";
import { createWorkspace } from "../denops/sprig/app/config.ts";
import { detachedCall } from "../denops/sprig/base/call.ts";
import type { Workspace } from "../denops/sprig/engine/workspace.ts";
import { splitjoinData } from "../denops/sprig/splitjoin/rules.ts";
import { parseSelector } from "../denops/sprig/splitjoin/selector.ts";
import { errorsIn } from "../denops/sprig/syntax/errors.ts";
import type { Language } from "../denops/sprig/syntax/language.ts";
import type { Node } from "../denops/sprig/syntax/runtime.ts";
import { Scope } from "../denops/sprig/syntax/scope.ts";
import { View } from "../denops/sprig/syntax/view.ts";
import { Document } from "../denops/sprig/text/document.ts";
import { type Edit, trimmed } from "../denops/sprig/text/edit.ts";
import { guessIndentation } from "../denops/sprig/text/indentation.ts";
import type { Position } from "../denops/sprig/text/position.ts";
import { walk } from "../scripts/shell.ts";
import { parseArguments } from "./arguments.ts";
import { corpus, CORPUS_LANGUAGES, readLines } from "./corpus.ts";
import { judge, type Trial } from "./judges.ts";
import { percentile, printTable, seeded, share } from "./measure.ts";
import { shape } from "./splitjoin/shape.ts";

const PLACES_PER_FILE = 25;
const MAX_LINES = 3000;

const LIST_TYPE =
  /argument|parameters|parameter_list|array$|array_(?!access|type|declarator|element|deref)|^list|object$|dict|hash(?!_element|_deref)|table|tuple|^set|literal_value|initializer|^flow_/;
const OPENER = /^[([{<]$/;

/** A list that was split, from its bracket on. In Haskell, the first item stays on that line. */
const OPENED = /^(<[^\s>]+|.{1,4})\n|^. .*\n\s*[,|)\]}]/;

/** Edits on separate lines of one file. They are judged together, and alone only if that finds a fault. */
interface Batch {
  path: string;
  lines: readonly string[];
  edits: Edit[];
  /** Only a compiler can judge the last two. */
  changes: "layout" | "parentheses" | "form";
}

class Tally {
  lists = 0;
  offered = 0;
  edits = 0;
  reshapes = 0;
  readonly times: number[] = [];
  readonly batches: Batch[] = [];
  readonly refusals = new Map<string, number>();
}

/** Told of each list that is not split. */
type Log = (line: number, text: string) => void;

export async function run(args: string[]): Promise<void> {
  const { languages, seed, files, verbose, in: folder } = parseArguments(args, {
    languages: CORPUS_LANGUAGES,
    files: 40,
  });
  const workspace = createWorkspace((_, text) => console.error(text));
  const reshaping = createWorkspace((_, text) => console.error(text));
  reshaping.languages = workspace.languages;
  await reshaping.configure({ splitjoin: { reshape: true } });
  const rows = [
    [
      "Language",
      "One-line lists",
      "Split offered",
      "Edits",
      "Reshapes",
      "Judged outside",
      "Faults",
      "Median ms",
      "Judges",
    ],
  ];
  for (const filetype of languages) {
    const [tally, random] = [new Tally(), seeded(seed)];
    let left = files;
    const paths = folder
      ? [...walk(join(folder, filetype))].filter(({ isFile }) => isFile).map(({ path }) => path)
      : await corpus(filetype);
    for (const path of shuffled(paths, random)) {
      const lines = readLines(path);
      if (lines.length > MAX_LINES && filetype !== "sql") continue;
      const document = new Document(lines.slice(0, MAX_LINES), {
        filetype,
        ...guessIndentation(lines),
      });
      const log: Log = (line, text) => verbose && console.log(`${path}:${line + 1}: ${text}`);
      const { edits } = tally;
      await measure([workspace, reshaping], document, path, random, tally, log);
      document.close();
      if (tally.edits > edits && --left === 0) break;
    }
    if (verbose) console.log(filetype, tally.refusals);
    const language = (await workspace.languages.forFiletype(filetype))!;
    const first = faultsOf(language, tally.batches);
    const suspects = tally.batches.filter((_, at) => first.faults[at])
      .flatMap((batch) => batch.edits.map((edit) => ({ ...batch, edits: [edit] })));
    const faults = faultsOf(language, suspects).faults.filter((fault, at) => {
      const { path, edits: [{ range, text }] } = suspects[at];
      if (fault) console.error(`${path}:${range.start.line + 1}: ${fault}:\n${text.slice(0, 400)}`);
      return fault;
    }).length;
    const judged = tally.batches.filter((_, at) => first.faults[at] !== undefined)
      .flatMap(({ edits }) => edits).length;
    const { lists, offered, edits, reshapes, times } = tally;
    const percent = share(offered, lists);
    const median = percentile(times, 50)?.toFixed(1) ?? "";
    rows.push(
      [filetype, lists, percent, edits, reshapes, judged, faults, median, first.summary].map(
        String,
      ),
    );
  }
  printTable(rows);
}

function shuffled<T>(values: T[], random: (bound: number) => number): T[] {
  return values.map((value) => ({ value, rank: random(2 ** 30) })).sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}

async function measure(
  [workspace, reshaping]: Workspace[],
  document: Document,
  path: string,
  random: (bound: number) => number,
  tally: Tally,
  log: Log,
): Promise<void> {
  const syntax = (await workspace.syntaxOf(document))!;
  const places = await Scope.run(async (scope) => placesIn(await syntax.whole(scope)));
  const some = (positions: Position[]) => shuffled(positions, random).slice(0, PLACES_PER_FILE);
  const edits = new Map<string, Edit & { reshapes: boolean }>();
  const attempt = async (action: string, position: Position, reshapes = false) => {
    const started = performance.now();
    const result = await (reshapes ? reshaping : workspace).at(
      document,
      position,
      detachedCall(),
      async (place) => {
        const outcome = await runAction(place, action);
        // Embedded code is judged where it is a file of its own.
        return place.document === document ? outcome : undefined;
      },
    );
    if (result && "edit" in result) {
      tally.times.push(performance.now() - started);
      const key = JSON.stringify(trimmed(document, result.edit));
      if (!edits.has(key)) edits.set(key, { ...result.edit, reshapes });
    } else if (result) {
      tally.refusals.set(result.refusal, (tally.refusals.get(result.refusal) ?? 0) + 1);
      if (/would (add|be read)|failed/.test(result.refusal)) {
        log(position.line, `${action}: ${result.refusal}`);
      }
    }
    return result;
  };

  for (const position of some(places.lists)) {
    const result = await attempt("split", position);
    tally.lists++;
    const edit = result && "edit" in result ? result.edit : undefined;
    if (edit && OPENED.test(edit.text.slice(edit.cursor))) tally.offered++;
    else {
      const rest = document.line(position.line).slice(position.character);
      log(
        position.line,
        `${result && "refusal" in result ? result.refusal : "not split"}: ${rest}`,
      );
    }
  }
  for (const position of some(places.tall)) await attempt("join", position);
  for (const [at, position] of some(places.all).entries()) {
    await attempt(at % 2 ? "toggle" : "split_recursive", position);
    await attempt("split_chain", position);
    await attempt("toggle_tag", position);
  }
  for (const position of some(places.forms)) {
    await attempt("toggle", position);
    await attempt("toggle", position, true);
  }
  tally.reshapes += edits.values().filter(({ reshapes }) => reshapes).toArray().length;
  tally.edits += edits.size;
  tally.batches.push(...batched(path, document, [...edits.values()]));
}

/**
 * The start and the first token of every node, the nodes that span a few lines, the brackets of
 * one-line lists, and the nodes that may have another form.
 */
type Places = Record<"all" | "tall" | "lists" | "forms", Position[]>;

function placesIn(view: View): Places {
  const places: Places = { all: [], tall: [], lists: [], forms: [] };
  const forms = Object.entries(splitjoinData(view.language).nodes)
    .filter(([, settings]) => settings && (settings.split_with || settings.join_with))
    .map(([key]) => parseSelector(key)!.types[0]);
  const pending = [view.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = node.children as Node[];
    for (const child of children) if (child.childCount > 0) pending.push(child);
    if (node.hasError) continue;
    const rows = node.endPosition.row - node.startPosition.row;
    const open = children.findIndex((child) =>
      OPENER.test(child.type) || /^(tuple|object)_start$/.test(child.type)
    );
    const token = children.find((child) => !child.isNamed) ?? node;
    places.all.push(view.position(node.startIndex), view.position(token.startIndex));
    if (forms.includes(node.type) && rows < 10) places.forms.push(view.position(token.startIndex));
    const bracket = view.position((children[open] ?? node).startIndex);
    if (rows > 0 && rows < 10) places.tall.push(bracket);
    const inside = open < 0 ? [] : children.slice(open + 1, -1);
    const isTag = children[open]?.type === "<";
    const isList = inside.some(({ type }) => type === "," || isTag && type.endsWith("attribute")) ||
      LIST_TYPE.test(node.type);
    if (rows === 0 && inside.length > 0 && isList) places.lists.push(bracket);
  }
  return places;
}

function batched(
  path: string,
  document: Document,
  edits: (Edit & { reshapes: boolean })[],
): Batch[] {
  const batches: Batch[] = [];
  for (const edit of edits.toSorted((a, b) => b.range.start.line - a.range.start.line)) {
    const isWrapped = edit.text.split("(").length !== document.slice(edit.range).split("(").length;
    const changes = edit.reshapes ? "form" : isWrapped ? "parentheses" : "layout";
    const batch = batches.find((each) =>
      each.changes === changes && each.edits.at(-1)!.range.start.line > edit.range.end.line
    );
    if (batch) batch.edits.push(edit);
    else batches.push({ path, lines: document.lines, edits: [edit], changes });
  }
  return batches;
}

/**
 * By the outside judges, and by a parse of the whole file. Where the grammar is known to reject
 * sound code, an outside judge that accepts the edit overrules it.
 */
function faultsOf(language: Language, batches: Batch[]) {
  const { misread_ends, unparsed } = splitjoinData(language);
  const isMisread = (node: Node) => misread_ends.some(({ types }) => types[0] === node.type);
  const parsed = (text: string) => {
    const scope = new Scope();
    const view = View.of(language, text.split("\n"), scope);
    const errors = errorsIn(view);
    const misread = errors.filter(isMisread).length;
    const result = { errors: errors.length, misread, shape: shape(view) };
    scope.dispose();
    return result;
  };
  const trials = batches.map(({ path, lines, edits, changes }): Trial => {
    const copy = new Document(lines);
    for (const { range, text } of edits) copy.replace(range, text);
    return {
      path,
      before: lines.join("\n"),
      after: copy.lines.join("\n"),
      changes: changes === "form" ? "wording" : "layout",
    };
  });
  const { faults, summary } = judge(language.name, trials);
  const originals = new Map(
    new Set(trials.map(({ before }) => before)).values().map((text) => [text, parsed(text)]),
  );
  for (const [at, trial] of trials.entries()) {
    const [before, after] = [originals.get(trial.before)!, parsed(trial.after)];
    const isKnownGap = after.misread > before.misread || unparsed.node && after.errors > 0;
    if (isKnownGap && faults[at] === "") continue;
    if (after.errors > before.errors) faults[at] ||= "a new syntax error";
    if (batches[at].changes === "layout" && after.shape !== before.shape) {
      faults[at] ||= "another tree";
    }
  }
  return { faults, summary };
}
