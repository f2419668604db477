/** A type from what a language server says. */

import type { Language } from "../../syntax/language.ts";
import { typeRules } from "./rules.ts";
import { type Form, FORMS, ofForm, type Type } from "./type.ts";
import { readType } from "./written.ts";

/** From the hover on a variable or a member. For a function it is a callable with its result. */
export function typeFromHover(language: Language, markdown: string): Type | undefined {
  const text = markdown.replace(/^```.*\n?/gm, "").trim();
  for (const pattern of typeRules(language).hover) {
    const { type, result } = new RegExp(pattern).exec(text)?.groups ?? {};
    if (type) return readType(language, type);
    if (result) return ofForm("callable", { result: readType(language, result) });
  }
}

/** From the labels of the completion after a dot. They tell a form, and no more. */
export function typeFromMembers(language: Language, labels: Iterable<string>): Type | undefined {
  // clangd's labels look like " size() const".
  const names = new Set([...labels].map((label) => /\w+/.exec(label)?.[0]));
  const found = Object.entries(typeRules(language).signs).find(([form, signs]) =>
    Object.hasOwn(FORMS, form) &&
    signs.split("|").some((all) => all.trim().split(" ").every((name) => names.has(name)))
  );
  return found && ofForm(found[0] as Form);
}
