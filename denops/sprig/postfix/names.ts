/** Suggests names from the text of an expression. */

import { factsOf } from "../analysis/facts.ts";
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
    "owned else throw async sort sorted reverse reversed filter slice trim strip this self " +
    "where map",
);
/** Calls that give what they were given, changed. */
const ADJECTIVES = new Map(Object.entries({
  filter: "filtered",
  where: "filtered",
  map: "mapped",
  sort: "sorted",
  sorted: "sorted",
  reverse: "reversed",
  reversed: "reversed",
  trim: "trimmed",
  strip: "stripped",
}));
/** Calls that give one element of a collection. */
const PICKERS = words("find get pop first last");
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

/** For a variable that holds the value of `expression`, the best first. */
export function valueNames(expression: string, language: Language): string[] {
  const outer = outerText(expression);
  const isChain =
    !/^(?:not|typeof|yield|if|match|switch)\s|\S\s+(?:[-+*/%<>=!~&|?]+|and|or|if|in|is|as|instanceof)\s/
      .test(
        outer,
      );
  return spelled([...isChain ? subjectsOf(expression) : [], ["value"], ["result"]], language);
}

function subjectsOf(expression: string): (string[] | undefined)[] {
  const chain = chainOf(expression);
  const subjects = chain.map(subjectOf).filter((parts) => parts.length > 0);
  const [subject, owner] = subjects.reverse();
  const last = split(chain.at(-1) ?? "").filter((part) => part !== "to").join(" ");
  // `rows.filter(ok)` and `sorted(rows)` give rows, but not the same ones.
  if (ADJECTIVES.has(last)) {
    const argument = /\(\W*([\p{L}_][\p{L}\p{N}_.]*)[,)]/u.exec(expression)?.[1] ?? "";
    const noun = subject ?? subjectOf(argument.split(".").at(-1)!);
    return [[ADJECTIVES.get(last)!, ...noun]];
  }
  if (last === "len") return [["length"], ["count"]];
  // `rows[0]` and `rows.pop()` give a row.
  const isElement = /\[[^:\]]*\]$/.test(expression) && !/\.\.[^[]*$/.test(expression) ||
    PICKERS.has(last) && expression.endsWith(")");
  const source = last === "first" || last === "last" ? owner : subject;
  return [
    isElement && source ? singular(source) : undefined,
    subject,
    owner && !owner.includes(subject[0]) ? [...owner, ...subject] : undefined,
  ];
}

/** For a variable that holds each of the elements of `expression`, the best first. */
export function elementNames(expression: string, language: Language): string[] {
  const inner = expression.replace(STRING, "").match(NAME) ?? [];
  const singulars = [...chainOf(expression).reverse(), ...inner]
    .map((name) => singular(subjectOf(name)));
  return spelled([singulars.find(Boolean), ["item"], ["element"]], language);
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

/** Each list of words as a name in the language's case. */
function spelled(choices: (string[] | undefined)[], language: Language): string[] {
  const isSnake = factsOf(language).case === "snake";
  return choices.filter((parts) => parts !== undefined).map((parts) =>
    isSnake ? parts.join("_") : parts[0] +
      parts.slice(1).map((part) => part[0].toUpperCase() + part.slice(1)).join("")
  ).filter((name) => /^\p{L}/u.test(name));
}
