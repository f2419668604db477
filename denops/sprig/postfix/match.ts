/** Finds the nodes that a template's `receiver` and `context` ask for. */

import { type EditorFunction, isEditorFunction } from "../base/schema.ts";
import { watched } from "../config/user_code.ts";
import {
  captured,
  type Captures,
  select,
  type Selected,
  selectorKind,
} from "../rewrite/selector.ts";
import type { Language } from "../syntax/language.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Variant } from "./catalog.ts";
import type { Reading } from "./reading.ts";
import type { PostfixMatcher, PostfixSelector } from "./template.ts";

export interface Fit {
  variant: Variant;
  reading: Reading;
  /** With `receiver`, unless the variant is a plain snippet. */
  captures: Captures;
  /** Where its context starts, so that the innermost has the greatest. */
  depth: number;
  /** Whether it gets an item of its own where another receiver is likelier. */
  isAlternative: boolean;
  /** Whether the body goes above the statement, and `leaves` takes the receiver's place. */
  isHoisted?: boolean;
}

export type Role = "receiver" | "context";
/** What a Lua or Vim script matcher has said. */
export type Answers = (matcher: EditorFunction) => PostfixMatcher;

/** An expression where no statement ends, such as the `b` of `f(a, b)`. The engine defines it. */
const SUBEXPRESSION = "@subexpression";

/** Likeliest first. Throws if the variant names what the language lacks, or if its function does. */
export function fits(variant: Variant, reading: Reading, answers: Answers): Fit[] {
  const { end } = reading;
  const finding = (selector: NonNullable<Variant["context"]>, role: Role) => {
    if (typeof selector === "string") {
      return reading.memo(`${role} ${selector}`, () => find(selector, role, reading));
    }
    return find(isEditorFunction(selector) ? answers(selector) : selector, role, reading);
  };
  const [context] = variant.context === undefined ? [] : finding(variant.context, "context")
    .filter(({ node }) => node.startIndex < end && end <= node.endIndex)
    .sort((a, b) => b.node.startIndex - a.node.startIndex);
  if (variant.context !== undefined && !context) return [];
  const common = { variant, reading, depth: context?.node.startIndex ?? -1, isAlternative: false };
  if (variant.receiver === false) return [{ ...common, captures: context?.captures ?? {} }];

  const receiversOf = (selector: NonNullable<Variant["context"]>) =>
    finding(selector, "receiver").flatMap(({ node, captures }) => {
      const receiver = node.endIndex === end && node.startIndex < end && reading.withoutLead(node);
      return receiver ? [{ ...context?.captures, ...captures, receiver }] : [];
    });
  const found = receiversOf(variant.receiver);
  const isHoisted = found.length === 0 && variant.leaves !== undefined;
  const isAnyExpression = variant.receiver === "@expression" || variant.receiver === SUBEXPRESSION;
  const order = { likeliest: -1, shortest: -1, longest: 1, any: 0 }[variant.select];
  const isAlternative = isHoisted || isAnyExpression && variant.select === "likeliest";
  const chosen = isHoisted
    ? plausible(receiversOf(SUBEXPRESSION), reading).reverse()
    : isAlternative
    ? plausible(found, reading)
    : found.sort((a, b) => order * (a.receiver.startIndex - b.receiver.startIndex)).slice(0, 1);
  return chosen
    .filter(({ receiver }) =>
      !variant.text || new RegExp(variant.text).test(reading.view.slice(receiver))
    )
    .map((captures) => ({ ...common, captures, isAlternative, isHoisted }));
}

/**
 * Of the expressions that end at the trigger, those that one may mean, the shortest first. A prefix
 * such as `await` or `&` belongs to its operand, and an assignment or a lambda is no receiver.
 */
function plausible<T extends { receiver: Node }>(found: T[], reading: Reading): T[] {
  const starts = (name: string) =>
    reading.memo(name, () => reading.ending(name).map(({ startIndex }) => startIndex));
  const nested = [...new Map(found.map((each) => [each.receiver.startIndex, each])).values()]
    .sort((a, b) => b.receiver.startIndex - a.receiver.startIndex);
  const is = (each: T | undefined, name: string) =>
    each !== undefined && starts(name).includes(each.receiver.startIndex);
  while (is(nested[1], "prefixed")) nested.shift();
  const limit = nested.findIndex((each, at) => at > 0 && (is(each, "void") || is(each, "lambda")));
  return limit < 0 ? nested : nested.slice(0, limit);
}

/** The nodes that a node type or a function is tried on. */
export function candidatesFor(role: Role, { view, end, lead }: Reading): Node[] {
  return view.path(end - 1, end).filter((node) =>
    node.isNamed && node.startIndex !== lead && (role === "context" || node.endIndex === end)
  );
}

function find(selector: PostfixSelector, role: Role, reading: Reading): Selected[] {
  const { view, end } = reading;
  if (typeof selector === "function") {
    return watched(() =>
      candidatesFor(role, reading).flatMap((node) => {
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
    if (name === SUBEXPRESSION) {
      return statements(reading).some(({ node }) => node.endIndex === end)
        ? []
        : find("@expression", role, reading);
    }
    check(view.language, name);
    if (!name.startsWith("@")) {
      return candidatesFor(role, reading).filter(({ type }) => type === name)
        .map((node) => ({ node, captures: {} }));
    }
    if (name === "@statement") return statements(reading);
    if (name === "@effect") return effects(reading);
    // The assignment that makes a statement of an expression is not in the buffer.
    const isInvented = reading.lead !== undefined && name === "@last_value";
    return isInvented ? [] : captured(reading.matches, name.slice(1));
  });
}

/** An assignment is a statement, but no value that another statement could take. */
function statements(reading: Reading): Selected[] {
  const voids = reading.ending("void").map(({ startIndex }) => startIndex);
  return captured(reading.matches, "statement").filter(({ node: { startIndex } }) =>
    startIndex === reading.lead || !voids.includes(startIndex)
  );
}

/** Some languages let only calls and assignments stand alone, whatever their grammars accept. */
function effects(reading: Reading): Selected[] {
  const all = captured(reading.matches, "effect");
  if (!reading.view.language.query("postfix")!.captureNames.includes("standalone")) return all;
  return all.filter(({ node }) =>
    reading.ending("standalone").some(({ id }) => id === reading.withoutLead(node)?.id)
  );
}

function check(language: Language, name: string): void {
  if (!name.startsWith("@")) {
    if (!language.hasNodeType(name)) throw new UnknownName(`unknown node type ${name}`);
  } else if (!language.query("postfix")?.captureNames.includes(name.slice(1))) {
    throw new UnknownName(`sprig-postfix.scm has no capture ${name}`);
  }
}

export class UnknownName extends Error {}
