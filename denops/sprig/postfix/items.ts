/** The templates on offer at a cursor. */

import { messageOf } from "../base/report.ts";
import { revisable } from "../engine/revision.ts";
import type { Context, Items } from "../engine/source.ts";
import { shortened } from "../rewrite/quoted.ts";
import { isForeign } from "../rewrite/selector.ts";
import { isFatal } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { trailingWord } from "../text/words.ts";
import { hasType } from "./by_type.ts";
import { catalogAt, complain, type Variant } from "./catalog.ts";
import { askBodies, askMatchers } from "./editor_functions.ts";
import { expand } from "./expand.ts";
import { type Fit, fits, UnknownName } from "./match.ts";
import { read, Reading } from "./reading.ts";
import { ServerType } from "./server_type.ts";
import { Site } from "./site.ts";
import { LETTERS_TO_BE_SURE, typedName } from "./trigger.ts";
import { type Candidate, type LazyItem, recalled, remembered } from "./typed_on.ts";

/** Of the receivers that one template could take. */
const MAX_READINGS = 3;
/** A row shows so many characters of its receiver. */
const MAX_SHOWN = 40;

type Found = Candidate & Fit;

export async function postfixItems(context: Context): Promise<Items> {
  const { tree, before, keyword, document, position } = context;
  if (!tree) return [];
  const candidates = catalogAt(context, tree.language).flatMap((variant) => {
    const prefix = typedName(before, variant, keyword);
    return prefix === undefined ? [] : [{ variant, prefix }];
  });
  if (candidates.length === 0) return [];
  const isInWord = trailingWord(document.line(position.line)[position.character] ?? "") !== "";
  if (isInWord || tree.region !== "code") return [];

  const known = recalled(context, candidates);
  if (known) return known;

  let all = await findAll(context, candidates, tree.view);
  const lines = missingLines(all.filter(isMeant));
  if (lines.length > 0) {
    const [first, last] = [Math.min(...lines), Math.max(position.line, ...lines)];
    const view = await tree.syntax.window(context.scope, first, last);
    all = await findAll(context, candidates, view);
  }
  const found = all.filter(isMeant);
  await askBodies(context, found);
  const site = await Site.at(context, found);
  const list = () => itemsOf(site, found);
  const settled = candidates.filter(({ variant }) =>
    all.every((each) => each.variant !== variant || isMeant(each))
  );
  const finalList = () => remembered(context, settled, list());

  const typed = found.find(({ variant, captures }) => variant.type && captures.receiver);
  const isKnown = () => site.typeOf(typed!.reading, typed!.reading.operand)?.form !== undefined;
  if (!typed || !context.hasServer || !site.types || isKnown()) return finalList();
  const dot = { ...position, character: position.character - typed.prefix.length };
  const server = new ServerType(context, typed.reading, dot);
  const learn = () => site.learn(server.hint);
  learn();
  if (server.isSettled) return finalList();
  const items = list();
  const later = server.ask(() => (learn(), isKnown())).then(() => {
    learn();
    return site.typeOf(typed.reading, typed.reading.operand) && list();
  });
  return revisable(items, later);
}

/** Every way in which one of `candidates` fits, whatever the receiver's type. */
async function findAll(context: Context, candidates: Candidate[], view: View): Promise<Found[]> {
  const cursor = view.offset(context.position);
  const readings = new Map<number, Reading | undefined>();
  const readable = candidates.flatMap(({ variant, prefix }) => {
    const length = variant.receiver === false ? 0 : variant.trigger.length + prefix.length;
    if (!readings.has(length)) {
      const trigger = { startIndex: cursor - length, endIndex: cursor };
      readings.set(length, length > 0 ? read(view, trigger) : asTyped(context));
    }
    const reading = readings.get(length);
    return reading ? [{ variant, prefix, reading }] : [];
  });
  const answers = await askMatchers(context, readable);
  return readable.flatMap(({ variant, prefix, reading }) =>
    (guarded(context, variant, () => fits(variant, reading, answers)) ?? [])
      .map((fit) => ({ ...fit, prefix }))
  );
}

/** Some fits are offered only once more of the name is typed. */
function isMeant({ variant, prefix, reading, isHoisted }: Found): boolean {
  // In `a as B.‸`, a type of the namespace `B` is likelier.
  if (prefix.length < LETTERS_TO_BE_SURE && reading.endsInType) return false;
  // Moving code above its statement takes an analysis that is too slow for every key.
  return !isHoisted || prefix === variant.name;
}

/** A window leaves out the distant lines of a long receiver, and of the function that it is in. */
function missingLines(found: readonly Found[]): number[] {
  return found.flatMap(({ captures, isHoisted, reading: { view, end } }) => {
    const nodes = Object.entries(captures).filter(([name]) => !/^(?:_|context$)/.test(name))
      .map(([, node]) => node);
    if (isHoisted) nodes.push(view.path(end - 1, end).at(-2)!);
    return nodes.filter((node) => !view.intact(node)).map((node) => view.range(node))
      .flatMap(({ start, end }) => [start.line, end.line]);
  });
}

/** For a plain snippet, whose name stands where it will. */
function asTyped({ tree }: Context): Reading | undefined {
  const reading = new Reading(tree!.repaired, tree!.offset);
  return reading.isIgnored ? undefined : reading;
}

/** An item for each name and receiver. On a bare trigger, only for the likeliest receiver. */
function itemsOf(site: Site, found: readonly Found[]): LazyItem[] {
  const suitsTypes = ({ variant: { type, returns }, reading, captures }: Found) => {
    const own = type || returns ? site.typeOf(reading, captures.receiver) : undefined;
    return (!type || hasType(type, own)) &&
      (!returns || !own?.text && !own?.form || hasType(returns, site.types!.result()));
  };
  return [...Map.groupBy(found, ({ variant }) => variant.name).values()].flatMap((all) => {
    all.sort((a, b) => b.depth - a.depth);
    // The syntax orders the receivers, and their types only rule some out.
    const receivers = [
      ...Map.groupBy(all, ({ captures }) => captures.receiver?.startIndex).values(),
    ];
    const offered = receivers.map((variants) => variants.filter(suitsTypes))
      .filter((variants) => variants.length > 0)
      .filter((variants, at) => at === 0 || variants.some(({ isAlternative }) => isAlternative))
      .slice(0, all[0].prefix ? MAX_READINGS : 1);
    return offered.map((variants) =>
      itemOf(site, variants, offered.length > 1 || !receivers[0].includes(variants[0]))
    );
  });
}

/** `variants` take the same receiver. The first that the check lets through gives the edit. */
function itemOf(site: Site, variants: readonly Found[], showsReceiver: boolean): LazyItem {
  const [{ variant, prefix, captures, reading }] = variants;
  const { position: end } = site.context;
  const start = { ...end, character: end.character - prefix.length - variant.trigger.length };
  const taken = showsReceiver && captures.receiver &&
    shortened(reading.view.slice(captures.receiver), MAX_SHOWN);
  return {
    label: variant.name,
    prefix,
    kind: "Snippet",
    detail: [taken, variant.description].filter(Boolean).join(" · ") || undefined,
    edit() {
      for (const fit of variants.filter((each) => each.variant.trigger === variant.trigger)) {
        const edit = guarded(site.context, fit.variant, () => expand(site, fit, { start, end }));
        // A function that returns nothing leaves its template out.
        if (edit || typeof fit.variant.body !== "string") return edit;
      }
    },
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
