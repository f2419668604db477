/** What is wrong with an edit, by a parse of the whole file and by the languages' own tools. */

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { errorsIn } from "../../denops/sprig/syntax/errors.ts";
import type { Change } from "../../denops/sprig/syntax/layout.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";

export interface Trial {
  path: string;
  line: number;
  action: string;
  before: string;
  /** Last in the text first. */
  changes: Change[];
}

/** These may rewrite a string, or a token inside one. */
const IN_STRINGS = /^(cycle_|toggle_(template_string|hash_style|boolean|operator|int_readability))/;
/** Strings in which blanks only part the words. */
const SPACED = ["jsx_text", "string_array", "symbol_array"];
/** Starting `node --check` for every edit would take longer than all the rest. */
const NODE_CHECK_EVERY = 10;

export function faultInTree(trial: Trial, before: View, isEmbedded: boolean): string | undefined {
  const after = before.edited(...trial.changes);
  if (errorsIn(after).length > errorsIn(before).length) return "a new syntax error";
  const { comments, strings, interpolations } = before.language.facts;
  const texts = (view: View, types: string[]) =>
    (view.root.descendantsOfType(types) as Node[])
      .filter((node) =>
        node.isNamed && !SPACED.includes(node.type) &&
        node.descendantsOfType(interpolations).length === 0
      )
      .map((node) => view.slice(node));
  // Comments change places with the branches that they are in.
  const ordered = (all: string[]) => trial.action === "invert_if" ? all.sort() : all;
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

/** A judge reads a line of JSON for each trial, and answers each with its fault, or an empty line. */
function judged(program: string, script: string, trials: Trial[]): string[] {
  const input = trials.map((trial, at) => {
    const before = trial.before === trials[at - 1]?.before ? null : trial.before;
    return JSON.stringify({ action: trial.action, before, after: textAfter(trial) }) + "\n";
  }).join("");
  const path = fileURLToPath(new URL(script, import.meta.url));
  const { status, stdout, stderr } = spawnSync(program, [path], { input, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} could not judge: ${stderr}`);
  return stdout.split("\n");
}

function nodeCheck(trial: Trial): string {
  const check = (input: string) => spawnSync("node", ["--check"], { input, encoding: "utf8" });
  const { status, stderr } = check(textAfter(trial));
  return status === 0 || check(trial.before).status !== 0 ? "" : stderr;
}

export function outsideFaults(language: string, trials: Trial[]): [Trial, string][] {
  if (language === "python") {
    const faults = judged("python3", "judge.py", trials);
    return trials.map((trial, at) => [trial, faults[at]]);
  }
  if (language !== "javascript") return [];
  const faults = judged("node", "judge.cjs", trials);
  return trials.map((
    trial,
    at,
  ) => [trial, faults[at] || (at % NODE_CHECK_EVERY ? "" : nodeCheck(trial))]);
}
