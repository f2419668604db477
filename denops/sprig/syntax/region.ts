/** Whether the cursor is in code, a comment or a string, even one that is not closed yet. */

import { errorsIn } from "./errors.ts";
import type { Node } from "./runtime.ts";
import type { View } from "./view.ts";

export type Region = "code" | "comment" | "string";

/** Whether text typed at `offset` would become part of this string or comment. */
export function encloses(view: View, node: Node, offset: number): boolean {
  if (offset <= node.startIndex || offset > node.endIndex) return false;
  if (node.hasError && closesAnother(view, node.startIndex)) return false;
  if (offset < node.endIndex) return true;
  const text = view.slice(node);
  // Only a comment that runs to the end of its line goes on past its last character.
  if (!view.language.facts.comments.includes(node.type) || text.endsWith("\n")) return false;
  if (offset !== view.lineAt(offset).endIndex) return false;
  return !view.language.facts.quotes.some(([open, close]) =>
    text.startsWith(open) && text.endsWith(close) && text.length >= open.length + close.length
  );
}

/** The innermost string or comment around `offset`, unless code is embedded in it there. */
export function literalAt(view: View, offset: number): Node | undefined {
  if (offset === 0) return undefined;
  const { comments, strings, interpolations } = view.language.facts;
  for (const node of view.path(offset - 1, offset)) {
    const { type } = node;
    if (!node.isNamed) continue;
    // The brackets of Swift's `\(a)` are outside its node.
    const isOpen = () => node.hasError || node.previousSibling?.type.endsWith("(");
    if (interpolations.includes(type) && (offset < node.endIndex || isOpen())) return undefined;
    if ((comments.includes(type) || strings.includes(type)) && encloses(view, node, offset)) {
      return node;
    }
  }
}

/** For a view in which `closeLiteral` has nothing left to do. */
export function regionAt(view: View, offset: number): Region {
  const literal = literalAt(view, offset);
  if (!literal) return "code";
  return view.language.facts.comments.includes(literal.type) ? "comment" : "string";
}

/** The last cursor that was found to be in code. Typing a name or a dot there needs no new parse. */
export class LastCode {
  #before = "";
  #after = "";

  note(text: string, offset: number): void {
    [this.#before, this.#after] = [text.slice(0, offset), text.slice(offset)];
  }

  leadsTo(text: string, offset: number): boolean {
    // After a mark, a letter may open a literal, as in Ruby's `?a` and `=begin`.
    return /(?:^|[\s(,.])\w+$|[)\].]$/.test(this.#before.slice(-80)) &&
      text.startsWith(this.#before) && text.slice(offset) === this.#after &&
      /^[\w.]+$/.test(text.slice(this.#before.length, offset));
  }
}

/** A copy in which the string or comment left open at `offset` is closed, or else `view` itself. */
export function closeLiteral(view: View, offset: number): View {
  if (!view.root.hasError) return view;
  const found = literalAt(view, offset);
  if (found && !found.hasError) return view;
  const line = view.lineAt(offset);
  for (const [open, close] of view.language.facts.quotes) {
    const at = strayOpener(view, offset, open);
    // An opener of one character is looked for on an earlier line only if it is not a quote.
    if (at === undefined || at < line.startIndex && /^["']$/.test(open)) continue;
    // Closing it at the cursor leaves the rest of the line, such as `);`, to be code.
    const escapes = view.text[offset - 1] === "\\" ? "\\" : "";
    const closed = view.inserted(offset, escapes + close);
    const literal = literalAt(closed, offset);
    if (literal && !literal.hasError) return closed;
  }
  return view;
}

/** Where the last `open` before `offset` is, if no sound string or comment accounts for it. */
function strayOpener(view: View, offset: number, open: string): number | undefined {
  let at = offset - open.length + 1;
  for (let tries = 0; tries < 8 && at > 0; tries++) {
    at = view.text.lastIndexOf(open, at - 1);
    if (at < 0) break;
    if (isAccountedFor(view, at, open)) continue;
    if (open.length === 1 && closesAnother(view, at)) return undefined;
    return errorsIn(view, view.lineAt(at)).length > 0 ? at : undefined;
  }
}

function isAccountedFor(view: View, at: number, open: string): boolean {
  const { comments, strings } = view.language.facts;
  return view.path(at, at + 1).some((node) =>
    (strings.includes(node.type) || comments.includes(node.type)) && node.isNamed &&
    !node.hasError && node.endIndex - node.startIndex >= 2 * open.length
  );
}

/** Error recovery can skip a string's first quote, and take its second for the start of another. */
function closesAnother(view: View, at: number): boolean {
  const quote = view.text[at];
  if (quote !== '"' && quote !== "'") return false;
  const { startIndex } = view.lineAt(at);
  const skipped = [...view.text.slice(startIndex, at).matchAll(/\\.|["']/g)].slice(-8)
    .filter(([mark]) => mark === quote)
    .map(({ index }) => startIndex + index)
    // Such as the apostrophe of "it's", in prose.
    .filter((each) => !/^\w'\w$/.test(view.text.slice(Math.max(0, each - 1), each + 2)))
    .filter((each) => view.path(each, each + 1).slice(0, 2).some((node) => node.isError))
    .filter((each) => !isAccountedFor(view, each, quote));
  return skipped.length % 2 === 1;
}
