/** Replacement text with `@capture` in it. */

import { refuse } from "../rewrite/refusal.ts";
import type { Rewrite } from "../rewrite/rewrite.ts";
import { nodeAt } from "../syntax/nodes.ts";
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

/** Each level takes a few frames of the stack. */
const MAX_DEPTH = 500;

/**
 * Stand-ins while a template is filled: a line break inside a string, after which no indentation may
 * change, and the two ends of an operand. They are characters that the text does not have.
 */
type Marks = Record<"fixedBreak" | "open" | "close", string>;

function marksFor(text: string): Marks {
  const free: string[] = [];
  // Unicode keeps this block for a program's own use.
  for (let code = 0xfdd0; free.length < 3; code++) {
    if (!text.includes(String.fromCharCode(code))) free.push(String.fromCharCode(code));
  }
  return { fixedBreak: free[0], open: free[1], close: free[2] };
}

/** `@name` is the longest capture that fits, so `@obj.call()` works. `@@` is an `@`. */
export function parseTemplate({ value, at }: Literal, captures: readonly string[]): Template {
  const longestFirst = captures.toSorted((a, b) => b.length - a.length);
  const parts: Template[number][] = [];
  let rest = value.replaceAll("\0", "");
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
    if (open.push(target) > MAX_DEPTH) refuse(`its matches nest over ${MAX_DEPTH} deep`);
  }
  return roots;
}

/**
 * The rewrites that put the template in the place of each node. Where nodes nest, the inner ones
 * are replaced within the captures of the outer.
 */
export function fill(
  template: Template,
  nodes: readonly Found[],
  view: View,
  document: Document,
): { node: Found; rewrite: Rewrite }[] {
  const marks = marksFor(view.text + JSON.stringify(template));
  const operand = (text: string) => marks.open + text + marks.close;
  const source = withFixedBreaks(view, marks);
  const indentAt = (offset: number) => indentOf(document.line(view.position(offset).line));
  const results = new Map<Target, string>();

  const copy = ({ startIndex, endIndex }: Span, targets: readonly Target[]): string => {
    let [text, from] = ["", startIndex];
    for (const target of targets) {
      if (target.startIndex >= startIndex && target.endIndex <= endIndex) {
        text += source.slice(from, target.startIndex) + operand(replacement(target));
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
      const code = reindent(copy(span, target.inner), indentAt(span.startIndex), indent);
      const node = named.length === 1 ? nodeAt(view, span) : undefined;
      text += node && node.childCount > 0 && !node.hasError ? operand(code) : code;
    }
    return text;
  };

  const replacement = (target: Target): string => {
    if (!results.has(target)) {
      const [text, ...others] = originOf(target.node).matches.map((each) => render(target, each));
      if (others.some((other) => other !== text)) {
        const line = target.node.range.start.line + 1;
        refuse(`the query matches the node in line ${line} in several ways`);
      }
      results.set(target, text);
    }
    return results.get(target)!;
  };

  return nested(nodes).map((target) => {
    const { node, startIndex, endIndex } = target;
    return { node, rewrite: { startIndex, endIndex, ...unmarked(replacement(target), marks) } };
  });
}

function unmarked(marked: string, { fixedBreak, open, close }: Marks) {
  const [operands, starts]: [Span[], number[]] = [[], []];
  let text = "";
  for (const piece of marked.split(new RegExp(`([${open}${close}])`))) {
    if (piece === open) starts.push(text.length);
    else if (piece === close) operands.push({ startIndex: starts.pop()!, endIndex: text.length });
    else text += piece.replaceAll(fixedBreak, "\n");
  }
  return { text, operands };
}

function withFixedBreaks(view: View, { fixedBreak }: Marks): string {
  let [text, from] = ["", 0];
  for (const node of view.root.descendantsOfType(view.language.facts.strings)) {
    if (!node || node.startIndex < from) continue;
    text += view.text.slice(from, node.startIndex) + view.slice(node).replaceAll("\n", fixedBreak);
    from = node.endIndex;
  }
  return text + view.text.slice(from);
}
