/** Suggests names from the text of an expression. */

import { factsOf, isSuggestible } from "../analysis/facts.ts";
import type { Language } from "../syntax/language.ts";
import { splitName } from "../text/words.ts";

const words = (text: string) => new Set(text.split(" "));

/** What a function's name may start with, before the thing that it gives. */
const VERBS = words(
  "get load read fetch find create make build new parse compute calculate calc to as into open " +
    "generate resolve retrieve list select query lookup collect extract take pop try must",
);
/** Calls that say nothing of what they give. */
const NEUTRAL = words(
  "unwrap expect await clone copy dup iter iterator stream of from default instance ref mut " +
    "owned else throw async sort sorted reverse reversed filter slice trim strip this self",
);
/** What follows these only qualifies a name, as in `findUserById`. */
const PREPOSITIONS = words("by from for with of in at or async sync");
const COUNTS = words("n len length size count num number total limit max min width height times");

const IRREGULAR = new Map(Object.entries({
  children: "child",
  people: "person",
  indices: "index",
  vertices: "vertex",
  matrices: "matrix",
  leaves: "leaf",
  halves: "half",
  shelves: "shelf",
  criteria: "criterion",
  analyses: "analysis",
  axes: "axis",
  argv: "arg",
}));
const SINGULARS: [RegExp, string][] = [
  [/^(.*(?:cach|cook|mov|nich|^t|^p)i?e)s$/, "$1"],
  [/^(.+)ies$/, "$1y"],
  [/^(.*(?:ss|sh|ch|x|zz|status|alias|bus|hero|echo))es$/, "$1"],
  [/^(?!.*(?:alias|canvas|axis|sis|series|news)$)(.+[^su])s$/, "$1"],
  [/^(menu|cpu|gpu|sku)s$/, "$1"],
];

const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;
const STRING = /(["'`])(?:\\.|(?!\1).)*\1/gs;

/** For a variable that holds the value of `expression`. */
export function valueName(expression: string, language: Language): string {
  const chain = chainOf(expression);
  const isChain = !/\S\s+(?:[-+*/%<>=!~&|?]+|and|or|if|in|is)\s/.test(outerText(expression));
  const subject = chain.map(subjectOf).findLast((parts) => parts.length > 0);
  return firstFree([isChain ? subject : undefined, ["value"], ["result"]], expression, language);
}

/** For a variable that holds each of the elements of `expression`. */
export function elementName(expression: string, language: Language): string {
  const inner = expression.replace(STRING, "").match(NAME) ?? [];
  const singulars = [...chainOf(expression).reverse(), ...inner]
    .map((name) => singular(subjectOf(name)));
  return firstFree([singulars.find(Boolean), ["item"], ["element"]], expression, language);
}

/** Whether `expression` reads as a number, rather than as a collection. */
export function isCount(expression: string): boolean {
  if (/^\s*[\d#]|[-+*/%]\s|[-+]\d/.test(outerText(expression))) return true;
  const parts = split(chainOf(expression).at(-1) ?? "");
  return COUNTS.has(parts.at(-1)!) || /^(?:n|num|max|min|total|strlen|sizeof)$/.test(parts[0]);
}

/** Without strings, and without what is in brackets. */
function outerText(expression: string): string {
  let [text, depth] = ["", 0];
  for (const char of expression.replace(STRING, "").replace(/(?<=[\w:])<[\w\s,:.<>]*>/g, "")) {
    if (")]}".includes(char)) depth--;
    if (depth <= 0) text += char;
    if ("([{".includes(char)) depth++;
  }
  return text;
}

function chainOf(expression: string): string[] {
  return outerText(expression).replace(/\b\d\w*/g, "").match(NAME) ?? [];
}

function split(name: string): string[] {
  return splitName(name).filter(Boolean).map((part) => part.toLowerCase());
}

/** The words of `name` that say what it is or gives. */
function subjectOf(name: string): string[] {
  if (/^f?open$/i.test(name)) return ["file"];
  const parts = split(name);
  while (VERBS.has(parts[0]) || parts[0] === "all" && parts.length > 1) parts.shift();
  const qualifier = parts.findIndex((part) => PREPOSITIONS.has(part));
  if (qualifier >= 0) parts.length = qualifier;
  return parts.every((part) => NEUTRAL.has(part)) ? [] : parts;
}

function singular(parts: string[]): string[] | undefined {
  const [head, last = ""] = [parts.slice(0, -1), parts.at(-1)];
  if (head.length > 0 && /^(?:list|array|set|vec|queue|collection)$/.test(last)) return head;
  const rule = SINGULARS.find(([pattern]) => pattern.test(last));
  const one = IRREGULAR.get(last) ?? (rule && last.replace(...rule));
  return one ? [...head, one] : undefined;
}

/** The first that is no keyword, and does not hide a name that `expression` uses. */
function firstFree(
  choices: (string[] | undefined)[],
  expression: string,
  language: Language,
): string {
  const members = /(?:\.|->|::?)\s*[\p{L}\p{N}_]+/gu;
  const used: string[] = expression.replace(STRING, "").replace(members, "").match(NAME) ?? [];
  const names = choices.filter((parts) => parts !== undefined).map((parts) =>
    factsOf(language).case === "snake" ? parts.join("_") : parts[0] +
      parts.slice(1).map((part) => part[0].toUpperCase() + part.slice(1)).join("")
  );
  const isFree = (name: string) =>
    /^\p{L}/u.test(name) && !used.includes(name) && isSuggestible(language, name);
  return names.find(isFree) ?? names.at(-1)!;
}
