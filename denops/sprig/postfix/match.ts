/** Finds the nodes that a template's `receiver` and `context` ask for. */

import { watched } from "../config/user_code.ts";
import {
  captured,
  type Captures,
  select,
  type Selected,
  selectorKind,
} from "../rewrite/selector.ts";
import type { Language } from "../syntax/language.ts";
import type { Variant } from "./catalog.ts";
import type { Reading } from "./reading.ts";
import type { PostfixSelector } from "./template.ts";

export interface Fit {
  /** With `receiver`, unless the variant is a plain snippet. */
  captures: Captures;
  /** Where its context starts, so that the innermost has the greatest. */
  depth: number;
}

/** Throws if the variant names what the language lacks, or if its function does. */
export function fit(variant: Variant, reading: Reading): Fit | undefined {
  const { end } = reading;
  const [context] = variant.context === undefined ? [] : find(variant.context, "context", reading)
    .filter(({ node }) => node.startIndex < end && end <= node.endIndex)
    .sort((a, b) => b.node.startIndex - a.node.startIndex);
  if (variant.context !== undefined && !context) return undefined;
  const depth = context?.node.startIndex ?? -1;
  if (variant.receiver === false) return { captures: context?.captures ?? {}, depth };

  const receivers = find(variant.receiver, "receiver", reading).flatMap(({ node, captures }) => {
    const receiver = node.endIndex === end && node.startIndex < end && reading.withoutLead(node);
    return receiver ? [{ ...context?.captures, ...captures, receiver }] : [];
  });
  const order = { shortest: -1, longest: 1, any: 0 }[variant.select];
  const [captures] = receivers
    .sort((a, b) => order * (a.receiver.startIndex - b.receiver.startIndex));
  return captures && { captures, depth };
}

function find(
  selector: PostfixSelector,
  role: "receiver" | "context",
  reading: Reading,
): Selected[] {
  const { view, end } = reading;
  const candidates = () =>
    view.path(end - 1, end).filter((node) =>
      node.isNamed && node.startIndex !== reading.lead &&
      (role === "context" || node.endIndex === end)
    );
  if (typeof selector === "function") {
    return watched(() =>
      candidates().flatMap((node) => {
        const answer = selector(node);
        const given = Object.entries(answer || {}).filter(([, node]) => node);
        const captures = Object.fromEntries(given) as Captures;
        return answer ? [{ node: captures[role] ?? node, captures }] : [];
      })
    );
  }
  if (typeof selector === "string" && selectorKind(selector) === "query") {
    const query = view.language.compile(selector);
    if (!query.captureNames.includes(role)) throw new Error(`its query does not capture @${role}`);
    return select(view, selector, { startIndex: end - 1, endIndex: end }, role)
      .filter(({ captures }) => captures[role]);
  }
  return [selector].flat().flatMap((name) => {
    check(view.language, name);
    if (!name.startsWith("@")) {
      return candidates().filter(({ type }) => type === name)
        .map((node) => ({ node, captures: {} }));
    }
    const found = captured(reading.matches, name.slice(1));
    if (name !== "@statement") return found;
    // An assignment is a statement, but no value that another statement could take.
    const voids = reading.ending("void").map(({ startIndex }) => startIndex);
    return found.filter(({ node: { startIndex } }) =>
      startIndex === reading.lead || !voids.includes(startIndex)
    );
  });
}

function check(language: Language, name: string): void {
  if (!name.startsWith("@")) {
    if (!language.hasNodeType(name)) throw new UnknownName(`unknown node type ${name}`);
  } else if (!language.query("postfix")?.captureNames.includes(name.slice(1))) {
    throw new UnknownName(`sprig-postfix.scm has no capture ${name}`);
  }
}

export class UnknownName extends Error {}
