/** Completes the statement on the cursor's line. It only ever adds text. */

import type { Place } from "../engine/place.ts";
import { closeLiteral } from "../syntax/region.ts";
import type { View } from "../syntax/view.ts";
import type { Edit } from "../text/edit.ts";
import { indentOf } from "../text/position.ts";
import { bodyAfter, existingBody } from "./body.ts";
import { isSure, markAt } from "./decide.ts";
import { windowWithHeaders } from "./headers.ts";
import { CLOSERS, type Level, lineStart, startAfter } from "./nesting.ts";
import { applying } from "./rules.ts";
import { type Site, siteAt } from "./site.ts";

const EMPTY_BODY = "\n\t$0";
/** An argument that a body follows. */
const LAMBDA = /(?:[-=]>|\bfunc(?:tion)?\b.*\))$/;

/** Nothing if the line has no code, or lies in a string of several lines. */
export function finish(place: Place): Edit | undefined {
  const view = windowWithHeaders(place);
  const draft = view && Draft.of(place, view, view.offset(place.position));
  if (!draft) return undefined;
  closeInnerBrackets(draft);
  const { innermost, masked: { bare }, point, rules } = draft.site.nesting;
  const opensBrace = innermost.from === point && innermost.opener === "{";
  if (opensBrace && rules.conditions.test(draft.line)) closeBrackets(draft, "{");
  else if (bare[point - 1] === ";" || bare[point - 1] === ":" && rules.labels.test(draft.line)) {
    closeBrackets(draft, bare[point - 1]);
  } else if (!opensBrace && !LAMBDA.test(draft.line)) closeBrackets(draft);

  const takesBody = addParentheses(draft);
  const body = takesBody ? bodyOf(draft) : undefined;
  if (body !== undefined) addBody(draft, body);
  else {
    closeBrackets(draft);
    addMark(draft);
  }
  return draft.edit();
}

/** The cursor's line as it grows. Offsets are those of the window, which the additions extend. */
class Draft {
  /** Where typing goes on, if not after the code. */
  cursor?: number;
  readonly indent: string;
  readonly #start: number;
  readonly #original: string;

