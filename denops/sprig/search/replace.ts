/** The sinks that change text. A text gets all of its replacements, or none. */

import { addsError } from "../rewrite/check.ts";
import { Refusal, refuse } from "../rewrite/refusal.ts";
import { errorsIn } from "../syntax/errors.ts";
import { type Change, changedText } from "../syntax/layout.ts";
import { covers } from "../syntax/nodes.ts";
import type { View } from "../syntax/view.ts";
import { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import { comparePositions } from "../text/position.ts";
import { actOn } from "./by_action.ts";
import { outerFirst } from "./find.ts";
import { byInput, type Found, type Input, originOf, type Search, type Value } from "./found.ts";
import { reviewed } from "./review.ts";
import { guarded } from "./run.ts";
import { nodesFor, type Sink } from "./sinks.ts";
import { fill } from "./template.ts";
import { SearchError } from "./term.ts";
import { withTree } from "./trees.ts";

export type RewritingSink = Extract<Sink, { name: "replace" | "rewrite" | "action" }>;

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
  return sink?.name === "replace" || sink?.name === "rewrite" || sink?.name === "action";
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
  const regions = Map.groupBy(nodes, (node) => originOf(node).region);
  const made: Replacement[][] = [];
  let count = 0;
  for (const [region, own] of regions) {
    const result = await rewriteRegion(sink, own, search);
    made.push(result.replacements.map((each) => region.toHost(each)));
    count += result.count;
  }
  const replacements = made.flat().sort((a, b) => comparePositions(a.range.start, b.range.start));
  let [text, from] = ["", { line: 0, character: 0 }];
  for (const { range, text: written } of replacements) {
    if (comparePositions(range.start, from) < 0) {
      refuse(
        `line ${range.start.line + 1} would be replaced both as embedded code and as its host`,
      );
    }
    [text, from] = [text + document.slice({ start: from, end: range.start }) + written, range.end];
  }
  text += document.slice({
    start: from,
    end: document.clamp({ line: document.lines.length - 1, character: Infinity }),
  });
  if ([...regions.keys()].some((region) => region.document !== document)) {
    const { languages } = search.workspace;
    const host = await languages.load(languages.store.forFiletype(input.filetype)!);
    const isBroken = await withTree(
      search,
      host,
      document,
      (before) =>
        withTree(search, host, new Document(text.split("\n")), (after) => addsError(before, after)),
    );
    if (isBroken) refuse("a replacement would break the text that the code is embedded in");
  }
  return { input, document, replacements, text, count };
}

/** The replacements are in the region's own document. */
async function rewriteRegion(sink: RewritingSink, nodes: Found[], search: Search) {
  const { document, toHostPosition } = originOf(nodes[0]).region;
  const targets = targetsOf(sink, nodes);
  const language = await search.workspace.languages.load(nodes[0].language);
  return await withTree(search, language, document, async (view) => {
    const withChanges = <T>(changes: Change[], work: (after: View) => T | Promise<T>) => {
      const lines = changedText(view.text.slice(0, -1), changes).split("\n");
      return withTree(search, language, new Document(lines), work);
    };
    const differs = (change: Change) => change.text !== view.slice(change);
    const check = (after: View) => {
      if (!addsError(view, after)) return;
      const { line } = toHostPosition(view.position(culprit(after, changes).startIndex));
      refuse(`the replacement in line ${line + 1} would add a syntax error`);
    };
    let changes: Change[];
    let count = targets.length;
    if (sink.name === "action") {
      ({ changes, count } = await actOn(sink.action, targets, view, search));
      changes = changes.filter(differs);
    } else {
      const filled = fill(sink.template, targets, view, document).filter(({ rewrite }) =>
        differs(rewrite)
      );
      changes = filled.map(({ rewrite }) => rewrite);
      changes = await withChanges(changes, (together) => {
        if (sink.name === "replace") check(together);
        return reviewed(sink.name, filled, view, together, search);
      });
      const starts = new Set(changes.map(({ startIndex }) => startIndex));
      const refused = filled.filter(({ rewrite }) => !starts.has(rewrite.startIndex));
      count -= targets.filter((each) =>
        refused.some(({ rewrite }) => covers(rewrite, originOf(each)))
      ).length;
    }
    if (sink.name !== "replace" && changes.length > 0) await withChanges(changes, check);
    const replacements = changes.map((change) => ({
      range: view.range(change),
      text: change.text,
    }));
    return { replacements, count };
  });
}

/**
 * The nodes to replace. Of each match, that is the capture that holds the others, or else each node
 * of a repeated capture, as in `(comment)+ @c`. Two names side by side are an error, since the
 * template does not say what becomes of the text between them.
 */
function targetsOf(sink: Sink, nodes: readonly Found[]): Found[] {
  const listed = new Set(nodes);
  const targets = new Set<Found>();
  for (const match of new Set(nodes.flatMap((node) => originOf(node).matches))) {
    const own = match.filter((node) => listed.has(node)).sort(outerFirst);
    const outside = own.filter((node) => originOf(node).endIndex > originOf(own[0]).endIndex);
    const other = outside.find(({ capture }) => capture !== own[0].capture);
    if (other && sink.name !== "action") {
      throw new SearchError(
        `which is to be replaced, @${own[0].capture} or @${other.capture}? Capture the node ` +
          `around them too, or choose one with a step, as in | @${other.capture} | ${sink.name}(…)`,
        sink.at,
      );
    }
    for (const node of [own[0], ...outside]) targets.add(node);
  }
  return [...targets].sort(outerFirst).filter((node, index, all) =>
    index === 0 || outerFirst(all[index - 1], node) !== 0
  );
}

/** The first change that an error of `after` touches. */
function culprit(after: View, changes: readonly Change[]): Change {
  const errors = errorsIn(after);
  let shift = 0;
  return changes.find(({ startIndex, endIndex, text }) => {
    const [start, end] = [startIndex + shift, startIndex + shift + text.length];
    shift += text.length - (endIndex - startIndex);
    return errors.some((error) => error.startIndex <= end && error.endIndex >= start);
  }) ?? changes[0];
}
