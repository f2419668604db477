/** Finds the constructs that an action is for in one file, and what it does to each. */

import { actionData } from "../../denops/sprig/actions/data.ts";
import { isOffer } from "../../denops/sprig/actions/offers.ts";
import { findActions } from "../../denops/sprig/actions/run.ts";
import { type Binding, Bindings } from "../../denops/sprig/analysis/scopes/bindings.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import type { Change } from "../../denops/sprig/syntax/layout.ts";
import type { Span } from "../../denops/sprig/syntax/query.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import type { Document } from "../../denops/sprig/text/document.ts";
import { replacementsOf } from "../../denops/sprig/text/edit.ts";

/** No action: it renames every local variable by `Bindings` alone, which tests that analysis. */
export const REFERENCES = "references";

const IF = /^(if|unless)(_statement|_expression)?$/;
const TERNARY = /^(ternary_expression|conditional(_expression)?)$/;
const CALL = /^(call|call_expression|method_invocation)$/;

/** What an action's share is a share of. Any other counts the nodes that it is bound to. */
const CONSTRUCTS: Record<string, (node: Node) => boolean> = {
  toggle_ternary: (node) => TERNARY.test(node.type) || hasTwoBranches(node),
  invert_if: hasTwoBranches,
  extract_variable: (node) => CALL.test(node.type) && /^argument/.test(node.parent!.type),
};

function hasTwoBranches(node: Node): boolean {
  const other = IF.test(node.type) ? node.childForFieldName("alternative") : null;
  return other !== null && !/^(else\s+if|elsif|elif|if)\b/.test(other.text);
}

/** One construct. It has no changes if the action is not offered there. */
export interface Attempt {
  offset: number;
  changes?: Change[];
  stretches: Span[];
}

export async function attemptsIn(
  workspace: Workspace,
  document: Document,
  whole: View,
  action: string,
): Promise<Attempt[]> {
  if (action === REFERENCES) return renamings(whole);
  const types = actionData(whole.language).bindings[action];
  const isConstruct = CONSTRUCTS[action] ?? (types && ((node: Node) => types.includes(node.type)));
  const attempts: Attempt[] = [];
  for (const node of descendants(whole.root)) {
    if (isConstruct && !isConstruct(node)) continue;
    const span = whole.range(node);
    const wants = ({ name }: { name: string }) => name === action;
    await workspace.at(document, span.start, detachedCall(), async (place) => {
      const [finding] = await findActions(place, { wants, span, isNamed: true });
      // Where nothing names an action's constructs, they are the nodes that it speaks of.
      if (!finding && !isConstruct) return;
      const changes = finding && isOffer(finding)
        ? replacementsOf(finding.outcome.edit).map(({ range, text }) => ({
          startIndex: whole.offset(range.start),
          endIndex: whole.offset(range.end),
          text,
        }))
        : undefined;
      const { startIndex, endIndex } = node;
      const stretches = [{ startIndex, endIndex }, ...changes ?? []];
      attempts.push({ offset: startIndex, changes, stretches });
    });
  }
  return attempts;
}

function* descendants(node: Node): Generator<Node> {
  for (const child of node.namedChildren as Node[]) {
    yield child;
    yield* descendants(child);
  }
}

function renamings(whole: View): Attempt[] {
  const locals = new Set<Binding>();
  for (const { binding } of Bindings.of(whole)?.references ?? []) {
    if (binding?.isLocal && ["variable", "parameter"].includes(binding.kind)) locals.add(binding);
  }
  return [...locals].map(({ name, doubt, references, definition }, index) => {
    // Each gets a name of its own, so that a reference to the wrong one shows.
    const fresh = `${name}_${index}`;
    const isSafe = !doubt && references.every((each) => !each.shorthand || each.longhand);
    const changes = references.map(({ startIndex, endIndex, longhand = "$name" }) => {
      const text = longhand.replace(/\$key|\$name/g, (word) => word === "$key" ? name : fresh);
      return { startIndex, endIndex, text };
    });
    return {
      offset: definition.startIndex,
      changes: isSafe ? changes : undefined,
      stretches: changes,
    };
  });
}
