/** Finds the code of another language at the cursor, by `sprig-injections.scm`. */

import type { GrammarStore } from "../grammars/store.ts";
import { Document } from "../text/document.ts";
import { type Edit, replacementsOf } from "../text/edit.ts";
import { Excerpt } from "../text/excerpt.ts";
import type { Position } from "../text/position.ts";
import type { CursorTree } from "./cursor_tree.ts";
import { errorCost } from "./errors.ts";
import type { Match, Span } from "./query.ts";
import type { Node } from "./runtime.ts";
import type { View } from "./view.ts";

export interface Embedding {
  /** The embedded text alone. */
  document: Document;
  fromHost(position: Position): Position;
  toHostPosition(position: Position): Position;
  /** Nothing if the edit would break the string that holds the text. */
  toHost(edit: Edit): Edit | undefined;
}

interface Injection extends Span {
  language: string;
  pattern: number;
}

/** One document for each embedded language, so that its tree outlasts a keystroke. */
class Guests extends Map<string, Document> {
  dispose(): void {
    for (const guest of this.values()) guest.close();
  }
}

export function embeddingAt(
  tree: CursorTree,
  host: Document,
  position: Position,
  store: GrammarStore,
): Embedding | undefined {
  const query = tree.language.query("injections");
  if (!query) return undefined;
  const { closed: view, offset } = tree;
  const [injection] = query.matches(view.root, { within: { startIndex: offset, endIndex: offset } })
    .flatMap((match) => injectionsOf(view, match))
    .filter(({ startIndex, endIndex }) => startIndex <= offset && offset <= endIndex)
    // The smallest wins, and of equal ones the latest pattern, which may be the user's.
    .sort((a, b) => length(a) - length(b) || b.pattern - a.pattern);
  const filetype = injection && store.forFiletype(injection.language);
  if (!filetype) return undefined;

  const excerpt = new Excerpt(host, view.range(injection));
  if (!excerpt.has(position)) return undefined;
  const guests = host.companion(Guests, () => new Guests());
  const document = guests.get(filetype) ?? new Document([""]);
  guests.set(filetype, document);
  document.options = { ...host.options, filetype };
  document.splice(0, document.lines.length, excerpt.lines);
  return {
    document,
    fromHost: (at) => excerpt.fromHost(at),
    toHostPosition: (at) => excerpt.toHostPosition(at),
    toHost(edit) {
      const outer = excerpt.toHost(edit);
      return tree.region === "code" || staysInside(view, injection, outer) ? outer : undefined;
    },
  };
}

/** All the code of other languages in `view`, which is the whole of `host`, in order. */
export function excerptsIn(
  view: View,
  host: Document,
  store: GrammarStore,
): { filetype: string; excerpt: Excerpt }[] {
  const injections = (view.language.query("injections")?.matches(view.root) ?? [])
    .flatMap((match) => injectionsOf(view, match))
    .filter((injection) => length(injection) > 0)
    .sort((a, b) => a.startIndex - b.startIndex || length(a) - length(b) || b.pattern - a.pattern);
  let end = 0;
  return injections.flatMap((injection) => {
    if (injection.startIndex < end) return [];
    end = injection.endIndex;
    const filetype = store.forFiletype(injection.language);
    return filetype ? { filetype, excerpt: new Excerpt(host, view.range(injection)) } : [];
  });
}

const length = ({ startIndex, endIndex }: Span) => endIndex - startIndex;

function injectionsOf(view: View, { captures, settings, directives, pattern }: Match): Injection[] {
  const named = captures.find(({ name }) => name === "injection.language")?.node;
  // A fence may say "{python}" or "js,ignore".
  const language = named ? /[\w+#]+/.exec(view.slice(named))?.[0] : settings["injection.language"];
  if (!language) return [];
  const shift =
    directives.find(({ name, args }) => name === "offset!" && args[0] === "@injection.content")
      ?.args.slice(1).map(Number) ?? [];
  return captures.filter(({ name }) => name === "injection.content").map(({ node }) => ({
    language,
    pattern,
    startIndex: shifted(view, node.startIndex, shift[0], shift[1]),
    endIndex: shifted(view, node.endIndex, shift[2], shift[3]),
  }));
}

/** `#offset!`. A move down lands at the start of a line, and a move up at the end of one. */
function shifted(view: View, offset: number, rows = 0, columns = 0): number {
  for (; rows > 0; rows--) offset = view.lineAt(offset).endIndex + 1;
  for (; rows < 0; rows++) {
    offset = Math.max(0, view.lineAt(offset).startIndex - 1);
  }
  return offset + (columns || 0);
}

/** Whether the literal around `content` is the same one after `edit`: a quote could end it. */
function staysInside(view: View, content: Span, edit: Edit): boolean {
  const changes = replacementsOf(edit).map(({ range, text }) => ({
    startIndex: view.offset(range.start),
    endIndex: view.offset(range.end),
    text,
  }));
  const after = view.edited(...changes);
  const { strings, comments, quotes, multiline_strings } = view.language.facts;
  const literal = (copy: View): Node | undefined =>
    copy.path(content.startIndex).findLast(({ type }) =>
      strings.includes(type) || comments.includes(type)
    );
  const [old, fresh] = [literal(view), literal(after)];
  if (old && fresh?.endIndex !== old.endIndex + after.text.length - view.text.length) return false;
  // Several grammars let a line break pass in a string that the language keeps to one line.
  const opener = old &&
    quotes.find(([open]) => view.slice(old).replace(/^\w+/, "").startsWith(open));
  const breaksLine = !multiline_strings && changes.some(({ text }) => text.includes("\n"));
  if (breaksLine && opener && /^["']$/.test(opener[0]) && !view.slice(old).includes("\n")) {
    return false;
  }
  return errorCost(after) <= errorCost(view);
}
