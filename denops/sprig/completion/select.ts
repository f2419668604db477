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
  type Table,
} from "./rules.ts";

export interface Selection extends Pipeline {
  captures: Record<string, Node>;
}

interface Candidate extends Selection {
  /** How many nodes lie between the cursor and the one matched. */
  distance: number;
  key: string;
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

function bestRule(rules: SelectionRules, table: Table, tree: CursorTree): Selection | undefined {
  if (table.rules.length === 0) return undefined;
  const { language, offset } = tree;
  const view = table.rules.every(({ key }) => LITERAL_KEYS[key]) ? tree.closed : tree.repaired;
  const nodes = nodesAt(view, offset);
  const candidates: Candidate[] = [];
  for (const rule of table.rules) {
    const { key, pipeline } = rule;
    if (!rule.isQuery) {
      const types = [key, ...LITERAL_KEYS[key] ? language.facts[LITERAL_KEYS[key]] : []];
      const distance = nodes.findIndex(({ type }) => types.includes(type));
      if (pipeline && distance >= 0) candidates.push({ ...pipeline, captures: {}, distance, key });
      continue;
    }
    const within = { startIndex: offset, endIndex: offset };
    for (const match of rules.query(rule, language)?.matches(view.root, { within }) ?? []) {
      const captures = Object.fromEntries(match.captures.map(({ name, node }) => [name, node]));
      for (const { name, node } of match.captures) {
        const chosen = rule.byCapture.get(name) ?? (name.startsWith("_") ? undefined : pipeline);
        const isToken = !node.isNamed && node.startIndex < offset && offset <= node.endIndex;
        const distance = nodes.findIndex(({ id }) => id === node.id);
        if (chosen && (isToken || distance >= 0)) {
          candidates.push({ ...chosen, captures: { ...captures, [name]: node }, distance, key });
        }
      }
    }
  }
  // The longer key says more about the node.
  return candidates.sort((a, b) =>
    a.distance - b.distance || b.key.length - a.key.length || (a.path < b.path ? -1 : 1)
  )[0];
}
