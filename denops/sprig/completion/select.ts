/** Chooses the pipeline for a cursor. docs/configuration.md states the order. */

import { forLanguage, type Place } from "../engine/place.ts";
import type { CursorTree } from "../syntax/cursor_tree.ts";
import { encloses } from "../syntax/region.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { defaults } from "./defaults.ts";
import {
  LITERAL_KEYS,
  type Pipeline,
  type SelectionRules,
  selectionRules,
  type Selector,
  selectorOf,
  type Table,
} from "./rules.ts";

type Captures = Record<string, Node>;

export interface Selection extends Pipeline {
  captures: Captures;
}

interface Hit {
  /** How many nodes lie between the cursor and the one matched. */
  distance: number;
  /** The name under which a query captured that node. */
  capture?: string;
  captures: Captures;
}

const WORD = /[\p{L}\p{N}_]/u;

/** The named nodes that text typed at `offset` would be part of, innermost first. */
export function nodesAt(view: View, offset: number): Node[] {
  const { strings, comments, bodies } = view.language.facts;
  const { text } = view;
  const leads = offset === 0 || WORD.test(text[offset]) && !WORD.test(text[offset - 1]);
  const path = (leads ? view.path(offset, offset + 1) : view.path(offset - 1, offset))
    .filter((node) => node.isNamed);
  const first = path.findIndex((node) => {
    if (strings.includes(node.type) || comments.includes(node.type)) {
      return encloses(view, node, offset);
    }
    if (offset < node.endIndex || !/[)\]}"'`;]/.test(text[offset - 1])) return true;
    // Past a closing mark the cursor has left the node, but not a body that has no mark of its own.
    return bodies.includes(node.type) && node.lastChild?.isNamed;
  });
  // The parts of a literal that the cursor is not in do not count, though one may look like a word.
  const over = path.findLastIndex((node) =>
    (strings.includes(node.type) || comments.includes(node.type)) && !encloses(view, node, offset)
  );
  return path.slice(first < 0 ? -1 : Math.max(first, Math.min(over + 1, path.length - 1)));
}

export function select(place: Place): Selection {
  const rules = selectionRules(place);
  for (const table of [forLanguage(place, rules.tables), rules.tables.default]) {
    const matched = table && place.tree && bestRule(rules, table, place.tree);
    if (matched) return matched;
    if (table?.fallback) return { ...table.fallback, captures: {} };
  }
  const name = (place.tree?.region ?? "code") === "code" ? "code" : "text";
  return { source: defaults[name], path: "(built in)", written: `defaults.${name}`, captures: {} };
}

/** The captures of the innermost match of a rule's key at the cursor, if it has one. */
export function capturesAt(place: Place, key: string, path: string): Captures | undefined {
  const { tree } = place;
  if (!tree) return undefined;
  const nodes = selectableNodes(tree, tree.repaired);
  return hitsOf(selectionRules(place), selectorOf(key, path, true), tree, nodes)
    .filter(({ capture }) => !capture?.startsWith("_"))
    .sort((a, b) => a.distance - b.distance)[0]?.captures;
}

/** The keys, other than queries, that match at the cursor. */
export function selectableTypes({ tree }: Place): string[] {
  if (!tree) return [];
  const types = selectableNodes(tree, tree.repaired).map(({ type }) => type);
  const isMeant = (key: string) => typesOf(key, tree).some((type) => types.includes(type));
  return [...types, ...Object.keys(LITERAL_KEYS).filter(isMeant)];
}

/** `nodesAt`, without a string that the cursor has left for the code interpolated into it. */
function selectableNodes({ language, offset }: CursorTree, view: View): Node[] {
  const { strings, interpolations } = language.facts;
  const nodes = nodesAt(view, offset);
  const code = nodes.findIndex(({ type }) => interpolations.includes(type));
  return code < 0 ? nodes : nodes.filter(({ type }, at) => at <= code || !strings.includes(type));
}

function typesOf(key: string, { language }: CursorTree): string[] {
  return [key, ...LITERAL_KEYS[key] ? language.facts[LITERAL_KEYS[key]] : []];
}

/** Each way in which `selector` matches one of `nodes`, or the token before the cursor. */
function hitsOf(rules: SelectionRules, selector: Selector, tree: CursorTree, nodes: Node[]): Hit[] {
  if (!selector.isQuery) {
    const types = typesOf(selector.key, tree);
    const distance = nodes.findIndex(({ type }) => types.includes(type));
    return distance < 0 ? [] : [{ distance, captures: {} }];
  }
  const { offset, language, repaired } = tree;
  const within = { startIndex: offset, endIndex: offset };
  const matches = rules.query(selector, language)?.matches(repaired.root, { within }) ?? [];
  return matches.flatMap((match) => {
    const captures = Object.fromEntries(match.captures.map(({ name, node }) => [name, node]));
    return match.captures.flatMap(({ name, node }) => {
      const isToken = !node.isNamed && node.startIndex < offset && offset <= node.endIndex;
      const distance = nodes.findIndex(({ id }) => id === node.id);
      if (!isToken && distance < 0) return [];
      return { distance, capture: name, captures: { ...captures, [name]: node } };
    });
  });
}

function bestRule(rules: SelectionRules, table: Table, tree: CursorTree): Selection | undefined {
  if (table.rules.length === 0) return undefined;
  const view = table.rules.every(({ key }) => LITERAL_KEYS[key]) ? tree.closed : tree.repaired;
  const nodes = selectableNodes(tree, view);
  const candidates = table.rules.flatMap((rule) =>
    hitsOf(rules, rule, tree, nodes).flatMap(({ capture = "", ...hit }) => {
      const chosen = rule.byCapture.get(capture) ?? (!capture.startsWith("_") && rule.pipeline);
      return chosen ? { ...chosen, ...hit, key: rule.key } : [];
    })
  );
  // The longer key says more about the node.
  return candidates.sort((a, b) =>
    a.distance - b.distance || b.key.length - a.key.length || (a.path < b.path ? -1 : 1)
  )[0];
}
