import type { Place } from "../engine/place.ts";
import { closeLiteral } from "../syntax/region.ts";
import type { View } from "../syntax/view.ts";
import type { Edit } from "../text/edit.ts";
import { indentOf } from "../text/position.ts";
import { endBefore, lineStart, startAfter } from "./nesting.ts";
import { type Site, siteAt } from "./site.ts";
import { windowWithHeaders } from "./window.ts";

/** The cursor's line as finish adds to it. Offsets are those of the window, which the additions extend. */
export class Draft {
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
  static at(place: Place): Draft | undefined {
    const typed = windowWithHeaders(place);
    if (!typed) return undefined;
    const offset = typed.offset(place.position);
    const { endIndex } = typed.lineAt(offset);
    const isBeforeClosers = /^[)\]}]+;?\s*$/.test(typed.text.slice(offset, endIndex));
    const view = closeLiteral(typed, isBeforeClosers ? offset : endIndex);
    const end = view.lineAt(offset).endIndex;
    const found = siteAt(place, view, end);
    const site = found && withoutFaultAbove(found);
    return site && new Draft(place, site.view, end, site);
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

/**
 * A statement above that lacks its `;` or its `)` makes this line look like the rest of it. In the
 * site that is returned, such a statement is blanked out.
 */
function withoutFaultAbove(site: Site): Site {
  const { place, view, nesting } = site;
  const { masked: { bare }, levels, point } = nesting;
  const own = startAfter(bare, lineStart(bare, point));
  const aboveEnd = endBefore(bare, own);
  const around = levels.filter(({ from }) => from <= own);
  const block = around.findLastIndex((level) => !nesting.isList(level) || level.to !== undefined);
  const { start } = around[block];
  const above = bare.slice(start, aboveEnd);
  const isFault = !nesting.isList(around[block]) && /[=(]|^return\b/.test(above) &&
    /[\w)\]"]$|\+\+$|--$/.test(above) && !nesting.isUnfinished(aboveEnd) &&
    /[\w$]/.test(bare[own]) && !nesting.continues(own) && !nesting.resumes(own) &&
    !nesting.rules.bodies.some(({ when }) => when.test(above));
  if (!isFault) return site;
  const text = view.text.slice(start, aboveEnd).replace(/[^\n]/g, " ");
  const mended = view.edited({ startIndex: start, endIndex: aboveEnd, text });
  return siteAt(place, mended, view.lineAt(point).endIndex) ?? site;
}
