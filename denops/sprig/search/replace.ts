/** The sinks that change text. A text gets all of its replacements, or none. */

import { addsError } from "../rewrite/check.ts";
import { errorsIn } from "../syntax/errors.ts";
import { type Change, changedText } from "../syntax/layout.ts";
import type { View } from "../syntax/view.ts";
import { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import { actOn } from "./by_action.ts";
import { outerFirst } from "./find.ts";
import { byInput, type Found, type Input, originOf, type Search, type Value } from "./found.ts";
import { guarded } from "./run.ts";
import { nodesFor, type Sink } from "./sinks.ts";
import { fill, Refusal } from "./template.ts";
import { SearchError } from "./term.ts";
import { withTree } from "./trees.ts";

export type RewritingSink = Extract<Sink, { name: "replace" | "action" }>;

export interface Rewrite {
  input: Input;
  /** The text as it was searched. */
  document: Document;
  /** In order, and apart from each other. */
  replacements: Replacement[];
  /** The text afterwards. */
  text: string;
  /** How many nodes it stands for. */
  count: number;
}

export function rewrites(sink: Sink | undefined): sink is RewritingSink {
  return sink?.name === "replace" || sink?.name === "action";
}

/** The checked changes to each text. One that is refused is left out, with a note. */
export async function rewrite(
  sink: RewritingSink,
  value: Value,
  search: Search,
): Promise<Rewrite[]> {
  const results: Rewrite[] = [];
  for (const nodes of byInput(nodesFor(sink, value))) {
    const { input } = originOf(nodes[0]);
    try {
      const result = await guarded(search, input, () => rewriteOne(sink, nodes, search));
      if (result?.replacements.length) results.push(result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      search.note(`${input.path} is left as it was, because ${error.message}.`, true);
    }
  }
  return results;
}

async function rewriteOne(sink: RewritingSink, nodes: Found[], search: Search): Promise<Rewrite> {
  const { input, document } = originOf(nodes[0]);
  const targets = targetsOf(sink, nodes);
  const language = await search.workspace.languages.load(nodes[0].language);
  return withTree(search, language, document, async (view) => {
    const made = sink.name === "replace"
      ? { changes: fill(sink.template, targets, view, document), count: targets.length }
      : await actOn(sink.action, targets, view, search);
    const changes = made.changes.filter((change) => change.text !== view.slice(change));
    const text = changedText(view.text.slice(0, -1), changes);
    if (changes.length > 0) {
      const after = new Document(text.split("\n"));
      await withTree(search, language, after, (result) => check(view, result, changes));
    }
    const replacements = changes.map((change) => ({
      range: view.range(change),
      text: change.text,
    }));
    return { input, document, replacements, text, count: made.count };
  });
}

/**
 * What is replaced for a match is the capture that holds its others, or else each of a run with one
 * name. With anything else, the text between the captures would be anyone's guess.
 */
function targetsOf(sink: Sink, nodes: readonly Found[]): Found[] {
  const listed = new Set(nodes);
  const targets = new Set<Found>();
  for (const match of new Set(nodes.flatMap((node) => originOf(node).matches))) {
    const own = match.filter((node) => listed.has(node)).sort(outerFirst);
    const outside = own.filter((node) => originOf(node).endIndex > originOf(own[0]).endIndex);
    const other = outside.find(({ capture }) => capture !== own[0].capture);
    if (other && sink.name === "replace") {
      throw new SearchError(
        `which is to be replaced, @${own[0].capture} or @${other.capture}? Capture the node ` +
          `around them too, or choose one with a step, as in | @${other.capture} | replace(…)`,
        sink.at,
      );
    }
    for (const node of [own[0], ...outside]) targets.add(node);
  }
  return [...targets].sort(outerFirst).filter((node, index, all) =>
    index === 0 || outerFirst(all[index - 1], node) !== 0
  );
}

/** Most real files have errors already, so it is their weight that must not grow. */
function check(before: View, after: View, changes: readonly Change[]): void {
  if (!addsError(before, after)) return;
  const errors = errorsIn(after);
  let shift = 0;
  const culprit = changes.find(({ startIndex, endIndex, text }) => {
    const [start, end] = [startIndex + shift, startIndex + shift + text.length];
    shift += text.length - (endIndex - startIndex);
    return errors.some((error) => error.startIndex <= end && error.endIndex >= start);
  }) ?? changes[0];
  const line = before.position(culprit.startIndex).line + 1;
  throw new Refusal(`the replacement in line ${line} would add a syntax error`);
}
