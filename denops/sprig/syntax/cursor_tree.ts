import type { Position } from "../text/position.ts";
import type { Language } from "./language.ts";
import { closeLiteral, LastCode, type Region, regionAt } from "./region.ts";
import { repair } from "./repair.ts";
import type { Syntax } from "./syntax.ts";
import type { View } from "./view.ts";

/** The syntax at a cursor. Nothing is parsed until it is read. */
export class CursorTree {
  /** The cursor, in `view` and in both of its copies. */
  readonly offset: number;
  #closed?: View;
  #repaired?: View;
  #region?: Region;

  /** `view` is the window around the cursor's line, as typed. */
  constructor(readonly syntax: Syntax, readonly view: View, position: Position) {
    this.offset = view.offset(position);
  }

  get language(): Language {
    return this.syntax.language;
  }

  /** With the string or comment that is open at the cursor closed. */
  get closed(): View {
    return this.#closed ??= closeLiteral(this.view, this.offset);
  }

  /** With whatever the cursor's line lacks inserted, at or after the cursor. */
  get repaired(): View {
    return this.#repaired ??= repair(this.closed, this.offset);
  }

  get region(): Region {
    if (this.#region) return this.#region;
    const { view: { text }, offset } = this;
    const last = this.syntax.document.companion(LastCode, () => new LastCode());
    this.#region = last.leadsTo(text, offset) ? "code" : regionAt(this.closed, offset);
    if (this.#region === "code") last.note(text, offset);
    return this.#region;
  }
}
