/** Tab completion for `:Sprig query`, from what the parser expects at the end of the line. */

import type { Workspace } from "../engine/workspace.ts";
import type { Language } from "../syntax/language.ts";
import { actionNames } from "./by_action.ts";
import { FORMS } from "./format.ts";
import { parseLine } from "./line.ts";
import { queryOptions } from "./options.ts";
import { type Slot, Unfinished } from "./scanner.ts";
import { SELECTORS } from "./selectors.ts";
import { SINKS } from "./sinks.ts";
import { STEPS } from "./steps.ts";
import { SearchError, type Signature } from "./term.ts";

export interface Surroundings {
  workspace: Workspace;
  /** The current buffer's. */
  language?: Language;
  /** What only the editor knows, by the word that takes it. */
  values: Readonly<Record<string, readonly string[]>>;
}

/** The words that may end `typed`, and how much of them it has already. */
export function completions(
  typed: string,
  around: Surroundings,
): { partial: string; words: string[] } {
  let start = typed.length;
  while (start > 0 && /\w/.test(typed[start - 1])) start--;
  if (typed[start - 1] === "@") start--;
  const [before, partial] = [typed.slice(0, start), typed.slice(start)];
  const words = partial.startsWith("@") ? capturesIn(before) : wordsAfter(before, around);
  return { partial, words: [...new Set(words)].filter((word) => word.startsWith(partial)).sort() };
}

function capturesIn(text: string): string[] {
  return text.match(/@\w+(?:[.-]\w+)*/g) ?? (text.includes("|") ? ["@match"] : []);
}

function wordsAfter(before: string, around: Surroundings): string[] {
  try {
    const { selector, stages } = parseLine(before);
    return stages.length > 0 ? ["|"] : selector ? ["and", "or", "|"] : ["in", "|"];
  } catch (error) {
    if (!(error instanceof SearchError)) throw error;
    return error instanceof Unfinished && error.slot ? wordsFor(error.slot, before, around) : [];
  }
}

function calls(table: Readonly<Record<string, Signature>>): string[] {
  return Object.entries(table).filter(([name]) => !["and", "or", "pipe"].includes(name))
    .map(([name, { takes, least }]) => takes && least !== 0 && name !== "not" ? `${name}(` : name);
}

function wordsFor(slot: Slot, before: string, around: Surroundings): string[] {
  const steps = [...calls(STEPS), ...Object.keys(queryOptions.of(around.workspace).functions)];
  switch (slot) {
    case "node":
      return nodeWords(before, around.language);
    case "selector":
      return calls(SELECTORS);
    case "step":
      return steps;
    case "stage":
      return [...steps, ...calls(SINKS)].filter((word) => word !== "not");
    default:
      return [...argumentsOf(slot.argumentOf, around)];
  }
}

function argumentsOf(word: string, { workspace, values }: Surroundings): readonly string[] {
  const { store } = workspace.languages;
  switch (word) {
    case "filetype":
      return store.names();
    case "extension":
      return store.names().flatMap((name) => store.spec(name).extensions);
    case "print":
    case "yank":
      return FORMS;
    case "action":
      return actionNames(workspace);
    default:
      return Object.hasOwn(values, word) ? values[word] : [];
  }
}

const PREDICATES = ["eq", "any-of", "match", "lua-match", "contains", "has-parent", "has-ancestor"];

/** A node type follows a parenthesis, and a field anything else. */
function nodeWords(before: string, language?: Language): string[] {
  if (before.endsWith("#")) return PREDICATES.flatMap((name) => [`${name}?`, `not-${name}?`]);
  const { types = [], fields = [] } = language?.grammar ?? {};
  const named = types.filter((type) => type && type[0] !== "_" && language!.hasNodeType(type));
  if (before.trim() === "") return [...named, "clear"];
  return before.trimEnd().endsWith("(") ? named : fields.flatMap((name) => name ? `${name}:` : []);
}
