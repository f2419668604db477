/** The types that built-in operations and members give, by the templates in `sprig-types.json`. */

import type { Language } from "../../syntax/language.ts";
import { listed, typeRules } from "./rules.ts";
import { type Form, FORMS, ofForm, type Type } from "./type.ts";
import { type Declared, readType, UNKNOWN } from "./written.ts";

/**
 * A template is a type's text with `$self`, `$element`, `$key` and `$value` for those of `type`.
 * `:form` gives a form with no text, and `:form template` one that holds the template's type.
 */
export function fromTemplate(
  language: Language,
  template: string,
  type?: Type,
  declared?: Declared,
): Type | undefined {
  const part = (name: string) => name === "self" ? type : type?.[name as "element"];
  if (/^\$\w+$/.test(template)) return part(template.slice(1));
  const [, form, content] = /^:(\w+) ?(.*)/.exec(template) ?? [];
  if (form) {
    if (!Object.hasOwn(FORMS, form)) return undefined;
    const held = (each: string) => fromTemplate(language, each, type, declared);
    const facts = form === "tuple"
      ? { parts: content.split(", ").map(held) }
      : { element: held(content) };
    return ofForm(form as Form, content ? facts : {});
  }
  // A reference keeps the facts of a type that has no text.
  const inner = /^&(?:mut )?\$(\w+)$/.exec(template)?.[1];
  if (inner && !part(inner)?.text) return part(inner) && { ...part(inner), isReference: true };
  const text = template.replace(/\$(\w+)/g, (_, name) => part(name)?.text ?? UNKNOWN);
  return readType(language, text, declared);
}

/** What an operation such as "index", "loop" or ".length" gives on a value of `type`. */
export function operate(
  language: Language,
  type: Type | undefined,
  operation: string,
  declared?: Declared,
): Type | undefined {
  if (!type) return undefined;
  const { operations } = typeRules(language);
  // "loop&" is a loop over a reference.
  const names = type.isReference ? [`${operation}&`, operation] : [operation];
  const [template] = [type.form, type.kind, "any"].flatMap((word) => listed(operations, word))
    .flatMap((table) => names.flatMap((name) => listed(table, name)));
  return template ? fromTemplate(language, template, type, declared) : undefined;
}
