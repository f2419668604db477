/** Runs a query over one text. */

import type { Match, Query, Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";
import { toByteColumn } from "../text/columns.ts";
import type { Document } from "../text/document.ts";
import { comparePositions, type Position } from "../text/position.ts";
import { type Found, type Input, originOf, type Region, type Search, withOrigin } from "./found.ts";
import { pace, sharesThread } from "./pace.ts";
import { isPrivate } from "./patterns.ts";

/** How many characters are searched between two pauses. */
const STRETCH = 8000;

/** The matches, a stretch at a time where the thread is shared. */
async function* matchesIn(view: View, query: Query, search: Search): AsyncGenerator<Match[]> {
  if (!sharesThread(search) || view.text.length <= STRETCH) return yield query.matches(view.root);
  const seen = new Set<string>();
  for (let start = 0, size = STRETCH; start < view.text.length;) {
    const within = { startIndex: start, endIndex: start += size };
    const matches = query.matches(view.root, { within });
    const fresh = matches.filter(({ pattern, captures }) => {
      const key = `${pattern} ${captures.map(({ name, node }) => name + node.id)}`;
      return !seen.has(key) && seen.add(key);
    });
    // A pattern whose root spans many stretches is matched in full for each of them.
    if (matches.length > 2 * fresh.length + 20) size *= 2;
    yield fresh;
    await pace(search);
  }
}

/** Counts on from the last position, so that a minified line is not read once for each node. */
function columnCounter(document: Document): (position: Position) => number {
  let last = { line: -1, character: 0, column: 0 };
  return ({ line, character }) => {
    if (line !== last.line) last = { line, character: 0, column: 0 };
    const [from, to] = [last.character, character].sort((a, b) => a - b);
    const bytes = toByteColumn(document.line(line).slice(from, to), Infinity);
    last = { line, character, column: last.column + (to === character ? bytes : -bytes) };
    return last.column;
  };
}

/** Each captured node once for each of its names, in the order of the text and outermost first. */
export async function find(
  search: Search,
  input: Input,
  document: Document,
  region: Region,
  view: View,
  query: Query,
): Promise<Found[]> {
  const known = new Map<string, Found>();
  const [startColumn, endColumn] = [columnCounter(document), columnCounter(document)];
  const { path, buffer } = input;
  // The line break that ends a view is not the document's.
  const limit = view.text.length - 1;

  for await (const matches of matchesIn(view, query, search)) {
    for (const match of matches) {
      const captures: Record<string, string> = {};
      const nodes = match.captures.map(({ name, node }) => {
        let found = known.get(`${node.id} ${name}`);
        if (!found) {
          const [startIndex, endIndex] = [node.startIndex, node.endIndex].map((index) =>
            Math.min(index, limit)
          );
          const text = view.text.slice(startIndex, endIndex);
          const own = view.range({ startIndex, endIndex });
          const range = {
            start: region.toHostPosition(own.start),
            end: region.toHostPosition(own.end),
          };
          const columns: [number, number] = [startColumn(range.start), endColumn(range.end)];
          found = withOrigin({
            path,
            ...buffer === undefined ? {} : { buffer },
            language: view.language.name,
            capture: name,
            type: node.type,
            text,
            range,
            captures,
          }, { input, document, region, range: own, startIndex, endIndex, columns, matches: [] });
          known.set(`${node.id} ${name}`, found);
        }
        return found;
      });
      for (const [name, named] of Map.groupBy(nodes, (node) => node.capture)) {
        captures[name] = view.slice(spanOf(named));
      }
      for (const node of nodes) originOf(node).matches.push(nodes);
    }
  }
  return [...known.values()].filter(({ capture }) => !isPrivate(capture)).sort(outerFirst);
}

/** From the first of these nodes to the last. */
export function spanOf(nodes: readonly Found[]): Span {
  return { startIndex: originOf(nodes[0]).startIndex, endIndex: originOf(nodes.at(-1)!).endIndex };
}

export function outerFirst(a: Found, b: Found): number {
  return comparePositions(a.range.start, b.range.start) ||
    comparePositions(b.range.end, a.range.end);
}
