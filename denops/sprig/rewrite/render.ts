/** Fills snippets with code from a view, and indents that code for where it lands. */

import { factsOf } from "../analysis/facts.ts";
import type { Change } from "../syntax/layout.ts";
import { indentAt } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";
import type { Document } from "../text/document.ts";
import { reindent } from "../text/indentation.ts";
import { type Code, snippetEdit, type Value } from "../text/snippet.ts";
import { fieldsOf, parseSnippet } from "../text/snippet_parser.ts";
import { merged, type Rewrite, shifted, withSpans } from "./rewrite.ts";

interface Placed {
  /** Where it lands it is one of the rewrite's `operands` or `nodes`. By default it is only text. */
  as?: "operands" | "nodes";
  /** An offset in the line whose indentation counts as its own. By default, its start. */
  anchor?: number;
}

/** Code of the view, with at most one change inside it. */
export interface Passage extends Placed {
  span: Span;
  change?: Change;
  /** Parts of the span that must still be nodes where it lands, if its indentation stays. */
  nodes?: Span[];
}

/** An expression that is made from a snippet, such as `!$receiver`. */
export interface Compound {
  body: string;
  variables: Variables;
}

export type Variable = string | Passage | Compound;
export type Variables = (name: string) => Variable | undefined;

/** A span of the view, and the snippet that replaces it. */
export interface Template extends Span, Placed {
  body: string;
}

/**
 * One rewrite from all of `templates`, which covers `around` too. Tab stops with the same number
 * mirror each other across them. It has a cursor only if a body has `$0`.
 */
export function render(
  view: View,
  document: Document,
  templates: readonly Template[],
  variables: Variables,
  around?: Span,
): Rewrite {
  const bodies = templates.map(({ body }) => parseSnippet(body));
  const rewrites = templates.map(({ startIndex, endIndex, as, anchor }, at): Rewrite => {
    const spans = { operands: [] as Span[], nodes: [] as Span[] };
    const valuesOf = (variables: Variables) => (name: string): Value | undefined => {
      const value = variables(name);
      if (typeof value !== "object") return value;
      const kind = "body" in value ? "operands" : value.as;
      const placed = (startIndex: number, endIndex: number) => {
        if (kind) spans[kind].push({ startIndex, endIndex });
        if (!("nodes" in value && value.nodes)) return;
        spans.nodes.push(
          ...value.nodes.map((each) => shifted(each, startIndex - value.span.startIndex)),
        );
      };
      return "body" in value
        ? { parts: parseSnippet(value.body), variables: valuesOf(value.variables), placed }
        : { ...movable(view, value), placed };
    };
    const range = view.range({ startIndex: anchor ?? startIndex, endIndex });
    const { text, cursor, stops } = snippetEdit(
      document,
      range,
      bodies[at],
      valuesOf(variables),
      bodies.flat(),
    );
    if (as && text) spans[as].push({ startIndex: 0, endIndex: text.length });
    const hasCursor = fieldsOf(bodies[at]).some(({ name }) => name === 0);
    const rewrite = { startIndex, endIndex, text, stops, ...spans };
    return spaced(view, { ...rewrite, cursor: hasCursor ? cursor : undefined });
  });
  return rewrites.length === 1 && !around ? rewrites[0] : merged(view, rewrites, around);
}

/** With a blank where a bracket kept two words apart, as when `if(a)` becomes `if not a`. */
function spaced(view: View, rewrite: Rewrite): Rewrite {
  const { startIndex, endIndex, text } = rewrite;
  const gap = (outside = "", was = "", now = "") =>
    startIndex < endIndex && /^\w[()]\w$/.test(outside + was + now) ? " " : "";
  const head = gap(view.text[startIndex - 1], view.text[startIndex], text[0]);
  const tail = gap(view.text[endIndex], view.text[endIndex - 1], text.at(-1));
  return withSpans({ ...rewrite, text: head + text + tail }, (span) => shifted(span, head.length));
}

/** The text of `span`, for a line that is indented by `indent`. Lines that start in a string stay. */
export function moved(view: View, span: Span, indent: string): string {
  const code = movable(view, { span });
  return reindent(code.text, code.indent, indent, code.isFixed);
}

function movable(view: View, { span, change, anchor }: Passage): Code {
  const { startIndex, endIndex } = span;
  const text = change
    ? view.text.slice(startIndex, change.startIndex) + change.text +
      view.text.slice(change.endIndex, endIndex)
    : view.slice(span);
  return {
    text,
    indent: indentAt(view, anchor ?? startIndex),
    isFixed(offset) {
      const isPast = change && startIndex + offset >= change.startIndex;
      return isInString(view, isPast ? endIndex - (text.length - offset) : startIndex + offset);
    },
  };
}

/** Whether the character at `offset` is part of a string's value. */
export function isInString(view: View, offset: number): boolean {
  const { strings, interpolations } = view.language.facts;
  const inner = view.path(offset, offset + 1)
    .find(({ type }) => strings.includes(type) || interpolations.includes(type));
  return inner !== undefined && strings.includes(inner.type) &&
    !factsOf(view.language).reflowed_strings.includes(inner.type);
}
