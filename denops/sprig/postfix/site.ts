/** What the templates of one list share: the file's habits, types, and the names that are taken. */

import { Habits } from "../analysis/habits.ts";
import { freeNamesAt, type IsFree } from "../analysis/scopes/fresh.ts";
import type { Type } from "../analysis/types/type.ts";
import { type Hint, Types } from "../analysis/types/types.ts";
import type { Context } from "../engine/source.ts";
import { CursorTree } from "../syntax/cursor_tree.ts";
import { nodeAt } from "../syntax/nodes.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Fit } from "./match.ts";
import type { Reading } from "./reading.ts";

/** A body that has no other variable needs no look at the scope. */
const OTHER_VARIABLE = /\$\{?(?!receiver\b|negated\b)[a-z]/;

/** As typed, `rows.‸` runs on into the next line, and `rows. return rows;` declares a variable. */
function withoutTrigger(context: Context, reading: Reading | undefined): Context {
  const position = reading?.view.position(reading.end);
  if (position?.line !== context.position.line) return context;
  return {
    ...context,
    position,
    tree: new CursorTree(context.tree!.syntax, reading!.view, position),
  };
}

export class Site {
  readonly habits: Habits;
  readonly #known = new Map<number, Type | undefined>();
  #hint?: Hint;

  static async at(context: Context, found: readonly Fit[]): Promise<Site> {
    const needsScope = found.some(({ variant: { type, returns, imports, body } }) =>
      type || returns || imports || typeof body !== "string" || OTHER_VARIABLE.test(body)
    );
    if (!needsScope) return new Site(context, undefined, () => true);
    const place = withoutTrigger(context, found.find(({ captures }) => captures.receiver)?.reading);
    const types = await Types.at(place);
    context.signal.throwIfAborted();
    const isFree = await freeNamesAt(place, types?.surroundings);
    context.signal.throwIfAborted();
    return new Site(context, types, isFree);
  }

  private constructor(
    readonly context: Context,
    readonly types: Types | undefined,
    readonly isFree: IsFree,
  ) {
    this.habits = new Habits(context, true);
  }

  typeOf({ view }: Reading, receiver: Node | undefined): Type | undefined {
    if (!receiver || !this.types) return undefined;
    if (!this.#known.has(receiver.id)) {
      // Python's statement has the span of its expression.
      const node = nodeAt(view, receiver) ?? receiver;
      this.#known.set(receiver.id, this.types.of(view, node, this.#hint));
    }
    return this.#known.get(receiver.id);
  }

  /** Takes in what a language server has said. */
  learn(hint: Hint): void {
    this.#hint = hint;
    this.#known.clear();
  }

  /** The lines on which the scopes around the cursor define `name`. */
  definitionsOf(name: string): number[] {
    return this.types?.surroundings.lookup(name).flat().map(({ line }) => line) ?? [];
  }
}
