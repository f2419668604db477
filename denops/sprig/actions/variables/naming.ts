/** Names that the user types in a tab stop, and those that must not be typed there. */

import { factsOf } from "../../analysis/facts.ts";
import type { Reference } from "../../analysis/scopes/bindings.ts";
import type { Rewrite } from "../../rewrite/rewrite.ts";
import type { Span } from "../../syntax/query.ts";
import type { Reach } from "./reach.ts";

/** The names that a variable defined at `offset`, and visible in `scope`, would capture or hide. */
export function namesInUse({ bindings, extent }: Reach, scope: Span, offset: number): string[] {
  const around = new Set(bindings.within(extent).map(({ name }) => name));
  return [
    ...bindings.within(scope).map(({ name }) => name),
    ...[...around].filter((name) => bindings.resolve(name, offset)?.isLocal),
  ];
}

/** `rewrite`, whose first tab stop takes none of these names, nor a reserved word. */
export function withNamesTaken({ view, rules }: Reach, rewrite: Rewrite, names: string[]): Rewrite {
  const { sigil } = rules;
  const reserved = sigil ? ["this"] : factsOf(view.language).reserved.split(" ");
  const bare = names.map((name) =>
    sigil && name.startsWith(sigil) ? name.slice(sigil.length) : name
  );
  const first = rewrite.stops!.find(({ index }) => index === 1)!;
  const instead = rewrite.text.slice(first.start, first.end);
  const taken = { names: [...new Set([...bare, ...reserved])], instead };
  const stops = rewrite.stops?.map((stop) => stop === first ? { ...stop, taken } : stop);
  return { ...rewrite, stops };
}

/** A snippet, with other snippets in place of some of its variables. */
export function filled(template: string, snippets: Record<string, string>): string {
  return template.replace(
    /\\.|\$([a-z]+)|\$\{([a-z]+)\}/g,
    (all, bare, braced) => snippets[bare ?? braced] ?? all,
  );
}

/** What a shorthand's long form replaces. Ruby's `f(a:)` has the colon of `a: b` already. */
export function replacedBy({ view }: Reach, { startIndex, endIndex, longhand }: Reference): Span {
  const hasColon = longhand?.startsWith("$key:") && view.text[endIndex] === ":";
  return { startIndex, endIndex: endIndex + Number(Boolean(hasColon)) };
}
