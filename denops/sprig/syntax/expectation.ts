/** What the parser would take at the start of a word. */

import type { Language } from "./language.ts";
import type { Node } from "./runtime.ts";
import type { View } from "./view.ts";

/** The state of a node that the parser made while recovering from an error, or could not settle. */
const NO_STATES = [0, 0xffff];

export class Expectation {
  /** The types of the nodes around the word that start before it, innermost first. */
  readonly ancestors: string[];
  readonly #tokens: ReadonlySet<string>[];
  /** The nodes that end with the token before the word, innermost first. */
  readonly #before: Node[];

  /** `view` should be repaired, and `start` is where the word starts or would start. */
  constructor(private readonly view: View, private readonly start: number) {
    const path = view.path(start, start + 1);
    const own = path.filter((node) => node.startIndex === start && node.id !== view.root.id);
    this.ancestors = path.filter((node) => !own.includes(node)).map(({ type }) => type);
    this.#before = nodesBefore(view, start);
    // The outermost node has the state after all that came before was put together. The states of
    // the inner ones, and of the token before, also stand for other places that look alike.
    const settled = own.findLast((node) => !node.isError && !NO_STATES.includes(node.parseState));
    const states = [settled?.parseState];
    const [last] = this.#before;
    if (
      settled !== own.at(-1) || !settled ||
      path.slice(0, own.length + 1).some((node) => node.hasError)
    ) {
      // Error recovery may have taken a keyword for a name, as it does `export` in `export c`.
      const { grammar } = view.language;
      const keyword = last && grammar.idForNodeType(view.slice(last), false);
      states.push(
        keyword ? grammar.nextState(last.parseState, keyword) : last?.nextParseState ?? 1,
      );
    }
    this.#tokens = states.filter((state) => state !== undefined && !NO_STATES.includes(state))
      .map((state) => tokensIn(view.language, state!));
  }

  takes(token: string): boolean {
    return this.#tokens.some((tokens) => tokens.has(token));
  }

  /**
   * Whether `word` can go on with a node of one of `types` that ends just before. That node must
   * lack an `else` or `finally` so far, since nothing can follow those.
   */
  follows(types: readonly string[], word: string): boolean {
    const column = this.start - this.view.lineAt(this.start).startIndex;
    const closers = new RegExp(`^(?:${word === "finally" ? "" : "else(?!\\s*if)|"}finally)\\b`);
    return this.#before.some((node) => {
      // Some grammars have no node for a `try` that lacks its `catch`.
      if (!types.includes(node.type)) return types.includes(node.previousSibling?.type ?? "");
      const isClosed = node.children.some((child) => closers.test(this.view.slice(child!)));
      // Where indentation makes the blocks, the word is typed in the block or level with its head.
      return !isClosed &&
        (node.startPosition.column <= column || /[};]$/.test(this.view.slice(node)));
    });
  }
}

function nodesBefore(view: View, offset: number): Node[] {
  const { comments } = view.language.facts;
  for (let end = offset;;) {
    while (end > 0 && /\s/.test(view.text[end - 1])) end--;
    if (end === 0) return [];
    const path = view.path(end - 1, end);
    const comment = path.findLast(({ type }) => comments.includes(type));
    // A node can reach past its last token, over a line break or the misplaced word itself.
    const isAround = (node: Node) => /\S/.test(view.text.slice(offset + 20, node.endIndex));
    if (!comment) return path.filter((node) => node.endIndex <= offset || !isAround(node));
    end = comment.startIndex;
  }
}

function tokensIn(language: Language, state: number): ReadonlySet<string> {
  return language.memo(`tokens in state ${state}`, () => {
    const iterator = language.grammar.lookaheadIterator(state);
    const tokens = new Set(iterator ?? []);
    iterator?.delete();
    return tokens;
  });
}