  private constructor(
    readonly place: Place,
    private view: View,
    private end: number,
    public site: Site,
  ) {
    this.#original = place.document.line(place.position.line);
    this.#start = view.lineAt(end).startIndex;
    this.indent = indentOf(this.#original);
  }

  /** With the string that the line leaves open closed: at the cursor, if only closers follow. */
  static of(place: Place, typed: View, offset: number): Draft | undefined {
    const { endIndex } = typed.lineAt(offset);
    const isBeforeClosers = /^[)\]}]+;?\s*$/.test(typed.text.slice(offset, endIndex));
    const view = closeLiteral(typed, isBeforeClosers ? offset : endIndex);
    const end = view.lineAt(offset).endIndex;
    const site = siteAt(place, view, end);
    return site && new Draft(place, view, end, site);
  }

  get point(): number {
    return this.site.nesting.point;
  }

  /** Where the code of the last line starts. */
  get lineStart(): number {
    const { bare } = this.site.nesting.masked;
    return startAfter(bare, lineStart(bare, this.point));
  }

  /** The code of the last line, with its strings masked. */
  get line(): string {
    return this.site.nesting.masked.bare.slice(this.lineStart, this.point);
  }

  get isChanged(): boolean {
    return this.end - this.#start > this.#original.length;
  }

  insert(offset: number, text: string): void {
    if (text === "") return;
    this.view = this.view.inserted(offset, text);
    this.end += text.length;
    if (this.cursor !== undefined && this.cursor > offset) this.cursor += text.length;
    this.site = siteAt(this.place, this.view, this.end) ?? this.site;
  }

  /** In `template`, a tab is a level and `$0` the cursor. Its later lines go below any comment. */
  append(template: string, offset = this.point): void {
    const deeper = this.place.document.indented(this.indent);
    const text = template.replace(
      /\n\t?/g,
      (start) => `\n${start === "\n" ? this.indent : deeper}`,
    );
    const isAtEnd = offset === this.point;
    for (const [at, part] of text.split(/(?=\n)/).entries()) {
      const where = part[0] === "\n" && isAtEnd ? this.end : offset;
      const plain = part.replace("$0", "");
      this.insert(where, plain);
      if (part !== plain) this.cursor ??= where + part.indexOf("$0");
      if (at === 0 || !isAtEnd) offset += plain.length;
    }
  }

  edit(): Edit {
    const { line } = this.place.position;
    return {
      range: { start: { line, character: 0 }, end: { line, character: this.#original.length } },
      text: this.view.text.slice(this.#start, this.end),
      cursor: (this.cursor ?? this.point) - this.#start,
    };
  }
}

/** `f(a[1)` lacks a bracket inside another. */
function closeInnerBrackets(draft: Draft): void {
  const open: string[] = [];
  let offset = draft.lineStart;
  for (const char of draft.line.split("")) {
    if ("([{".includes(char)) open.push(CLOSERS[char]);
    else if (open.includes(char)) {
      const missing = open.splice(open.lastIndexOf(char)).slice(1).reverse().join("");
      draft.insert(offset, missing);
      offset += missing.length;
    }
    offset++;
  }
}

/** Closes what the statement has opened and nothing closes, before the line's `last` token. */
function closeBrackets(draft: Draft, last = "", since = draft.lineStart): void {
  const { nesting } = draft.site;
  const { masked: { bare }, levels } = nesting;
  const isOpen = (level: Level) =>
    level.opener.length === 1 && level.to === undefined &&
    (level.from > since && !(last && level.opener === "{") ||
      nesting.isList(level) && /^[ \t]*\S/.test(bare.slice(level.from, level.from + 200)));
  const around = last === "{" ? levels.slice(0, -1) : levels;
  const open = around.slice(around.findLastIndex((level) => !isOpen(level)) + 1).reverse();
  const closers = open.map(({ opener, from }) =>
    (opener === "{" && bare[from] === " " ? " " : "") + CLOSERS[opener]
  );
  const code = draft.line.slice(0, draft.line.length - last.length).trimEnd();
  draft.insert(draft.lineStart + code.length, closers.join(""));
}

/** Gives a condition or a function its parentheses. Returns whether a body may follow. */
function addParentheses(draft: Draft): boolean {
  const { rules, pairs } = draft.site.nesting;
  if (rules.parameters.test(draft.line)) draft.append("()");
  const keyword = rules.conditions.exec(draft.line)?.[0];
  if (!keyword) return true;
  const rest = draft.line.slice(keyword.length).replace(/\s*\{\s*\}?$/, "");
  const [from, to] = [rest.length - rest.trimStart().length, rest.length]
    .map((column) => draft.lineStart + keyword.length + column);
  const closer = rest.trim()[0] === "(" ? pairs.get(from + 1) ?? to : undefined;
  if (rest === "") draft.append(" ($0)", from);
  else if (closer === from + 1) draft.cursor = closer;
  else if (
    closer === undefined ||
    /^\s*(?:[&|<>=!]=|&&|\|\||[-+*/%<>&|] )/.test(rest.slice(rest.length - to + closer + 1))
  ) {
    if (rest.endsWith(";")) return false;
    draft.insert(to, ")");
    draft.insert(from, "(");
  } else if (closer !== to - 1) return false;
  // The `while` of a `do` takes a semicolon.
  return markAt(draft.site)?.mark !== ";";
}

/** What must follow the line, if it opens a body. */
function bodyOf(draft: Draft): string | undefined {
  const { site, line, point } = draft;
  const { innermost, rules } = site.nesting;
  if (innermost.from === point && innermost.opener.length === 1) {
    return innermost.opener === "{" ? `${EMPTY_BODY}\n}` : undefined;
  }
  if (line.endsWith(":")) return rules.labels.test(line.slice(0, -1)) ? EMPTY_BODY : undefined;
  const header = line.replace(/\s*\{\}$/, "");
  if (header !== line && applying(rules.bodies, header)) return "";
  return /[;,}]$/.test(line) ? undefined : bodyAfter(site, line);
}

function addBody(draft: Draft, body: string): void {
  const since = draft.lineStart;
  const [opener] = body.split("\n");
  const existing = existingBody(draft.site, body);
  if (body === "") draft.append(`${EMPTY_BODY}\n`, draft.point - 1);
  else if (existing === "whole") return;
  else if (existing === "unopened") return draft.append(opener + EMPTY_BODY);
  else draft.append(body);
  if (body !== "" && !/\n\S[^\n]*$/.test(body)) return;
  closeBrackets(draft, "", since);
  const due = markAt(draft.site);
  if (due?.mark === ";" && due.verdict !== "between") draft.append(";");
}

/** A line that lacks nothing gets a new one below it. */
function addMark(draft: Draft): void {
  const due = markAt(draft.site);
  if (due && (isSure(due) || due.verdict === "unsure")) {
    draft.append(due.text + (due.text === ":" ? EMPTY_BODY : ""));
  } else if (!draft.isChanged) draft.append(/[([]$/.test(draft.line) ? EMPTY_BODY : "\n$0");
}
