import { LimitError } from "../base/report.ts";
import { MAX_DEPTH } from "../text/document.ts";
import { advance, type Position, type Range } from "../text/position.ts";
import type { Text } from "../text/rope.ts";
import type { Language } from "./language.ts";
import {
  type Change,
  changedLayout,
  changedText,
  type Layout,
  linesLayout,
  lineStarts,
} from "./layout.ts";
import type { Span } from "./query.ts";
import { regrouped } from "./regroup.ts";
import type { Node, Tree } from "./runtime.ts";
import type { Scope } from "./scope.ts";
import { StandIn } from "./stand_in.ts";

/** Below this length a fresh parse is as quick, and owes nothing to an earlier error recovery. */
const INCREMENTAL_FROM = 3000;

/**
 * Text and its tree: a window of a document, all of it, or a speculative copy of either.
 *
 * Nodes give offsets and rows in `text`, not in the document: `position` and `range` translate.
 * A window is made of whole lines, so columns are the same. The text is parsed when `root` is
 * first read, and the tree lives as long as the scope.
 */
export class View {
  #text?: string;
  #tree?: Tree;
  #root?: Node;

  constructor(
    readonly language: Language,
    private readonly source: Text,
    readonly scope: Scope,
    private readonly layout: Layout,
    private readonly parse: () => Tree = () => language.parse(source),
    private readonly isAsParsed = false,
  ) {}

  /** The same view with the parser's own nodes, where `sprig-operators.json` would regroup them. */
  get asParsed(): View {
    if (this.isAsParsed || !(this.root instanceof StandIn)) return this;
    const { language, source, scope, layout } = this;
    return new View(language, source, scope, layout, () => this.#tree!.copy(), true);
  }

  /** Always ends in a line break. Of a whole document it is a copy, which `slice` and `lineAt` avoid. */
  get text(): string {
    return this.#text ??= this.source.toString();
  }

  get length(): number {
    return this.source.length;
  }

  /** A view of `lines`, which are all there is, or are those numbered `rows` in a document. */
  static of(language: Language, lines: readonly string[], scope: Scope, rows?: number[]): View {
    return new View(language, lines.join("\n") + "\n", scope, linesLayout(lineStarts(lines), rows));
  }

  get root(): Node {
    this.#tree ??= this.scope.own(this.parse());
    return this.#root ??= this.isAsParsed
      ? this.#tree.rootNode
      : regrouped(this.language, this.#tree.rootNode);
  }

  offset(position: Position): number {
    return this.layout.offset(position);
  }

  position(offset: number, side: "start" | "end" = "start"): Position {
    return this.layout.position(offset, side);
  }

  /** In the document, without any text that a speculative edit took away at either end. */
  range({ startIndex, endIndex }: Span): Range {
    const end = this.position(endIndex, "start");
    return { start: startIndex === endIndex ? end : this.position(startIndex, "end"), end };
  }

  /** Whether the window has every line of `span`. Never rewrite a span that is not intact. */
  intact({ startIndex, endIndex }: Span): boolean {
    return this.layout.intact(startIndex, endIndex);
  }

  /** Quicker than `node.text`. */
  slice({ startIndex, endIndex }: Span): string {
    return this.source.slice(startIndex, endIndex);
  }

  /** The line around `offset`, without its line break. */
  lineAt(offset: number): Span {
    if (typeof this.source !== "string" && offset < this.length) {
      const { line } = this.position(offset);
      const at = (character: number) => this.offset({ line, character });
      return { startIndex: at(0), endIndex: at(Infinity) };
    }
    const end = this.text.indexOf("\n", offset);
    return {
      startIndex: offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1,
      endIndex: end < 0 ? this.text.length : end,
    };
  }

  /** A speculative copy. The changes are by this view's offsets, and do not overlap. */
  edited(...unordered: Change[]): View {
    const changes = unordered
      .map(({ startIndex, endIndex, text }) => ({ startIndex, endIndex, text }))
      .sort((a, b) => a.startIndex - b.startIndex || a.endIndex - b.endIndex);
    const text = changedText(this.text, changes);
    const layout = changedLayout(this.layout, changes);
    const parse = () => this.#reparse(text, changes);
    return new View(this.language, text, this.scope, layout, parse, this.isAsParsed);
  }

  inserted(offset: number, text: string): View {
    return this.edited({ startIndex: offset, endIndex: offset, text });
  }

  /** The nodes that cover the text from `start` to `end`, innermost first, tokens included. */
  path(start: number, end = start): Node[] {
    const target = this.root.descendantForIndex(start, end);
    const path: Node[] = [];
    // `node.parent` walks down from the root each time, so one walk is much cheaper.
    for (let node: Node | null = this.root; node; node = node.childWithDescendant(target!)) {
      if (path.push(node) > MAX_DEPTH) throw new LimitError(`it nests over ${MAX_DEPTH} deep`);
      if (!target || node.id === target.id) break;
    }
    return path.reverse();
  }

  #reparse(text: string, changes: Change[]): Tree {
    if (text.length < INCREMENTAL_FROM) return this.language.parseAgain(text);
    if (!this.#tree) return this.language.parse(text);
    const old = this.scope.own(this.#tree.copy());
    const point = ({ line, character }: Position) => ({ row: line, column: character });
    for (const change of changes.toReversed()) {
      const start = this.#pointAt(change.startIndex);
      old.edit({
        startIndex: change.startIndex,
        oldEndIndex: change.endIndex,
        newEndIndex: change.startIndex + change.text.length,
        startPosition: point(start),
        oldEndPosition: point(advance(start, this.slice(change))),
        newEndPosition: point(advance(start, change.text)),
      });
    }
    return this.language.parse(text, old);
  }

  /** By this view's own rows, counted from a node nearby. */
  #pointAt(offset: number): Position {
    const near = this.root.descendantForIndex(offset);
    if (!near || near.startIndex > offset) {
      return advance({ line: 0, character: 0 }, this.text.slice(0, offset));
    }
    const { row, column } = near.startPosition;
    return advance({ line: row, character: column }, this.text.slice(near.startIndex, offset));
  }
}
