/** Finds the actions at a cursor, by climbing from it, and runs them. */

import { Habits } from "../analysis/habits.ts";
import { rolesIn } from "../analysis/roles.ts";
import { isAbort } from "../base/call.ts";
import { messageOf } from "../base/report.ts";
import type { Place } from "../engine/place.ts";
import { ancestorsOf } from "../rewrite/ancestors.ts";
import { Refusal } from "../rewrite/refusal.ts";
import { settle, toEdit } from "../rewrite/settle.ts";
import { codeOf, covers } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import { isFatal, type Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { comparePositions, type Range } from "../text/position.ts";
import { allActions, type Binding, bindingsIn, customActions, unboundActions } from "./bindings.ts";
import { actionData } from "./data.ts";
import { invalidity } from "./marks.ts";
import { isOn } from "./matching.ts";
import { actionOptions } from "./options.ts";
import { BUILT_IN } from "./registry.ts";
import { ruleAction } from "./rule_action.ts";
import { selectionAt } from "./selection.ts";
import type { Action, NodeAction, Outcome, Site } from "./types.ts";

/** What came of one action, at the innermost node where it had anything to say. */
export interface Finding {
  action: Action;
  /** What to show for it. */
  title: string;
  /** Whose document the edit and the node are of. */
  place: Place;
  outcome: Outcome;
  /** Absent for an action that finds its own node. */
  node?: { type: string; range: Range; ask?: boolean };
}

export interface Search {
  /** By default, all that are listed. */
  wants?(action: Action): boolean;
  /** Whether the user named the actions, and so will wait for them on a node of any length. */
  isNamed?: boolean;
  /** Only the node with exactly this range. */
  span?: Range;
  /** What is selected in the buffer, from the place on. The nodes around all of it are tried. */
  selection?: Range;
  /** The cursor stands between characters, so the token that ends there counts too. */
  between?: boolean;
}

type Attempt = () => Promise<Outcome | undefined>;

/** A list leaves out the built-in actions that would have to read a node of more lines. */
const MAX_LISTED_LINES = 300;
const MAX_WORD = 100;

/** From code that is embedded within a line, such as an attribute's, the climb goes on outside. */
export async function findActions(place: Place, search: Search = {}): Promise<Finding[]> {
  const findings = await findWithin(place, search);
  if (!place.outer || place.document.lines.length > 1) return findings;
  const { wants = isListed } = search;
  const isOpen = (action: Action) =>
    wants(action) && !findings.some((finding) => finding.action.name === action.name);
  return [
    ...findings,
    ...await findActions(place.outer, { ...search, wants: isOpen }),
  ];
}

const isListed = (action: Action) => !action.unlisted;

/** Innermost node first, and then the actions that find their own. */
async function findWithin(place: Place, search: Search): Promise<Finding[]> {
  const { tree, scope } = place;
  if (!tree) return [];
  const { span, wants = isListed } = search;
  const selection = search.selection && selectionAt(place, search.selection);
  if (search.selection && !selection) return [];
  const findings = new Map<string, Finding>();
  const tried = new Set<Action>();
  const { disabled } = actionOptions.of(place);
  const isAtCursor = !search.isNamed && !span && !selection;
  const isOpen = (action: Action) =>
    wants(action) && !findings.has(action.name) && !disabled.includes(action.name) &&
    !(isAtCursor && "on" in action && action.on?.join() === "selection");
  const note = async (action: Action, run: Attempt, node?: Finding["node"]) => {
    tried.add(action);
    const outcome = await guarded(place, action, run, search.isNamed);
    if (!outcome) return;
    const title = "edit" in outcome && outcome.title || action.title;
    findings.set(action.name, { action, title, place, outcome, node });
  };

  // An action that finds its own node needs no bindings, whose query is slow to compile.
  if (
    [...allActions(place), ...customActions(place)].some((each) =>
      "propose" in each && isOpen(each)
    )
  ) {
    const lines = span ?? selection;
    const view = lines
      ? await tree.syntax.window(scope, lines.start.line, lines.end.line)
      : tree.view;
    const { within, nodes } = lines
      ? nodesOf(view, lines, Boolean(span))
      : nodesAt(place, view, search.between);
    const bindingOf = bindingsIn(place, view, within, isOpen);
    const unbound = unboundActions(place);
    for (const node of nodes) {
      const binding = bindingOf(node);
      for (const action of [...binding.actions, ...node.isNamed ? unbound : []]) {
        if (!isOpen(action)) continue;
        const parts = binding.parts?.get(action);
        const on = !search.isNamed && !span && "on" in action && action.on;
        const isSelected = on && selection &&
          (on.includes("selection") || covers(spanOf(view, selection), codeOf(node)));
        const isWord = on && on.includes("word") && node.endIndex - node.startIndex < MAX_WORD &&
          /^[$@]?[\p{L}\p{N}_$]+$/u.test(view.slice(node));
        if (on && parts && !isSelected && !isWord && !isOn(on, node, parts, within.startIndex)) {
          continue;
        }
        const range = view.range(node);
        const isLong = range.end.line - range.start.line > MAX_LISTED_LINES;
        if (isLong && !search.isNamed && "propose" in action && !action.reads) continue;
        const run = () =>
          "run" in action
            ? action.run(place)
            : attempt(action, place, view, node, binding, { ...search, selection });
        await note(action, run, { type: node.type, range, ask: binding.ask });
      }
    }
  }
  for (const action of BUILT_IN) {
    if (!("run" in action) || tried.has(action) || !isOpen(action)) continue;
    await note(action, async () => {
      const outcome = await action.run(place);
      return span && outcome && "edit" in outcome && !isNear(outcome.edit.range, span)
        ? undefined
        : outcome;
    });
  }
  return [...findings.values()];
}

/**
 * One action by its name, at the cursor or on the node whose range is `span`. Nothing comes back
 * if it has no business there.
 */
export async function runAction(
  place: Place,
  name: string,
  span?: Range,
): Promise<Outcome | undefined> {
  const wants = (action: Action) => action.name === name;
  const [finding] = await findWithin(place, { wants, span, isNamed: true });
  return finding?.outcome;
}

/** Whether an edit keeps to the node, and is not one of a list around it. */
function isNear(edited: Range, span: Range): boolean {
  return comparePositions(span.start, edited.start) <= 0 &&
    comparePositions(edited.end, span.end) <= 0;
}

function spanOf(view: View, { start, end }: Range): Span {
  return { startIndex: view.offset(start), endIndex: view.offset(end) };
}

/** The nodes that have exactly this range, or else all that are around it. */
function nodesOf(view: View, range: Range, isExact = true): { within: Span; nodes: Node[] } {
  const { startIndex, endIndex } = spanOf(view, range);
  const nodes = view.path(startIndex, endIndex)
    .filter((node) => !isExact || node.startIndex === startIndex && node.endIndex === endIndex);
  return { within: { startIndex, endIndex: startIndex }, nodes };
}

/** In the indentation, the cursor stands for the line's first token. */
function nodesAt(place: Place, view: View, between = false): { within: Span; nodes: Node[] } {
  const cursor = view.offset(place.position);
  const line = view.lineAt(cursor);
  const offset = Math.max(cursor, line.startIndex + view.slice(line).search(/\S/));
  const looksBack = (between || offset === line.endIndex) && /\S/.test(view.text[offset - 1] ?? "");
  const here = view.path(offset, offset + 1);
  const before = looksBack ? view.path(offset - 1, offset) : [];
  const ended = before.filter((node) => !here.some(({ id }) => id === node.id));
  const nodes = /\S/.test(view.text[offset] ?? "") ? [...here, ...ended] : [...ended, ...here];
  return { within: { startIndex: offset, endIndex: offset }, nodes };
}

async function attempt(
  action: NodeAction,
  place: Place,
  view: View,
  node: Node,
  { refusals, ...binding }: Binding,
  { selection, span, isNamed }: Search,
): Promise<Outcome | undefined> {
  const refusal = refusals.get(action.boundAs ?? action.name);
  if (refusal) return { refusal };
  const captures = binding.parts?.get(action) ?? binding.captures;
  let site = siteOf(place, view, node, captures);
  if (action.reads !== "tokens" && !view.intact(node)) {
    const { start, end } = view.range(node);
    const { line } = place.position;
    const full = await place.tree!.syntax
      .window(place.scope, Math.min(start.line, line), Math.max(end.line, line));
    const again = (old: Node) =>
      nodesOf(full, view.range(old)).nodes.find(({ type }) => type === old.type);
    const twin = again(node);
    if (!twin) return { refusal: "the code has a syntax error" };
    const pairs = Object.entries(captures).map(([name, node]) => [name, again(node)]);
    site = siteOf(place, full, twin, Object.fromEntries(pairs.filter(([, each]) => each)));
  }
  site.selection = selection && spanOf(site.view, selection);
  site.isListing = !isNamed;
  site.isExact = Boolean(span);
  const variants = BUILT_IN.includes(action) && site.data.rules[action.name];
  const proposer = variants ? ruleAction(action.name, variants) : action;
  const rewrites = [await proposer.propose(site) ?? []].flat();
  if (rewrites.length === 0) return undefined;
  // One that only makes tab stops has nothing to check.
  const isSame = rewrites[0].text === site.view.slice(rewrites[0]) && rewrites[0].stops?.length;
  const rewrite = isSame
    ? rewrites[0]
    : settle(site.view, rewrites, (trial) => invalidity(site.view, trial));
  return {
    edit: toEdit(place, site.view, rewrite),
    title: rewrite.title,
    effects: rewrite.effects,
  };
}

function siteOf(place: Place, view: View, node: Node, captures: Site["captures"]): Site {
  const [offset, data] = [view.offset(place.position), actionData(view.language)];
  return {
    place,
    view,
    node,
    ancestors: ancestorsOf(view, node),
    offset,
    data,
    habits: new Habits(place),
    roles: rolesIn(view),
    captures,
  };
}

/** One action's failure must not take the others with it. */
async function guarded(
  place: Place,
  action: Action,
  run: Attempt,
  isNamed = false,
): Promise<Outcome | undefined> {
  try {
    const outcome = await run();
    if (!outcome || "refusal" in outcome || place.toHost(outcome.edit)) return outcome;
    return { refusal: "it would break the code that this is embedded in" };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    if (isFatal(error) || isAbort(error)) throw error;
    const culprit = `The action ${action.name} failed`;
    // Whoever named the action is told of its refusal.
    if (!isNamed) place.workspace.report("error", `${culprit}: ${messageOf(error)}`, culprit);
    return { refusal: `it failed: ${messageOf(error)}` };
  }
}
