/** Runs a named node action on each node of a search, in a copy of their text. */

import { knownNames } from "../actions/offers.ts";
import { actionOptions, nameOf } from "../actions/options.ts";
import { runAction } from "../actions/run.ts";
import { show } from "../base/schema.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Change } from "../syntax/layout.ts";
import type { View } from "../syntax/view.ts";
import { Document } from "../text/document.ts";
import { type Replacement, replacementsOf, trimmed } from "../text/edit.ts";
import { advance, comparePositions, type Position, type Range } from "../text/position.ts";
import { type Found, originOf, type Search } from "./found.ts";
import { pace } from "./pace.ts";
import { type Literal, SearchError } from "./term.ts";

export function actionNames(workspace: Workspace): string[] {
  return knownNames(workspace).filter((name) =>
    !Object.hasOwn(actionOptions.of(workspace).sets, name)
  );
}

/** The action that a search names. Throws a `SearchError` if there is none. */
export function actionNamed({ value, at }: Literal, workspace: Workspace): string {
  const known = actionNames(workspace);
  if (known.includes(nameOf(value))) return nameOf(value);
  throw new SearchError(`${show(value)} is no action. There are: ${known.join(", ")}`, at);
}

/**
 * `nodes` are outermost first, and are taken from the last, so that an action sees what became of
 * the nodes inside its own. One that is refused is noted, and the others go on.
 */
export async function actOn(
  action: string,
  nodes: readonly Found[],
  view: View,
  search: Search,
): Promise<{ changes: Change[]; count: number }> {
  const { input, region: { document: original } } = originOf(nodes[0]);
  const document = new Document(original.lines, original.options);
  let sources = original.lines.map((_, line): Source => ({ first: line, last: line }));
  let pending = nodes.map((node) => ({
    line: node.range.start.line + 1,
    range: originOf(node).range,
  }));
  const refusals: string[] = [];
  let count = 0;
  try {
    for (let next; (next = pending.pop());) {
      await pace(search);
      const { line, range } = next;
      const outcome = await attempt(action, document, range, search);
      if (typeof outcome === "string") {
        refusals.unshift(`${input.path}:${line}: ${action} is refused: ${outcome}`);
        continue;
      }
      count += Number(outcome.length > 0);
      for (const change of outcome) {
        document.replace(change.range, change.text);
        sources = record(sources, change);
        pending = pending.flatMap((each) => {
          const moved = following(each.range, change, holds(each.range, next.range));
          return moved ? { line: each.line, range: moved } : [];
        });
      }
    }
    for (const refusal of refusals) search.note(refusal, true);
    return { changes: changesOf(view, original, document, sources), count };
  } finally {
    document.close();
  }
}

/** What the action changes, last in the text first, or why it is refused. */
async function attempt(
  action: string,
  document: Document,
  range: Range,
  { workspace, call }: Search,
): Promise<Replacement[] | string> {
  return await workspace.at(document, range.start, call, async (place) => {
    const outcome = await runAction(place, action, range);
    if (outcome && "refusal" in outcome) return outcome.refusal;
    const edit = outcome && place.toHost(outcome.edit);
    return (edit ? replacementsOf(edit) : [])
      .filter((change) => change.text !== document.slice(change.range))
      .map((change) => trimmed(document, change));
  }) ?? [];
}

function holds(outer: Range, inner: Range): boolean {
  return comparePositions(outer.start, inner.start) <= 0 &&
    comparePositions(inner.end, outer.end) <= 0;
}

/**
 * Where a node is after a change, or nothing if the change rewrote it too, as `cycle_case` does
 * with a label's other uses. A node around the one that was acted on (`isAround`) is kept.
 */
function following(
  node: Range,
  { range, text }: Replacement,
  isAround: boolean,
): Range | undefined {
  const end = advance(range.start, text);
  const shifted = ({ line, character }: Position): Position =>
    line === range.end.line
      ? { line: end.line, character: end.character + character - range.end.character }
      : { line: line + end.line - range.end.line, character };
  if (isAround && holds(node, range)) return { start: node.start, end: shifted(node.end) };
  if (comparePositions(node.end, range.start) <= 0) return node;
  if (comparePositions(range.end, node.start) > 0) return undefined;
  return { start: shifted(node.start), end: shifted(node.end) };
}

/** The lines of the original that a run of the copy's lines stands for. The run shares one. */
interface Source {
  first: number;
  last: number;
}

function record(sources: Source[], { range, text }: Replacement): Source[] {
  const [head, tail] = [sources[range.start.line], sources[range.end.line]];
  const [from, to] = [sources.indexOf(head), sources.lastIndexOf(tail) + 1];
  const growth = advance(range.start, text).line - range.end.line;
  const run = Array(to - from + growth).fill({ first: head.first, last: tail.last });
  return sources.slice(0, from).concat(run, sources.slice(to));
}

/** One change for each run, whether or not it differs. */
function changesOf(view: View, before: Document, after: Document, sources: Source[]): Change[] {
  return [...Map.groupBy(after.lines, (_, line) => sources[line])].map((
    [{ first, last }, lines],
  ) => ({
    startIndex: view.offset({ line: first, character: 0 }),
    endIndex: view.offset({ line: last, character: before.line(last).length }),
    text: lines.join("\n"),
  }));
}
