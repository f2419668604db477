/** Reads a type's text, such as `Map<string, number[]>`, by the language's patterns. */

import type { Language } from "../../syntax/language.ts";
import { typeRules } from "./rules.ts";
import { type Form, FORMS, ofForm, type Type } from "./type.ts";

/** Types inside types are read so deep. */
const MAX_DEPTH = 5;
/** A longer text is a whole struct, or no type at all. */
const MAX_LENGTH = 400;
/** Stands for an argument that is not known. */
export const UNKNOWN = "�";

/** What the file says of a type's name, which stands before any built-in type of that name. */
export type Declared = (name: string, isGeneric: boolean) => Type | undefined;

/** `text` with its outermost brackets emptied, the offsets of what is left, and what they held. */
function shapeOf(text: string): { shape: string; offsets: number[]; contents: string[][] } {
  const [offsets, contents]: [number[], string[][]] = [[], []];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    const closes = ")]}>".includes(char) && !(char === ">" && "-=".includes(text[at - 1]));
    if (depth === 1 && (closes || ",;".includes(char))) {
      contents.at(-1)!.push(text.slice(start, at).trim());
      start = at + 1;
    }
    if (closes && depth > 0) depth--;
    if (depth === 0) offsets.push(at);
    // Go's `<-chan` has no bracket.
    if ("([{<".includes(char) && text.slice(at, at + 2) !== "<-" && depth++ === 0) {
      contents.push([]);
      start = at + 1;
    }
  }
  const shape = offsets.map((at) => text[at]).join("");
  return { shape, offsets: [...offsets, text.length], contents };
}

export function readType(
  language: Language,
  written: string,
  declared?: Declared,
  depth = 0,
): Type | undefined {
  const rules = typeRules(language);
  const text = written.replace(/\s+/g, " ").trim();
  if (!text || text === UNKNOWN || depth > MAX_DEPTH || text.length > MAX_LENGTH) return undefined;
  const qualifiers = language.memo("type qualifiers", () => new RegExp(rules.qualifiers, "g"));
  // Java's `new ArrayList<>()` and `? extends T` cannot be written as a variable's type.
  const own = { text: text.includes(UNKNOWN) || /<>|^\? /.test(text) ? undefined : text };
  const { shape: full, offsets, contents } = shapeOf(text);
  // Qualifiers go from the shape alone, so that an element's text keeps its own.
  const dropped = new Set<number>();
  for (const { 0: { length }, index } of full.matchAll(qualifiers)) {
    for (let at = index; at < index + length; at++) dropped.add(at);
  }
  const kept = offsets.filter((_, at) => !dropped.has(at));
  const shape = kept.slice(0, -1).map((at) => text[at]).join("");
  if (rules.inferred.test(shape)) return undefined;

  const read = (part = "") => readType(language, part, declared, depth + 1);
  // In `tuple[int, ...]` and `[id: number]`, a member is no plain type.
  const readPart = (part: string) => /^\.\.\.|^\w+\??:(?!:)/.test(part) ? undefined : read(part);
  const group = (match: RegExpExecArray, name: string) => {
    const [start, end] = match.indices!.groups?.[name] ?? [];
    if (start === undefined) return undefined;
    return text.slice(start === 0 ? 0 : kept[start - 1] + 1, kept[end! - 1] + 1);
  };
  const name = /^[\p{L}_$][\p{L}\p{N}_$]*/u.exec(shape)?.[0] ?? "";
  const isGeneric = shape === name + rules.generics;
  const isQualified = /(?:::|\.)$/.test(text.slice(0, kept[0]));
  const known = name && (shape === name || isGeneric) && !isQualified &&
    declared?.(name, isGeneric);
  if (known) return { ...known, ...own };

  // Swift's `[K: V]` has the shape `[:]`.
  const entry = shape === "[]" && rules.forms.map?.test("[:]") &&
    /^([^[(:]+):(.*)/.exec(contents[0][0]);
  if (entry) return ofForm("map", { ...own, key: read(entry[1]), value: read(entry[2]) });
  for (const [form, pattern] of Object.entries(rules.forms) as [Form, RegExp][]) {
    const match = Object.hasOwn(FORMS, form) && pattern.exec(shape);
    if (!match) continue;
    // TypeScript's `Row["id"]` looks like an array.
    if (rules.empty_brackets && shape.endsWith("[]") && form === "array" && contents.at(-1)![0]) {
      break;
    }
    // Rust's `Iter<'a, T>` has a lifetime first, and its `Iterator<Item = T>` a name.
    const args = (contents[0] ?? []).filter((each) => !/^'\w+$/.test(each))
      .map((each) => each.replace(/^\w+ ?= ?/, ""));
    const part = (name: string, index: number) => read(group(match, name) ?? args[index]);
    if (form === "map") {
      return ofForm(form, { ...own, key: part("key", 0), value: part("value", 1) });
    }
    if (form === "callable") return ofForm(form, { ...own, result: read(group(match, "result")) });
    if (form === "tuple") {
      // Go's `(err error)` is one result.
      if (rules.named_parts && args.length === 1) return read(unnamed(args)[0]);
      return ofForm(form, {
        ...own,
        parts: (rules.named_parts ? unnamed(args) : args).map(readPart),
      });
    }
    const isPlain = ["boolean", "number", "string"].includes(FORMS[form]!);
    return ofForm(form, isPlain ? own : { ...own, element: part("element", 0) });
  }
  for (
    const [pattern, flag] of [[rules.nullable, "isNullable"], [
      rules.reference,
      "isReference",
    ]] as const
  ) {
    const match = pattern.exec(shape);
    if (match) return { ...read(group(match, "inner") ?? contents[0]?.[0]), ...own, [flag]: true };
  }
  return own.text ? own : undefined;
}

/** The types of `(a, b int, err error)`. */
function unnamed(parts: string[]): string[] {
  const types = parts.map((part) => /^(?!chan )\w+ (.+)/.exec(part)?.[1]);
  return types.some(Boolean) ? parts.map((_, at) => types.slice(at).find(Boolean) ?? "") : parts;
}
