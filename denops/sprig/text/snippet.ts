/** Expands a body in LSP snippet syntax into final text and tab stops. */

import type { Document } from "./document.ts";
import type { Edit, Stop } from "./edit.ts";
import { reindent } from "./indentation.ts";
import { indentOf, type Range } from "./position.ts";
import { type Field, fieldsOf, parseSnippet, type Part } from "./snippet_parser.ts";
import { standardVariable } from "./snippet_variables.ts";

/** Code that follows the indentation of the line that it lands on. */
export interface Code {
  text: string;
  /** That of the line that it came from. */
  indent: string;
  /** Whether the line break at this offset is inside a literal, so that the next line must stay. */
  isFixed(offset: number): boolean;
  /** Told where in the result it was put. */
  placed?(start: number, end: number): void;
}

/** A snippet inside another, with variables of its own. */
export interface Nested extends Pick<Code, "placed"> {
  parts: readonly Part[];
  variables(name: string): Value | undefined;
}

/** A string is inserted exactly as it is. Neither it nor `Code` is ever read as snippet syntax. */
export type Value = string | Code | Nested;

export type Variables = Readonly<Record<string, Value>> | ((name: string) => Value | undefined);

/** Mirrors of mirrors can double the text at each level. */
const MAX_FIELDS = 10_000;

/**
 * The edit that replaces `range` by `body`, indented for the document: each tab that starts a line
 * of the body is one level. `siblings` are other bodies, whose placeholders this one may mirror.
 */
export function snippetEdit(
  document: Document,
  range: Range,
  body: string | readonly Part[],
  variables: Variables = {},
  siblings: readonly Part[] = [],
): Edit {
  const parts = typeof body === "string" ? parseSnippet(body) : body;
  const given = (name: string) =>
    typeof variables === "function"
      ? variables(name)
      : Object.hasOwn(variables, name)
      ? variables[name]
      : undefined;
  const expansion = new Expansion(
    document,
    indentOf(document.line(range.start.line).slice(0, range.start.character)),
    fieldsOf([...parts, ...siblings]),
    (name) => given(name) ?? standardVariable(name, document, range.end),
  );
  expansion.write(parts, false);
  expansion.startLine();
  const { text, stops, cursor = text.length } = expansion;
  return { range, text, cursor, ...stops.length > 0 && { stops } };
}

class Expansion {
  text = "";
  readonly stops: Stop[] = [];
  cursor?: number;
  /** The levels of a line that has nothing yet. An empty line gets no indentation. */
  #levels?: number;
  #indent: string;
  #budget = MAX_FIELDS;
  /** For each tab stop, the field that gives all of its mirrors their text. */
  readonly #models = new Map<number, Field>();
  readonly #open = new Set<number>();
  /** Stops that the body does not number: unknown variables, and a `$0` with a placeholder. */
  readonly #added = new Map<string | number, number>();
  readonly #lastIndex: number;

  constructor(
    private readonly document: Document,
    private readonly margin: string,
    fields: readonly Field[],
    private valueOf: (name: string) => Value | undefined,
  ) {
    this.#indent = margin;
    let last = 0;
    for (const field of fields) {
      if (typeof field.name !== "number") continue;
      last = Math.max(last, field.name);
      const isModel = field.choices || field.parts?.length;
      if (isModel && !this.#models.has(field.name)) this.#models.set(field.name, field);
    }
    this.#lastIndex = last;
  }

  /** What is inside a mirror is only text. */
  write(parts: readonly Part[], isMirror: boolean): void {
    for (const part of parts) {
      if (typeof part === "string") this.#literal(part);
      else if (this.#budget-- <= 0) throw new Error(`it has over ${MAX_FIELDS} fields and mirrors`);
      else if (typeof part.name === "number") this.#stop(part, part.name, isMirror);
      else this.#variable(part, part.name, isMirror);
    }
  }

  startLine(): void {
    if (this.#levels === undefined) return;
    const { margin, document } = this;
    this.#indent = this.#levels > 0 ? document.indented(margin, this.#levels) : margin;
    this.text += this.#indent;
    this.#levels = undefined;
  }

  #literal(text: string): void {
    text.split("\n").forEach((line, row) => {
      if (row > 0) [this.text, this.#levels] = [this.text + "\n", 0];
      const rest = line.replace(/^\t+/, "");
      const tabs = line.length - rest.length;
      if (this.#levels !== undefined) this.#levels += tabs;
      else if (this.text === "") this.text = this.document.indented("", tabs);
      else this.text += "\t".repeat(tabs);
      if (rest) this.startLine();
      this.text += rest;
    });
  }

  #stop(field: Field, index: number, isMirror: boolean): void {
    if (this.#open.has(index)) return this.write(field.parts ?? [], isMirror);
    const model = this.#models.get(index) ?? field;
    this.startLine();
    const start = this.text.length;
    const at = this.stops.length;
    this.#open.add(index);
    if (model.choices) this.text += model.choices[0];
    else this.write(model.parts ?? [], isMirror || model !== field);
    this.#open.delete(index);
    this.startLine();
    if (field.transform) {
      this.text = this.text.slice(0, start) + field.transform(this.text.slice(start));
    }
    if (isMirror || field.transform && index === 0) return;
    const end = this.text.length;
    if (index === 0) this.cursor ??= end;
    if (index === 0 && start === end) return;
    const choices = model.choices && { choices: model.choices };
    const kind = field.transform ? { transform: field.transform.source } : choices;
    this.stops.splice(at, 0, { index: index || this.#indexFor(0), start, end, ...kind });
  }

  #variable(field: Field, name: string, isMirror: boolean): void {
    const value = this.valueOf(name);
    if (typeof value === "object" && "parts" in value) return this.#nested(value, isMirror);
    const text = typeof value === "object" ? value.text : value;
    if (!text && field.parts) return this.write(field.parts, isMirror);
    this.startLine();
    const start = this.text.length;
    if (field.transform) this.text += field.transform(text ?? "");
    else if (typeof value === "object") {
      this.text += reindent(value.text, value.indent, this.#indent, value.isFixed);
    } else this.text += value ?? name;
    if (typeof value === "object") value.placed?.(start, this.text.length);
    if (value === undefined && !field.transform && !isMirror) {
      this.stops.push({ index: this.#indexFor(name), start, end: this.text.length });
    }
  }

  #nested({ parts, variables, placed }: Nested, isMirror: boolean): void {
    this.startLine();
    const [start, outer] = [this.text.length, this.valueOf];
    this.valueOf = variables;
    this.write(parts, isMirror);
    this.valueOf = outer;
    placed?.(start, this.text.length);
  }

  #indexFor(key: string | number): number {
    if (!this.#added.has(key)) this.#added.set(key, this.#lastIndex + this.#added.size + 1);
    return this.#added.get(key)!;
  }
}
