/** One way to split or join some code: new gaps and separators, and the text that they make. */

import type { Document } from "../text/document.ts";
import type { Code } from "./code.ts";

/** A line break, and an indentation of `levels` more than the new line of the token `from` has. */
export interface LineBreak {
  from: number;
  levels: number;
}

export interface Rendering {
  text: string;
  /** Where each token now starts in `text`. One that was dropped has the place of the one before. */
  starts: number[];
}

/** How far Vim indents a continued line by default. */
const CONTINUATION_LEVELS = 3;

export class Respacing {
  /** By the token that follows. */
  readonly gaps = new Map<number, string | LineBreak>();
  readonly dropped = new Set<number>();
  /** What is inserted right before a token, and right after one. */
  readonly prefixes = new Map<number, string>();
  readonly suffixes = new Map<number, string>();
  /** Added parentheses, which open after this token, or with -1 before all, and close at the end. */
  wrap?: { after: number };
  /** Whether it adds or drops parentheses that only let the code span lines. */
  changesParentheses = false;
  /** The lines after this token keep their indentation. */
  lastMoved = Infinity;

  /** `indent` stands for the indentation of the first line, and `from: -1` refers to it. */
  constructor(readonly code: Code, readonly document: Document, readonly indent = "") {}

  render(): Rendering {
    const { code } = this;
    const starts: number[] = [];
    const indents: string[] = [];
    let was = code.indentAt(code.root.startIndex);
    let indent = was;
    // The lines inside an item move as far as its first line did.
    let shift = { from: "", to: "" };
    let text = "";
    if (this.wrap?.after === -1) {
      shift = { from: was, to: indent = this.#indented(this.indent, 1) };
      text = "(\n" + indent;
    }
    code.tokens.forEach((token, index) => {
      const old = code.gap(index);
      if (old.includes("\n")) was = old.slice(old.lastIndexOf("\n") + 1);
      if (this.dropped.has(index)) {
        starts.push(Math.max(0, text.length - 1));
        indents.push(indent);
        return;
      }
      const gap = this.gaps.get(index);
      if (typeof gap === "string") {
        if (old.includes("\n")) shift = { from: was, to: indent };
        text += gap;
      } else if (gap) {
        indent = this.#indented(indents[gap.from] ?? this.indent, gap.levels);
        shift = { from: was, to: indent };
        text += "\n".repeat(Math.max(1, old.split("\n").length - 1)) + indent;
      } else if (old.includes("\n")) {
        const moves = index <= this.lastMoved && was.startsWith(shift.from);
        indent = moves ? shift.to + was.slice(shift.from.length) : was;
        text += old.slice(0, old.length - was.length) + indent;
      } else text += old;
      text += this.prefixes.get(index) ?? "";
      starts.push(text.length);
      indents.push(indent);
      text += code.text(token) + (this.suffixes.get(index) ?? "");
      if (this.wrap?.after === index) text += " (";
    });
    if (this.wrap) text += `\n${this.indent})`;
    return { text, starts };
  }

  #indented(indent: string, levels: number): string {
    const { margin, continuation } = this.code.rules.data;
    if (continuation === "leading" && !indent.includes("\\")) {
      const start = this.document.indented(indent, CONTINUATION_LEVELS) + "\\ ";
      return this.#indented(start, Math.max(0, levels - 1));
    }
    if (levels === 0) return indent;
    if (!margin && continuation !== "leading") return this.document.indented(indent, levels);
    return indent + " ".repeat(levels * this.document.options.shiftwidth);
  }
}
