/** A type from what a language server says. */

import type { Language } from "../../syntax/language.ts";
import { typeRules } from "./rules.ts";
import { type Form, FORMS, ofForm, type Type } from "./type.ts";
import { readType } from "./written.ts";

/** From the hover on a variable or a member. For a function it is a callable with its result. */
export function typeFromHover(language: Language, markdown: string): Type | undefined {
  const text = withoutFences(markdown);
  for (const pattern of typeRules(language).hover) {
    const { type, result, awaited } = new RegExp(pattern).exec(text)?.groups ?? {};
    if (type) return readType(language, type);
    if (awaited) {
      const promise = ofForm("promise", { element: readType(language, awaited) });
      return ofForm("callable", { result: promise });
    }
    if (result) return ofForm("callable", { result: readType(language, result) });
  }
}

/** `named`, with what the hover on its definition says that it is. */
export function typeFromDefinition(language: Language, named: Type, markdown: string): Type {
  const { type = "" } = typeRules(language).definition?.exec(withoutFences(markdown))?.groups ?? {};
  return { ...readType(language, type), ...named };
}

const withoutFences = (markdown: string) => markdown.replace(/^```.*\n?/gm, "").trim();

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
