/** The templates on offer at a cursor. */

import { Habits } from "../analysis/habits.ts";
import { messageOf } from "../base/report.ts";
import type { Context, Item } from "../engine/source.ts";
import { isForeign } from "../rewrite/selector.ts";
import { isFatal } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { trailingWord } from "../text/words.ts";
import { catalogAt, complain, type Variant } from "./catalog.ts";
import { expand } from "./expand.ts";
import { type Fit, fit, UnknownName } from "./match.ts";
import { read, Reading } from "./reading.ts";
import { typedName } from "./trigger.ts";

/** Above any word that was typed in full. */
const EXACT_BOOST = 1;
/** Below the members that start with what was typed, and above those that only contain it. */
const PARTIAL_BOOST = -0.1;

interface Candidate {
  variant: Variant;
  /** As much of its name as was typed. */
  prefix: string;
}

type Chosen = Candidate & Fit & { reading: Reading };

export async function postfixItems(context: Context): Promise<Item[]> {
  const { tree, before, keyword, document, position } = context;
  if (!tree) return [];
  const candidates = catalogAt(context, tree.language).flatMap((variant) => {
    const prefix = typedName(before, variant, keyword);
    return prefix === undefined ? [] : [{ variant, prefix }];
  });
  if (candidates.length === 0) return [];
  const isInWord = trailingWord(document.line(position.line)[position.character] ?? "") !== "";
  if (isInWord || tree.region !== "code") return [];

  let chosen = choose(context, candidates, tree.view);
  // A window leaves out the distant lines of a long receiver.
  const partial = chosen.flatMap(({ captures, reading: { view } }) =>
    Object.entries(captures)
      .filter(([name, node]) => !/^(?:_|context$)/.test(name) && !view.intact(node))
      .map(([, node]) => view.range(node))
  );
  if (partial.length > 0) {
    const first = Math.min(...partial.map(({ start }) => start.line));
    const last = Math.max(position.line, ...partial.map(({ end }) => end.line));
    chosen = choose(context, candidates, await tree.syntax.window(context.scope, first, last));
  }
  const habits = new Habits(context, true);
  return chosen.map((each) => itemOf(context, habits, each));
}

/** For each name, the variant with the innermost context, and of those the first that fits. */
function choose(context: Context, candidates: readonly Candidate[], view: View): Chosen[] {
  const cursor = view.offset(context.position);
  const readings = new Map<number, Reading | undefined>();
  const chosen = new Map<string, Chosen>();
  for (const { variant, prefix } of candidates) {
    const rival = chosen.get(variant.name);
    if (rival && variant.context === undefined) continue;
    const length = variant.receiver === false ? 0 : variant.trigger.length + prefix.length;
    if (!readings.has(length)) {
      const trigger = { startIndex: cursor - length, endIndex: cursor };
      readings.set(length, length > 0 ? read(view, trigger) : asTyped(context));
    }
    const reading = readings.get(length);
    const found = reading && guarded(context, variant, () => fit(variant, reading));
    if (found && (!rival || found.depth > rival.depth)) {
      chosen.set(variant.name, { ...found, variant, prefix, reading });
    }
  }
  return [...chosen.values()];
}

/** For a plain snippet, whose name stands where it will. */
function asTyped({ tree }: Context): Reading | undefined {
  const reading = new Reading(tree!.repaired, tree!.offset);
  return reading.isIgnored ? undefined : reading;
}

function itemOf(context: Context, habits: Habits, chosen: Chosen): Item {
  const { variant, prefix } = chosen;
  const { document, position: end } = context;
  const start = { ...end, character: end.character - prefix.length - variant.trigger.length };
  return {
    label: variant.name,
    prefix,
    kind: "Snippet",
    detail: variant.description || undefined,
    boost: prefix === variant.name ? EXACT_BOOST : PARTIAL_BOOST,
    edit: () => guarded(context, variant, () => expand(document, habits, chosen, { start, end })),
  };
}

/** A fault in one template leaves the others on offer. */
function guarded<T>(context: Context, variant: Variant, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isFatal(error)) throw error;
    if (variant.isGeneral && (error instanceof UnknownName || isForeign(error))) return undefined;
    complain(context.workspace.report, context.tree!.language, variant.name, messageOf(error));
  }
}
