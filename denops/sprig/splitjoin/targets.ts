/** Which nodes a split or join at the cursor may mean. */

import type { Node } from "../syntax/runtime.ts";
import type { Start } from "./climb.ts";
import { subjectsOf, typeOf } from "./code.ts";
import type { Settings } from "./options.ts";
import { type Selector, selects, type Subject } from "./selector.ts";

export interface Target {
  /** The node and its ancestors. */
  path: Node[];
  settings: Settings;
}

/** How far below a declaration its list is looked for. */
const MAX_DESCENT = 12;

/** The likeliest first: on the way up, each node's `target_nodes` and then the node itself. */
export function* targetsAt(start: Start): Generator<Target> {
  const { path, rules, view } = start;
  const seen = new Set<number>();
  for (const [at, subject] of subjectsOf(path).entries()) {
    const settings = rules.settingsOf(subject, view.text);
    if (!settings) continue;
    const own = path.slice(at);
    const found = [...below(start, own, subject, settings.target_nodes, MAX_DESCENT)];
    const isAhead = ({ path: [node] }: Target) => node.endIndex > start.offset;
    const ordered = [...found.filter(isAhead), ...found.filter((each) => !isAhead(each)).reverse()];
    for (const target of settings.preset ? [...ordered, { path: own, settings }] : ordered) {
      if (!seen.has(target.path[0].id)) yield target;
      seen.add(target.path[0].id);
    }
  }
}

/** The outermost lists under a node that are `wanted`, and have a part on the cursor's line. */
function* below(
  start: Start,
  path: Node[],
  parent: Subject,
  wanted: Selector[],
  depth: number,
): Generator<Target> {
  const { view, rules, offset } = start;
  if (wanted.length === 0 || depth === 0) return;
  const line = view.lineAt(offset);
  for (const child of path[0].namedChildren as Node[]) {
    // A brace may stand on the line after its header.
    const isNear = child.endIndex > line.startIndex && (child.startIndex < line.endIndex ||
      depth === MAX_DESCENT &&
        /^\s*\{$/.test(view.text.slice(line.endIndex, child.startIndex + 1)));
    if (!isNear || view.language.facts.strings.includes(child.type) && !isList(start, child)) {
      continue;
    }
    const subject = { type: typeOf(child), startIndex: child.startIndex, parent };
    const settings = rules.settingsOf(subject, view.text);
    const isWanted = settings?.preset &&
      wanted.some((selector) => selects(selector, subject, view.text, settings.preset));
    if (isWanted) yield { path: [child, ...path], settings };
    // Some nodes are a list only in one of their forms, and `a[0]` is hardly one.
    const isOpaque = settings?.preset && settings.min_items < 2 &&
      /[)\]}]/.test(child.lastChild?.type ?? "");
    if (isOpaque) continue;
    // A function under a declaration knows best which of its lists is meant.
    const own = settings?.target_nodes ?? [];
    const isParticular = own.some(({ types }) => types[0] !== "*");
    if (isParticular) yield* below(start, [child, ...path], subject, own, 1);
    yield* below(start, [child, ...path], subject, wanted, depth - 1);
  }
}

function isList({ rules, view }: Start, node: Node): boolean {
  return Boolean(rules.settingsOf({ type: node.type, startIndex: node.startIndex }, view.text));
}
