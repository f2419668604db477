/** How well a label fits the typed text. */

import fuzzysort from "fuzzysort";

/** Preparing a label costs far more than matching it, but they must not pile up for ever. */
const MAX_PREPARED = 20_000;
const prepared = new Map<string, ReturnType<typeof fuzzysort.prepare>>();

/**
 * Scores are rounded to this many steps. fuzzysort prefers the shorter of two like matches by a
 * hair, which would undo a source's own order, such as nearest first.
 */
const STEPS = 8;
/** Any label that starts with what was typed ranks here, above all that do not. */
export const PREFIX_FIT = 0.95;
export const OTHER_CASE_FIT = 0.9;
const SCATTERED_FIT = 0.8;

function isSubsequence(typed: string, text: string): boolean {
  let at = 0;
  for (const character of typed) {
    at = text.indexOf(character, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** From 0 to 1, or nothing if `typed` does not match. */
export function fitOf(typed: string, text: string, exactCase: boolean): number | undefined {
  if (typed === "") return 0;
  if (typed === text) return 1;
  const [wanted, offered] = exactCase ? [typed, text] : [typed.toLowerCase(), text.toLowerCase()];
  if (offered.startsWith(wanted)) return text.startsWith(typed) ? PREFIX_FIT : OTHER_CASE_FIT;
  if (!isSubsequence(wanted, offered)) return undefined;
  if (!prepared.has(text)) {
    if (prepared.size >= MAX_PREPARED) prepared.clear();
    prepared.set(text, fuzzysort.prepare(text));
  }
  const fit = fuzzysort.single(typed, prepared.get(text)!)?.score ?? 0;
  return SCATTERED_FIT * Math.ceil(fit * STEPS) / STEPS;
}
