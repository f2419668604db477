/** Splits and joins real code, and has each result judged. */

import { createWorkspace } from "../denops/sprig/app/config.ts";
import { detachedCall } from "../denops/sprig/base/call.ts";
import type { Place } from "../denops/sprig/engine/place.ts";
import type { Workspace } from "../denops/sprig/engine/workspace.ts";
import { splitChain } from "../denops/sprig/splitjoin/split_chain.ts";
import { splitjoin } from "../denops/sprig/splitjoin/mod.ts";
import { toggleTag } from "../denops/sprig/splitjoin/tag.ts";
import { errorsIn } from "../denops/sprig/syntax/errors.ts";
import type { Language } from "../denops/sprig/syntax/language.ts";
import type { Node } from "../denops/sprig/syntax/runtime.ts";
import { Scope } from "../denops/sprig/syntax/scope.ts";
import { View } from "../denops/sprig/syntax/view.ts";
import { Document } from "../denops/sprig/text/document.ts";
import { type Edit, trimmed } from "../denops/sprig/text/edit.ts";
import { guessIndentation } from "../denops/sprig/text/indentation.ts";
import type { Position } from "../denops/sprig/text/position.ts";
import { parseArguments } from "./arguments.ts";
import { corpus, CORPUS_LANGUAGES, readLines } from "./corpus.ts";
import { percentile, printTable, seeded } from "./measure.ts";
import { judgesOf, shape } from "./splitjoin/judges.ts";

const PLACES_PER_FILE = 25;
const MAX_LINES = 3000;

const LIST_TYPE =
  /argument|parameters|parameter_list|array$|array_(?!access|type|declarator)|^list|object$|dict|hash|table|tuple|^set|literal_value|initializer|^flow_/;
