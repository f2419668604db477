/** Which actions are bound to the nodes around the cursor. */

import { pathTo } from "../base/schema.ts";
import { forLanguage, type Place } from "../engine/place.ts";
import { type Captures, isForeign, select, selectorKind } from "../rewrite/selector.ts";
import { covers } from "../syntax/nodes.ts";
import { QueryError, type Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { actionData } from "./data.ts";
import { type Mark, marksIn } from "./marks.ts";
import { firstMatched } from "./matching.ts";
import { actionOptions, type Group, nameOf } from "./options.ts";
import { BUILT_IN } from "./registry.ts";
import { ruleAction } from "./rule_action.ts";
import type { Action, NodeAction } from "./types.ts";
import { reportUnknownRoles } from "./unknown_roles.ts";
import { userAction } from "./user.ts";

export interface Binding {
  actions: Action[];
  ask?: boolean;
  captures: Captures;
  /** For the actions whose own `match` chose the node. */
  parts?: Map<Action, Captures>;
  /** The language's reasons against actions on this node, by action. */
  refusals: Map<string, string>;
}

interface Claim {
  group: Group;
  captures: Captures;
}

/** A way to look up the nodes of `view` that touch `within`. Only what it `wants` is matched. */
export function bindingsIn(
  place: Place,
  view: View,
  within: Span,
  wants: (action: Action) => boolean,
): (node: Node) => Binding {
  const actions = allActions(place);
  const { bindings } = actionOptions.of(place);
  reportUnknownRoles(place);
  const marks = marksIn(view, within);
  const tables = [
    claimsOf(place, view, within, marks, forLanguage(place, bindings), true),
    claimsOf(place, view, within, marks, bindings["*"], false),
  ];
  const types = Object.entries(actionData(view.language).bindings);
  return (node) => {
    const own = marks.filter((mark) => mark.node.id === node.id);
    const refusals = new Map(
      [
        ...marks.filter((mark) =>
          mark.name.startsWith("refuse_inside.") && covers(mark.node, node)
        ),
        ...own.filter(({ name }) => name.startsWith("refuse.")),
      ].map(({ name, reason }) => [name.replace(/^\w+\./, ""), reason ?? "it cannot go here"]),
    );
    const claim = tables[0](node) ?? tables[1](node);
    if (claim) {
      const { group, captures } = claim;
      return { actions: resolve(place, group), ask: group.ask, captures, refusals };
    }
    const { type } = node;
    const names = [
      ...node.isNamed
        ? types.filter(([, bound]) => bound.includes(type)).map(([name]) => name)
        : [],
      ...own.map(({ name }) => name),
    ];
    const bound = withVariants(actions, names);
    const parts = new Map<Action, Captures>();
    for (const action of actions.filter((each) => "match" in each && wants(each))) {
      const found = partsFor(place, view, node, action as NodeAction);
      if (found) parts.set(action, found);
    }
    const chosen = actions.filter((action) => bound.includes(action) || parts.has(action));
    return { actions: chosen, captures: {}, parts, refusals };
  };
}

/** The parts of `node`, if the action's `match` chooses it. A faulty selector is reported once. */
function partsFor(place: Place, view: View, node: Node, action: NodeAction): Captures | undefined {
  return firstMatched(view, node, action, (error) => {
    if (isForeign(error) && action.languages?.length !== 1) return;
    const path = pathTo(pathTo("actions.rewrites", action.name), "match");
    place.workspace.report("error", `${path}: ${error.message}`, path);
  });
}

const byRewrites = new WeakMap<object, Action[]>();

/** The built-in actions and the user's rules, which replace built-in ones of the same name. */
export function allActions(place: Pick<Place, "config">): Action[] {
  const { rewrites } = actionOptions.of(place);
  if (!byRewrites.has(rewrites)) {
    const own = Object.entries(rewrites).map(([name, variants]) =>
      ruleAction(nameOf(name), variants)
    );
    const kept = BUILT_IN.filter(({ name }) => !own.some((rule) => rule.name === name));
    byRewrites.set(rewrites, [...kept, ...own]);
  }
  return byRewrites.get(rewrites)!;
}

function withVariants(actions: Action[], names: string[]): Action[] {
  return names.length === 0
    ? []
    : actions.filter((action) =>
      names.includes("boundAs" in action && action.boundAs || action.name)
    );
}

function resolve(place: Place, { actions }: Group): Action[] {
  return actions.flatMap((action) => {
    if (typeof action !== "string") return userAction(action);
    const all = allActions(place);
    const named = all.find(({ name }) => name === action);
    if (named) return new Set([named, ...withVariants(all, [action])]).values().toArray();
    const custom = customActions(place).find(({ name }) => name === action);
    if (!custom) {
      place.workspace.report("error", `actions.bindings: there is no action "${action}"`);
    }
    return custom ? { ...custom, unlisted: false } : [];
  });
}

const ownIn = (groups: Group[]): Action[] =>
  groups.flatMap(({ actions }) => actions.filter((each) => typeof each !== "string"))
    .map(userAction);

/** The user's own actions that stand in a set. They run by name, on whatever node takes them. */
export function unboundActions(place: Pick<Place, "config">): Action[] {
  return ownIn(Object.values(actionOptions.of(place).sets)).map((each) => ({
    ...each,
    unlisted: true,
  }));
}

/** All of the user's own actions. */
export function customActions(place: Pick<Place, "config">): Action[] {
  const bound = Object.values(actionOptions.of(place).bindings).flatMap(Object.values);
  return [...ownIn(bound), ...unboundActions(place)];
}

/** A query is more particular than a node type, so it wins. */
function claimsOf(
  place: Place,
  view: View,
  within: Span,
  marks: Mark[],
  table: Record<string, Group> | undefined,
  isForLanguage: boolean,
): (node: Node) => Claim | undefined {
  const claims = new Map<number, Claim>();
  for (const key of Object.keys(table ?? {}).filter((key) => selectorKind(key) !== "type").sort()) {
    const group = table![key];
    if (selectorKind(key) === "capture") {
      for (const mark of marks.filter(({ name }) => name === key.slice(1))) {
        claims.set(mark.node.id, { group, captures: { [mark.name]: mark.node } });
      }
      continue;
    }
    try {
      for (const { node, captures } of select(view, key, within)) {
        claims.set(node.id, { group, captures });
      }
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      // A query for every language may well name nodes that this one lacks.
      if (isForLanguage || !isForeign(error)) {
        place.workspace.report("error", `actions.bindings: ${key}: ${error.message}`);
      }
    }
  }
  for (const key of isForLanguage ? Object.keys(table ?? {}) : []) {
    const { language } = view;
    if (selectorKind(key) !== "type" || language.hasNodeType(key)) continue;
    if (language.grammar.idForNodeType(key, false)) continue;
    place.workspace.report("warn", `actions.bindings: ${language.name} has no node type "${key}"`);
  }
  return (node) => {
    const group = table?.[node.type];
    return claims.get(node.id) ?? (group && { group, captures: {} });
  };
}
