/** What is wrong with an edit, by a parse of the whole file and by the languages' own tools. */

import { errorsIn } from "../../denops/sprig/syntax/errors.ts";
import type { Change } from "../../denops/sprig/syntax/layout.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { judge } from "../judges.ts";

export interface Trial {
  path: string;
  line: number;
  action: string;
  before: string;
  /** Last in the text first. */
  changes: Change[];
}

/** These may rewrite a string, or a token inside one. */
const IN_STRINGS =
  /^(cycle_|toggle_(template_string|hash_style|boolean|operator|int_readability|interpolation))/;
/** These add or delete strings and comments on purpose. */
const ADDS_OR_DELETES = /^(debug_print|unwrap)$/;
/** Strings in which blanks only part the words. */
const SPACED = ["jsx_text", "string_array", "symbol_array", "quoted_word_list"];

export function faultInTree(trial: Trial, before: View, isEmbedded: boolean): string | undefined {
  const after = before.edited(...trial.changes);
  if (errorsIn(after).length > errorsIn(before).length) return "a new syntax error";
  if (ADDS_OR_DELETES.test(trial.action)) return undefined;
  const { comments, strings, interpolations } = before.language.facts;
  const texts = (view: View, types: string[]) =>
    (view.root.descendantsOfType(types) as Node[])
      .filter((node) =>
        node.isNamed && !SPACED.includes(node.type) &&
        node.descendantsOfType(interpolations).length === 0
      )
      .map((node) => view.slice(node));
  // Comments change places with the code that they belong to.
  const moves = /^(invert_if|guard_clause|flip_operands|move_|sort_items|extract_function)/.test(
    trial.action,
  );
  const ordered = (all: string[]) => moves ? all.sort() : all;
  const words = (view: View) =>
    ordered(texts(view, comments).map((text) => text.replace(/\s+/g, ""))).join();
  if (words(before) !== words(after)) return "a comment changed";
  if (isEmbedded || IN_STRINGS.test(trial.action)) return undefined;
  // A ternary repeats its target, or stops repeating it.
  const values = (view: View) => [...new Set(texts(view, strings))].sort().join();
  if (values(before) !== values(after)) return "a string changed";
}

function textAfter({ before, changes }: Trial): string {
  return changes.reduce(
    (text, change) => text.slice(0, change.startIndex) + change.text + text.slice(change.endIndex),
    before,
  );
}

/** Of the trials that a judge could read. */
export function outsideFaults(language: string, trials: Trial[]): [Trial, string][] {
  const { faults, summary } = judge(
    language,
    trials.map((trial) => ({
      ...trial,
      after: textAfter(trial),
      changes: changesOf(language, trial),
    })),
  );
  console.error(`Judges of ${language}: ${summary}`);
  return trials.flatMap((trial, at) => faults[at] === undefined ? [] : [[trial, faults[at]]]);
}

function changesOf(language: string, { action }: Trial) {
  if (/^(split|join|split_chain|toggle_tag)$/.test(action)) return "layout";
  // Python's judge reads both forms of a condition alike.
  if (language === "python" && /^(toggle_ternary|invert_if)$/.test(action)) return "wording";
  return /^(cycle_quotes|toggle_int_readability)$/.test(action) ? "wording" : "meaning";
}
