/** A template's `type`: the types of receiver that a variant is for. */

import { FORMS, type Type } from "../analysis/types/type.ts";
import { custom, optional, regex } from "../base/schema.ts";

/** The words besides the forms and their kinds. */
const OTHERS: Record<string, (type: Type | undefined) => boolean | undefined> = {
  unknown: (type) => !type?.form,
  /** A class or struct of this file. It is unknown too, since it may extend a list. */
  object: (type) => !type?.form && type?.hasMembers,
  nullable: (type) => type?.isNullable,
  reference: (type) => type?.isReference,
};

const WORDS = [...Object.keys(FORMS), ...Object.keys(OTHERS)];
const isPattern = (term: string) => /^\/.+\/$/.test(term);

function isTerm(term: string): boolean {
  return isPattern(term)
    ? optional(regex()).parse(term.slice(1, -1), "", () => {}) !== undefined
    : WORDS.includes(term);
}

/** Terms with blanks between them, or a list of terms. */
export const typeTerms = custom<string[] | undefined>(
  `kinds of type (${WORDS.join(", ")}) or a /pattern/, each with or without "!"`,
  undefined,
  (value) => {
    const terms = typeof value === "string" ? value.trim().split(/\s+/) : value;
    const isSound = Array.isArray(terms) &&
      terms.every((term) => typeof term === "string" && isTerm(term.replace(/^!/, "")));
    return isSound ? terms : undefined;
  },
);

/** Whether `type` is none of the terms with a `!`, and one of the others, if there are any. */
export function hasType(terms: readonly string[], type: Type | undefined): boolean {
  const holds = (term: string) => {
    if (isPattern(term)) return !!type?.text && new RegExp(term.slice(1, -1)).test(type.text);
    return OTHERS[term]?.(type) || type?.form === term || type?.kind === term;
  };
  const wanted = terms.filter((term) => term[0] !== "!");
  return !terms.some((term) => term[0] === "!" && holds(term.slice(1))) &&
    (wanted.length === 0 || wanted.some(holds));
}
