/** The templates in force: the language's own, and over them the user's. */

import { PLUGIN_ROOT } from "../base/paths.ts";
import type { Report } from "../base/report.ts";
import { type EditorFunction, pathTo } from "../base/schema.ts";
import { forLanguage, type Place } from "../engine/place.ts";
import type { Language } from "../syntax/language.ts";
import { dataOf } from "./data.ts";
import { postfixOptions } from "./options.ts";
import {
  type Entries,
  type PostfixBody,
  type PostfixSelector,
  type PostfixTemplate,
  withBodyOf,
} from "./template.ts";

/** One variant of a template, with its defaults filled in. */
export interface Variant extends Pick<PostfixTemplate, "text" | "imports" | "leaves"> {
  name: string;
  description: string;
  trigger: string;
  receiver: PostfixSelector | EditorFunction | false;
  select: NonNullable<PostfixTemplate["select"]>;
  type?: readonly string[];
  returns?: readonly string[];
  context?: PostfixSelector | EditorFunction;
  body: string | PostfixBody | EditorFunction;
  /** Whether it is for every language, so that this one may lack what it names. */
  isGeneral: boolean;
  /** Whether its body is one of sprig's own, and not a user's. */
  isBuiltin: boolean;
}

export type Catalog = readonly Variant[];

/** By configuration, and then by filetype and the language's data, which can be read again. */
const catalogs = new WeakMap<object, Map<string, { data: object; catalog: Catalog }>>();

export function catalogAt(place: Place, language: Language): Catalog {
  const { templates } = postfixOptions.of(place);
  const { filetype } = place.document.options;
  const data = dataOf(language);
  if (!catalogs.has(templates)) catalogs.set(templates, new Map());
  const known = catalogs.get(templates)!;
  if (known.get(filetype)?.data !== data) {
    const own = forLanguage(place, templates);
    const catalog = buildCatalog(language, place.workspace.report, templates.default, own);
    known.set(filetype, { data, catalog });
  }
  return known.get(filetype)!.catalog;
}

export function buildCatalog(
  language: Language,
  report: Report,
  general: Entries = {},
  own: Entries = {},
): Catalog {
  const builtin = dataOf(language).templates;
  const resolved = new Map<string, { variants: PostfixTemplate[]; isGeneral: boolean }>();
  for (const layer of [builtin, general, own]) {
    const under = new Map(resolved);
    const resolve = (name: string, seen: string[]): PostfixTemplate[] => {
      const variants = Object.hasOwn(layer, name) && !seen.includes(name) && layer[name];
      // A template can be like one that is switched off, which renames that one.
      if (!variants || variants.length === 0 && seen.length > 0) {
        return under.get(name)?.variants ?? [];
      }
      return variants.flatMap((variant) => {
        const models = resolve(variant.like ?? name, [...seen, name]);
        if (variant.body === undefined && models.length > 0) {
          return variants.length === 1 || variant.like
            ? models.map((model) => ({ ...model, ...variant }))
            : [{ ...models.at(-1), ...variant }];
        }
        if (variant.body !== undefined) {
          const inherits = variant.like || variants.length === 1 && variant.receiver === undefined;
          return [inherits ? withBodyOf(variant, models) : variant];
        }
        const fault = variant.like ? `there is no template "${variant.like}"` : "it has no body";
        if (layer !== general || !variant.like) complain(report, language, name, fault);
        return [];
      });
    };
    for (const name of Object.keys(layer)) {
      resolved.set(name, { variants: resolve(name, []), isGeneral: layer === general });
    }
  }
  const builtinBodies = new Set(
    language.files("sprig-postfix.json").filter(({ path }) => path.startsWith(PLUGIN_ROOT))
      .flatMap(({ data }) => Object.values(data!.templates ?? {}).flat().map((each) => each.body)),
  );
  return [...resolved].flatMap(([name, { variants, isGeneral }]) =>
    variants.map((variant): Variant => ({
      name,
      isGeneral,
      isBuiltin: builtinBodies.has(variant.body),
      description: variant.description ?? variants.find((each) => each.description)?.description ??
        "",
      trigger: variant.trigger ?? (variant.receiver === false ? "" : "."),
      receiver: variant.receiver ?? "@expression",
      select: variant.select ?? "likeliest",
      type: variant.type as Variant["type"],
      returns: variant.returns as Variant["returns"],
      text: variant.text,
      context: variant.context,
      body: variant.body!,
      imports: variant.imports,
      leaves: variant.leaves,
    }))
  );
}

export function complain(report: Report, language: Language, name: string, fault: string): void {
  const culprit = pathTo(`postfix.templates.${language.name}`, name);
  report("error", `${culprit} is left out: ${fault}`, culprit);
}
