/** Finds the constructs that an action is for in one file, and what it does to each. */

import { actionData } from "../../denops/sprig/actions/data.ts";
import { matched } from "../../denops/sprig/actions/matching.ts";
import { isOffer } from "../../denops/sprig/actions/offers.ts";
import { BUILT_IN } from "../../denops/sprig/actions/registry.ts";
import { findActions } from "../../denops/sprig/actions/run.ts";
import type { NodeAction } from "../../denops/sprig/actions/types.ts";
import { rolesIn } from "../../denops/sprig/analysis/roles.ts";
import { Bindings } from "../../denops/sprig/analysis/scopes/bindings.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import { isForeign } from "../../denops/sprig/rewrite/selector.ts";
import { type Change, changedText } from "../../denops/sprig/syntax/layout.ts";
import { codeEnd, parts } from "../../denops/sprig/syntax/nodes.ts";
import type { Span } from "../../denops/sprig/syntax/query.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import type { Document } from "../../denops/sprig/text/document.ts";
import { type Edit, replacementsOf, trimmed } from "../../denops/sprig/text/edit.ts";

const IF = /^(if|unless)(_statement|_expression)?$/;
const TERNARY = /^(ternary_expression|conditional(_expression)?)$/;
const CALL = /^(call|call_expression|method_invocation)$/;

type Finder = (whole: View) => Span[];

const where = (test: (node: Node) => boolean): Finder => (whole) =>
  [...descendants(whole.root)].filter(test);

/**
 * What an action's share is a share of. Any other counts the nodes that its `match` or a language's
 * bindings choose, and at which it has something to say.
 */
const CONSTRUCTS: Record<string, Finder> = {
  toggle_ternary: where((node) => TERNARY.test(node.type) || hasTwoBranches(node)),
  invert_if: where(hasTwoBranches),
  extract_variable: where((node) => CALL.test(node.type) && /^argument/.test(node.parent!.type)),
  inline_variable: (whole) => definitions(whole, "variable"),
  rename_local: (whole) => definitions(whole, "variable", "parameter"),
  extract_function: statementRuns,
};

/** These get their construct as a selection. */
const SELECTING = ["extract_function"];
/** These name something in their first tab stop. */
const NAMING = ["extract_variable", "extract_function", "rename_local"];

/** How many names have been given. */
let named = 0;

const NEEDS_TYPE = "offered, but with a type for the user to fill in";

function hasTwoBranches(node: Node): boolean {
  const other = IF.test(node.type) ? node.childForFieldName("alternative") : null;
  return other !== null && !/^(else\s+if|elsif|elif|if)\b/.test(other.text);
}

function definitions(whole: View, ...kinds: string[]): Span[] {
  const bindings = new Set(Bindings.of(whole)?.references.map(({ binding }) => binding));
  return [...bindings].filter((each) => each?.isLocal && kinds.includes(each.kind))
    .map((each) => each!.definition);
}

/** The statements of each block in a function, in runs of two, three and one by turns. */
function statementRuns(whole: View): Span[] {
  const roles = rolesIn(whole);
  const blocks = roles.inside(whole.root, "function")
    .flatMap((each) => roles.inside(each, "block"));
  return [...new Map(blocks.map((block) => [block.id, block])).values()].flatMap((block) => {
    const runs: Span[] = [];
    const statements = parts(block).filter((each) => !roles.is(each, "block"));
    while (statements.length > 0) {
      const run = statements.splice(0, (runs.length + 1) % 3 + 1);
      runs.push({ startIndex: run[0].startIndex, endIndex: codeEnd(run.at(-1)!) });
    }
    return runs;
  });
}

function boundNodes(whole: View, name: string): Span[] {
  const types = actionData(whole.language).bindings[name] ?? [];
  const { match = [] } = BUILT_IN.find((each) => each.name === name) as NodeAction;
  const isMatched = (node: Node, selector: string) => {
    try {
      return matched(whole, node, selector);
    } catch (error) {
      if (!isForeign(error)) throw error;
    }
  };
  // One pass of the query serves every node.
  rolesIn(whole).inside(whole.root);
  return where((node) =>
    types.includes(node.type) || match.some((selector) => isMatched(node, selector))
  )(whole);
}

/** One construct. It has no changes if the action is not offered there. */
export interface Attempt {
  offset: number;
  changes?: Change[];
  refusal?: string;
  stretches: Span[];
}

export async function attemptsIn(
  workspace: Workspace,
  document: Document,
  whole: View,
  action: string,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const construct of CONSTRUCTS[action]?.(whole) ?? boundNodes(whole, action)) {
    const { startIndex, endIndex } = construct;
    const range = whole.range(construct);
    const wants = ({ name }: { name: string }) => name === action;
    const target = SELECTING.includes(action) ? { selection: range } : { span: range };
    await workspace.at(document, range.start, detachedCall(), async (place) => {
      const [finding] = await findActions(place, { wants, ...target, isNamed: true });
      if (!finding && !CONSTRUCTS[action]) return;
      if (!finding || !isOffer(finding)) {
        const refusal = finding && "refusal" in finding.outcome
          ? finding.outcome.refusal
          : undefined;
        return void attempts.push({ offset: startIndex, refusal, stretches: [] });
      }
      const { edit } = finding.outcome;
      if (SELECTING.includes(action) && edit.stops?.some(({ index }) => index > 1)) {
        return void attempts.push({ offset: startIndex, refusal: NEEDS_TYPE, stretches: [] });
      }
      // Each gets a name of its own, so that they can run together and a wrong reference shows.
      const suffix = NAMING.includes(action) ? `_${named++}` : "";
      const changes = changesOf(document, whole, edit, suffix);
      const stretches = [{ startIndex, endIndex }, ...changes];
      attempts.push({ offset: startIndex, changes, stretches });
    });
  }
  return attempts;
}

/** With `suffix` typed at the end of the first tab stop. */
function changesOf(document: Document, whole: View, edit: Edit, suffix: string): Change[] {
  const typed = (edit.stops ?? []).filter(({ index }) => index === 1)
    .map(({ end }) => ({ startIndex: end, endIndex: end, text: suffix }))
    .sort((a, b) => a.startIndex - b.startIndex);
  const origin = whole.offset(edit.range.start);
  // A rename that changes only names can run beside the others in its scope.
  if (edit.text === document.slice(edit.range)) {
    return typed.map(({ startIndex, text }) => ({
      startIndex: origin + startIndex,
      endIndex: origin + startIndex,
      text,
    }));
  }
  return replacementsOf({ ...edit, text: changedText(edit.text, typed) })
    .map((each) => suffix ? trimmed(document, each) : each).map(({ range, text }) => ({
      startIndex: whole.offset(range.start),
      endIndex: whole.offset(range.end),
      text,
    }));
}

function* descendants(node: Node): Generator<Node> {
  for (const child of node.namedChildren as Node[]) {
    yield child;
    yield* descendants(child);
  }
}
