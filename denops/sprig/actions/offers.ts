/** Turns the actions found at the cursor into a list to choose from, or into one action to run. */

import type { Place } from "../engine/place.ts";
import { splitjoinOptions } from "../splitjoin/options.ts";
import { trimmed } from "../text/edit.ts";
import { comparePositions, type Range } from "../text/position.ts";
import { allActions, customActions } from "./bindings.ts";
import { SPLITJOIN } from "./builtin/reshaping.ts";
import { actionOptions, nameOf } from "./options.ts";
import { BUILT_IN } from "./registry.ts";
import { findActions, type Finding, type Search } from "./run.ts";
import type { Action, Success } from "./types.ts";

export type Offer = Finding & { outcome: Success };

export interface Request {
  /** Actions and sets. None means whatever is on offer. */
  names: string[];
  recursive?: boolean;
  backward?: boolean;
  ask?: boolean;
  /** What `.` repeats: where this action applies, there is no choice to make. */
  prefer?: string;
  selection?: Range;
}

export interface Plan {
  offers: Offer[];
  /** Whether all of them are to run in turn, rather than one be chosen. */
  all: boolean;
  /** Why there are none, unless the user wants no word of it. */
  message?: string;
}

export function isOffer(finding: Finding): finding is Offer {
  return "edit" in finding.outcome;
}

/** Without those that do the same as an earlier one, as `toggle_tag` may do what `split` does. */
function distinct(offers: Offer[]): Offer[] {
  const seen = new Set<string>();
  return offers.filter(({ action, place, outcome: { edit, effects } }) => {
    const key = JSON.stringify([trimmed(place.document, edit), effects]);
    const isNew = !seen.has(key) || !BUILT_IN.includes(action);
    seen.add(key);
    return isNew;
  });
}

export async function listOffers(place: Place, search?: Search): Promise<Offer[]> {
  return offersAmong(await findActions(place, search));
}

/** Those that are only there for a selection come first. */
function offersAmong(findings: Finding[]): Offer[] {
  const rank = ({ action }: Offer) => "on" in action && action.on?.includes("selection") ? 0 : 1;
  return distinct(findings.filter(isOffer)).sort((a, b) => rank(a) - rank(b));
}

/** Every name that a request can use. */
export function knownNames(place: Pick<Place, "config">): string[] {
  const actions = [...allActions(place), ...customActions(place)].map(({ name }) => name);
  return [...new Set([...actions, ...Object.keys(actionOptions.of(place).sets)])].sort();
}

export async function plan(place: Place, request: Request): Promise<Plan> {
  const { names, ask = actionOptions.of(place).ask } = expanded(place, request);
  const wants = (action: Action) => names.length ? names.includes(action.name) : !action.unlisted;
  const { selection } = request;
  if (request.prefer) {
    const offers = await listOffers(place, {
      wants: ({ name }) => name === request.prefer,
      isNamed: true,
      selection,
    });
    if (offers.length > 0) return { offers, all: false };
  }
  const findings = await findActions(place, { wants, isNamed: names.length > 0, selection });
  const offers = offersAmong(findings);
  if (offers.length === 0) {
    return { offers, all: false, message: reasonForNone(place, names, findings) };
  }
  if (names.length > 0) {
    const rank = ({ action }: Offer) => names.indexOf(action.name);
    return { offers: offers.toSorted((a, b) => rank(a) - rank(b)), all: !ask };
  }
  // Nobody wants `inline_variable` to run just because `cycle_case` does.
  const toggles = offers.filter(({ action }) => !isRefactoring(action));
  const node = toggles[0]?.node;
  if (toggles.length === 0 || (request.ask ?? node?.ask ?? ask)) return { offers, all: false };
  const isInnermost = ({ node: other }: Offer, index: number) =>
    index === 0 || node && other?.type === node.type &&
      comparePositions(other.range.start, node.range.start) === 0 &&
      comparePositions(other.range.end, node.range.end) === 0;
  return { offers: toggles.filter(isInnermost), all: true };
}

const isRefactoring = (action: Action) => "on" in action && BUILT_IN.includes(action);

/** With sets opened, and each name in the form that was asked for. Throws on an unknown one. */
function expanded(place: Place, request: Request): { names: string[]; ask?: boolean } {
  const { sets } = actionOptions.of(place);
  const known = knownNames(place);
  const members = request.names.flatMap((name) =>
    sets[name]?.actions.map((each) => typeof each === "string" ? each : each.name) ?? name
  );
  const suffixes = [request.recursive && "_recursive", request.backward && "_backward"];
  const names = members.map((written) => {
    const name = nameOf(written);
    if (!known.includes(name)) throw new Error(`there is no action "${written}"`);
    return suffixes.map((suffix) => name + suffix).find((each) => known.includes(each)) ?? name;
  });
  return { names, ask: request.ask ?? sets[request.names[0]]?.ask };
}

function reasonForNone(place: Place, names: string[], findings: Finding[]): string | undefined {
  const isSplitjoin = (name: string) => SPLITJOIN.some((action) => action.name === name);
  if (names.length > 0 && names.every(isSplitjoin) && !splitjoinOptions.of(place).notify) {
    return undefined;
  }
  if (!place.tree) return `there is no grammar for the filetype "${place.host.options.filetype}"`;
  const [first] = findings;
  if (first && "refusal" in first.outcome) {
    return `${first.action.name} is refused: ${first.outcome.refusal}`;
  }
  const off = names.find((name) => actionOptions.of(place).disabled.includes(name));
  if (off) return `${off} is switched off by actions.disabled`;
  return names.length ? `nothing here for ${names.join(" or ")}` : "no action here";
}
