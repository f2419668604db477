/** Adds the imports that a template needs. It reads the file's lines, since a window lacks them. */

import { boolean, list, object, type Parsed, regex, string } from "../base/schema.ts";
import type { Document } from "../text/document.ts";
import type { Replacement } from "../text/edit.ts";
import { indentOf } from "../text/position.ts";

/** The key `imports` of `sprig-postfix.json`. */
export const importRules = object({
  /** The first line of an import. */
  line: regex(),
  /** Its first group that matches is the name that an import brings. One of that name will do. */
  name: regex(),
  /** What a file's first import must follow, such as a licence and a package clause. */
  preamble: regex("^"),
  /** Whether `import (` opens a list with one import a line, into which a new one goes. */
  grouped: boolean(false),
  /** Whether `#if` can leave an import out. */
  preprocessed: boolean(false),
  /** Node types that have imports of their own, as Rust's `mod` has. */
  modules: list(string()),
});

export type ImportRules = Parsed<typeof importRules>;

/** Imports are looked for in so many lines. */
const MAX_LINES = 400;

interface Import {
  first: number;
  last: number;
  /** As a whole statement on one line, also where it is an entry of a group. */
  text: string;
  /** What an entry of a group leaves out, such as "import ". */
  keyword: string;
}

/** The lines that imports can be in: from the start of the file or of a module, to the cursor. */
export interface Reach {
  first: number;
  end: number;
  indent: string;
}

/** The insertions of those `wanted` that are missing. `isDefined` tells a name of the file's own. */
export function importEdits(
  document: Document,
  rules: ImportRules,
  reach: Reach,
  wanted: readonly string[],
  isDefined: (name: string) => boolean,
): Replacement[] {
  const present = importsIn(document, rules, reach);
  const singles = present.flatMap(({ text }) => expanded(text));
  const nameOf = (text: string) => rules.name.exec(text)?.slice(1).find(Boolean);
  const isCovered = (text: string) =>
    singles.some((single) =>
      squeezed(single) === squeezed(text) ||
      /\*;?$/.test(single) && text.startsWith(single.replace(/\*;?$/, "")) &&
        !/[.:]/.test(text.slice(single.indexOf("*"))) ||
      nameOf(text) !== undefined && nameOf(text) === nameOf(single)
    );
  const missing = [...new Set(wanted)].sort()
    .filter((text) => !isCovered(text) && !isDefined(nameOf(text) ?? ""));
  if (missing.length === 0) return [];
  const placed = present.length > 0
    ? missing.map((text) => among(document, present, text))
    : [afterPreamble(document, rules, reach, missing)];
  return [...Map.groupBy(placed, ({ line }) => line)].map(([line, lines]) => {
    const start = { line, character: 0 };
    return { range: { start, end: start }, text: lines.map(({ text }) => text + "\n").join("") };
  });
}

const squeezed = (text: string) => text.replace(/[\s;]/g, "").replaceAll("'", '"');

/** Those that are in force at the end of `reach`. */
function importsIn(document: Document, rules: ImportRules, reach: Reach): Import[] {
  // One list for each `#if` that is open.
  const levels: Import[][] = [[]];
  const end = Math.min(reach.end, reach.first + MAX_LINES);
  const code = (row: number) => document.line(row).replace(/\s(?:\/[/*]|# ).*/, "").trim();
  for (let row = reach.first; row < end; row++) {
    const line = document.line(row);
    const directive = rules.preprocessed && /^\s*#\s*(if|el|endif)/.exec(line)?.[1];
    if (directive && directive !== "if" && levels.length > 1) levels.pop();
    if (directive && directive !== "endif") levels.push([]);
    if (!line.startsWith(reach.indent) || !rules.line.test(line.slice(reach.indent.length))) {
      continue;
    }
    const first = row;
    let text = code(row);
    if (rules.grouped && text.endsWith("(")) {
      const keyword = text.slice(0, -1);
      while (++row < end && code(row) !== ")") {
        const entry = { first: row, last: row, text: keyword + code(row), keyword };
        if (/^[^/]/.test(code(row))) levels.at(-1)!.push(entry);
      }
      continue;
    }
    const isOpen = () => text.split(/[({]/).length > text.split(/[)}]/).length || /\\$/.test(text);
    while (isOpen() && row + 1 < end) text = `${text.replace(/\\$/, "")} ${code(++row)}`;
    levels.at(-1)!.push({ first, last: row, text, keyword: "" });
  }
  return levels.flat();
}

/** `use a::{b, c};` as `use a::b;` and `use a::c;`, and `from a import b, c` likewise. */
function expanded(text: string): string[] {
  const list = /[({]([^(){}]*)[)}]/.exec(text) ?? /(?<=\bimport )([^"']*,[^"']*)$/.exec(text);
  if (!list) return [text];
  const [head, tail] = [text.slice(0, list.index), text.slice(list.index + list[0].length)];
  const open = head.search(/[({]/);
  // In nested lists the outer one is taken apart first, or the results would multiply.
  if (open >= 0) {
    const stem = /[^({,]*$/.exec(head)![0];
    const flat = list[1].split(",").map((entry) => stem + entry.trim()).join(",");
    return expanded(head.slice(0, head.length - stem.length) + flat + tail);
  }
  // JavaScript's braces are part of each import.
  const [left, right] = /\bfrom\b/.test(tail) ? "{}" : ["", ""];
  return list[1].split(",").map((entry) => head + left + entry.trim() + right + tail);
}

/** In order, in the paragraph of imports that has the one most like it. */
function among(document: Document, present: Import[], text: string) {
  const tokens = (each: string) => each.match(/\w+|\S/g)!;
  const likeness = (other: Import) =>
    tokens(text).findIndex((token, at) => token !== tokens(other.text)[at]);
  let at = present.indexOf(present.toSorted((a, b) => likeness(b) - likeness(a))[0]);
  const touches = (a?: Import, b?: Import) => a && b && a.last + 1 === b.first;
  while (touches(present[at - 1], present[at]) && present[at].text > text) at--;
  const precedes = (other: Import) => squeezed(other.text) < squeezed(text);
  while (touches(present[at], present[at + 1]) && precedes(present[at + 1])) at++;
  const { first, last, keyword } = present[at];
  // An attribute or a comment may belong to the import below it.
  const isMarked = first > 0 && /^\s*(?:#\[|\/\/)/.test(document.line(first - 1));
  return {
    line: precedes(present[at]) || isMarked ? last + 1 : first,
    text: indentOf(document.line(first)) + text.slice(keyword.length),
  };
}

/** As a paragraph of its own. */
function afterPreamble(document: Document, rules: ImportRules, reach: Reach, texts: string[]) {
  const head = document.lines.slice(reach.first, Math.min(reach.end, reach.first + MAX_LINES));
  const preamble = rules.preamble.exec(head.map((line) => line + "\n").join(""))?.[0] ?? "";
  const count = preamble.trim() ? preamble.trimEnd().split("\n").length : 0;
  const line = reach.first + count;
  const lines = texts.map((text) => reach.indent + text);
  const gapBelow = document.line(line).trim() ? [""] : [];
  return { line, text: [...count > 0 ? [""] : [], ...lines, ...gapBelow].join("\n") };
}
