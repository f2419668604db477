/** Replacement text with `@capture` in it. */

import type { Change } from "../syntax/layout.ts";
import type { Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";
import type { Document } from "../text/document.ts";
import { reindent } from "../text/indentation.ts";
import { indentOf } from "../text/position.ts";
import { spanOf } from "./find.ts";
import { type Found, originOf } from "./found.ts";
import { unknownCapture } from "./steps.ts";
import { type Literal, SearchError } from "./term.ts";

export type Template = readonly (string | { capture: string })[];

/** A reason to leave a text as it is. */
export class Refusal extends Error {}

/** Each level takes a few frames of the stack. */
const MAX_DEPTH = 500;

/** Stands for a line break inside a string, after which no indentation may change. */
const FIXED_BREAK = "\0";

/** `@name` is the longest capture that fits, so `@obj.call()` works. `@@` is an `@`. */
export function parseTemplate({ value, at }: Literal, captures: readonly string[]): Template {
  const longestFirst = captures.toSorted((a, b) => b.length - a.length);
  const parts: Template[number][] = [];
  let rest = value.replaceAll(FIXED_BREAK, "");
  for (let next; (next = /@(?:@|\{([^{}]*)\}|([\p{L}\p{N}_]+))/u.exec(rest));) {
    const [written, braced, word] = next;
    const after = rest.slice(next.index + 1);
    const capture = braced ??
      longestFirst.find((name) =>
        after.startsWith(name) && !/^[\p{L}\p{N}_]/u.test(after.slice(name.length))
      );
    if (written !== "@@" && !captures.includes(capture!)) {
      const spot = at &&
        { ...at, offset: Math.max(at.offset, at.source.indexOf(written, at.offset)) };
      throw new SearchError(`${unknownCapture(braced ?? word, captures)}. Write @@ for an @`, spot);
    }
    parts.push(rest.slice(0, next.index), written === "@@" ? "@" : { capture: capture! });
    rest = after.slice(word ? capture!.length : written.length - 1);
  }
  return [...parts, rest];
}

interface Target extends Span {
  node: Found;
  inner: Target[];
}

/** `nodes` are outermost first, and no two have the same span. */
function nested(nodes: readonly Found[]): Target[] {
  const [roots, open]: Target[][] = [[], []];
  for (const node of nodes) {
    const { startIndex, endIndex } = originOf(node);
    const target = { node, startIndex, endIndex, inner: [] };
    while (open.length > 0 && open.at(-1)!.endIndex < Math.max(endIndex, startIndex + 1)) {
      open.pop();
    }
    (open.at(-1)?.inner ?? roots).push(target);
    if (open.push(target) > MAX_DEPTH) throw new Refusal(`its matches nest over ${MAX_DEPTH} deep`);
  }
  return roots;
}

/**
 * The changes that put the template in the place of each node. Where nodes nest, the inner ones
 * are replaced within the captures of the outer.
 */
export function fill(
  template: Template,
  nodes: readonly Found[],
  view: View,
  document: Document,
): Change[] {
  const source = withFixedBreaks(view);
  const indentAt = (offset: number) => indentOf(document.line(view.position(offset).line));
  const results = new Map<Target, string>();

  const copy = ({ startIndex, endIndex }: Span, targets: readonly Target[]): string => {
    let [text, from] = ["", startIndex];
    for (const target of targets) {
      if (target.startIndex >= startIndex && target.endIndex <= endIndex) {
        text += source.slice(from, target.startIndex) + replacement(target);
        from = target.endIndex;
      } else if (target.startIndex <= startIndex && target.endIndex >= endIndex) {
        return copy({ startIndex, endIndex }, target.inner);
      }
    }
    return text + source.slice(from, endIndex);
  };

  const render = (target: Target, match: readonly Found[]): string => {
    const base = indentAt(target.startIndex);
    let [text, indent] = ["", base];
    for (const part of template) {
      if (typeof part === "string") {
        text += part.replace(/\n(\t*)( *)(?=(\n)?)/g, (_, tabs, spaces, isEmpty) => {
          indent = (tabs ? document.indented(base, tabs.length) : base) + spaces;
          return isEmpty ? "\n" : `\n${indent}`;
        });
        continue;
      }
      const named = match.filter(({ capture }) => capture === part.capture);
      if (named.length === 0) continue;
      const span = spanOf(named);
      text += reindent(copy(span, target.inner), indentAt(span.startIndex), indent);
    }
    return text;
  };

  const replacement = (target: Target): string => {
    if (!results.has(target)) {
      const [text, ...others] = originOf(target.node).matches.map((each) => render(target, each));
      if (others.some((other) => other !== text)) {
        const line = target.node.range.start.line + 1;
        throw new Refusal(`the query matches the node in line ${line} in several ways`);
      }
      results.set(target, text);
    }
    return results.get(target)!;
  };

  return nested(nodes).map((target) => ({
    startIndex: target.startIndex,
    endIndex: target.endIndex,
    text: replacement(target).replaceAll(FIXED_BREAK, "\n"),
  }));
}

function withFixedBreaks(view: View): string {
  let [text, from] = ["", 0];
  for (const node of view.root.descendantsOfType(view.language.facts.strings)) {
    if (!node || node.startIndex < from) continue;
    text += view.text.slice(from, node.startIndex) + view.slice(node).replaceAll("\n", FIXED_BREAK);
    from = node.endIndex;
  }
  return text + view.text.slice(from);
}