const OPENER = /^[([{<]$/;

const ACTIONS = {
  split: (place: Place) => splitjoin(place, { mode: "split" }),
  join: (place: Place) => splitjoin(place, { mode: "join" }),
  recursive: (place: Place) => splitjoin(place, { mode: "split", recursive: true }),
  chain: splitChain,
  tag: toggleTag,
};

class Tally {
  lists = 0;
  offered = 0;
  edits = 0;
  faults = 0;
  readonly times: number[] = [];
  readonly judges = new Set<string>();
  readonly refusals = new Map<string, number>();
}

/** Told of each fault, and of each list that is not split. */
type Log = (line: number, text: string) => void;

export async function run(args: string[]): Promise<void> {
  const { languages, seed, files, verbose } = parseArguments(args, {
    languages: CORPUS_LANGUAGES,
    files: 40,
  });
  const workspace = createWorkspace((_, text) => console.error(text));
  const rows = [
    ["Language", "One-line lists", "Split offered", "Edits", "Faults", "Median ms", "Judges"],
  ];
  for (const filetype of languages) {
    const [tally, random] = [new Tally(), seeded(seed)];
    let left = files;
    for (const path of shuffled(await corpus(filetype), random)) {
      const lines = readLines(path);
      if (lines.length > MAX_LINES && filetype !== "sql") continue;
      const document = new Document(lines.slice(0, MAX_LINES), {
        filetype,
        ...guessIndentation(lines),
      });
      const log: Log = (line, text) => verbose && console.log(`${path}:${line + 1}: ${text}`);
      const { edits } = tally;
      await measure(workspace, document, random, tally, log);
      document.close();
      if (tally.edits > edits && --left === 0) break;
    }
    if (verbose) console.log(filetype, tally.refusals);
    const { lists, offered, edits, faults, times, judges } = tally;
    const share = lists ? `${(100 * offered / lists).toFixed(1)}%` : "";
    const median = percentile(times, 50)?.toFixed(1) ?? "";
    rows.push([filetype, lists, share, edits, faults, median, [...judges].join(", ")].map(String));
  }
  printTable(rows);
}

function shuffled<T>(values: T[], random: (bound: number) => number): T[] {
  return values.map((value) => ({ value, rank: random(2 ** 30) })).sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}

async function measure(
  workspace: Workspace,
  document: Document,
  random: (bound: number) => number,
  tally: Tally,
  log: Log,
): Promise<void> {
  const syntax = (await workspace.syntaxOf(document))!;
  const places = await Scope.run(async (scope) => placesIn(await syntax.whole(scope)));
  const some = (positions: Position[]) => shuffled(positions, random).slice(0, PLACES_PER_FILE);
  const edits = new Map<string, Edit>();
  const attempt = async (action: keyof typeof ACTIONS, position: Position) => {
    const started = performance.now();
    const result = await workspace.at(document, position, detachedCall(), async (place) => {
      const outcome = await ACTIONS[action](place);
      // Embedded code is judged where it is a file of its own.
      return place.document === document ? outcome : undefined;
    });
    if (result && "edit" in result) {
      tally.times.push(performance.now() - started);
      edits.set(JSON.stringify(trimmed(document, result.edit)), result.edit);
    } else if (result) {
      tally.refusals.set(result.refusal, (tally.refusals.get(result.refusal) ?? 0) + 1);
      if (/would (add|be read)/.test(result.refusal)) {
        log(position.line, `${action}: ${result.refusal}`);
      }
    }
    return result;
  };

  for (const position of some(places.lists)) {
    const result = await attempt("split", position);
    tally.lists++;
    const edit = result && "edit" in result ? result.edit : undefined;
    if (edit && /^(<[^\s>]+|.{1,4})\n/.test(edit.text.slice(edit.cursor))) tally.offered++;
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
    await attempt(at % 2 ? "split" : "recursive", position);
    await attempt("chain", position);
    await attempt("tag", position);
  }
  tally.edits += edits.size;
  judge(syntax.language, document, [...edits.values()], tally, log);
}

/** The starts of all nodes, of those that span a few lines, and the brackets of one-line lists. */
function placesIn(view: View): Record<"all" | "tall" | "lists", Position[]> {
  const places = { all: [] as Position[], tall: [] as Position[], lists: [] as Position[] };
  const pending = [view.root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = node.children as Node[];
    for (const child of children) if (child.childCount > 0) pending.push(child);
    if (node.hasError) continue;
    const rows = node.endPosition.row - node.startPosition.row;
    const open = children.findIndex((child) => !child.isNamed && OPENER.test(child.type));
    places.all.push(view.position(node.startIndex));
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

/** Edits on separate lines are judged together, and one by one only if that finds a fault. */
function judge(language: Language, document: Document, edits: Edit[], tally: Tally, log: Log) {
  const parsed = (lines: readonly string[]) => {
    const scope = new Scope();
    const view = View.of(language, lines, scope);
    const result = { errors: errorsIn(view).length, shape: shape(view) };
    scope.dispose();
    return result;
  };
  if (edits.length === 0) return;
  const before = parsed(document.lines);
  const judges = judgesOf(language.name, document.lines.join("\n"));
  for (const { name } of judges) tally.judges.add(name);
  // A chain in Python may gain parentheses, which only `ast` can judge.
  const isWrapped = ({ text, range }: Edit) =>
    language.name === "python" && text.split("(").length > document.slice(range).split("(").length;
  const faultOf = (batch: Edit[]) => {
    const copy = new Document(document.lines);
    for (const { range, text } of batch) copy.replace(range, text);
    const after = parsed(copy.lines);
    if (after.errors > before.errors) return "a new syntax error";
    const text = copy.lines.join("\n");
    const objector = judges.find((each) => !each.accepts(text));
    if (objector) return `${objector.name} objects`;
    if (!batch.some(isWrapped) && after.shape !== before.shape) return "another tree";
  };

  const batches: Edit[][] = [];
  for (const edit of edits.toSorted((a, b) => b.range.start.line - a.range.start.line)) {
    const batch = batches.find((each) =>
      isWrapped(each[0]) === isWrapped(edit) && each.at(-1)!.range.start.line > edit.range.end.line
    );
    if (batch) batch.push(edit);
    else batches.push([edit]);
  }
  for (const edit of batches.filter(faultOf).flat()) {
    const fault = faultOf([edit]);
    if (!fault) continue;
    tally.faults++;
    log(edit.range.start.line, `FAULT, ${fault}:\n${edit.text.slice(0, 400)}`);
  }
}
