/** The type of a receiver's last name, from the editor's language server. It is asked once a dot. */

import { typeFromHover, typeFromMembers } from "../analysis/types/server.ts";
import { typeRules } from "../analysis/types/rules.ts";
import type { Hint } from "../analysis/types/types.ts";
import type { Context } from "../engine/source.ts";
import { toByteColumn } from "../text/columns.ts";
import type { Position } from "../text/position.ts";
import { trailingWord } from "../text/words.ts";
import type { Reading } from "./reading.ts";
import { openerOf } from "./statement_start.ts";

/** A slower server, in ms, is taken to know nothing. A macro waits so long. */
const TIMEOUT_MS = 1000;

/** What is known for one dot. A key is missing until the server has answered. */
interface Told {
  place: string;
  version: number;
  ticket: string;
  hover?: Pick<Hint, "name">;
  members?: Pick<Hint, "whole">;
}

export class ServerType {
  readonly #told: Told;
  /** Where the receiver's last name ends, in the reading. */
  readonly #nameEnd?: number;

  /** `dot` is just after the trigger. */
  constructor(
    private readonly context: Context,
    private readonly reading: Reading,
    private readonly dot: Position,
  ) {
    const { host, before, position } = context;
    const last = host.companion(ServerType, () => ({} as { told?: Told }));
    const place = `${host.lines.length} ${dot.line} ${before.slice(0, dot.character)}`;
    // The code above may have changed since a dot was last typed here.
    const isNewDot = position.character === dot.character && last.told?.version !== host.version;
    if (last.told?.place !== place || isNewDot) {
      last.told = { place, version: host.version, ticket: crypto.randomUUID() };
    }
    this.#told = last.told;
    this.#nameEnd = lastNameEnd(reading);
  }

  /** What the server has said so far. */
  get hint(): Hint {
    const { reading: { view, operand } } = this;
    const { hover, members } = this.#told;
    return { view, nameEnd: this.#nameEnd, operand, ...hover, ...members };
  }

  get isSettled(): boolean {
    return this.#told.members !== undefined;
  }

  /** Hovers on the name. If that does not make `isKnown` true, it goes by the members after the dot. */
  async ask(isKnown: () => boolean): Promise<void> {
    const [told, { view }] = [this.#told, this.reading];
    const { hover, signs } = typeRules(view.language);
    if (!told.hover && this.#nameEnd !== undefined && hover.length > 0) {
      const results = await this.#request("hover", view.position(this.#nameEnd - 1, "end"));
      const types = results.map((result) => typeFromHover(view.language, hoverText(result)));
      told.hover = { name: types.find(Boolean) };
    }
    const isWorthAsking = Object.keys(signs).length > 0 && !isKnown();
    const lists = isWorthAsking ? await this.#request("completion", this.dot) : [];
    const labels = lists.flatMap((list) => list.items ?? list).map((item) => String(item?.label));
    told.members = { whole: typeFromMembers(view.language, labels) };
  }

  // deno-lint-ignore no-explicit-any
  async #request(method: string, position: Position): Promise<any[]> {
    const { call, host, signal } = this.context;
    const { line, character } = this.context.toHostPosition(position);
    const results = await call.ask<string[]>("lsp_type", {
      key: `${this.#told.ticket} ${method}`,
      method: `textDocument/${method}`,
      cursor: [line, toByteColumn(host.line(line), character)],
      timeout: TIMEOUT_MS,
    });
    signal.throwIfAborted();
    return results.flatMap((json) => [JSON.parse(json || "null")].filter(Boolean));
  }
}

/** Of `rows` in `a.rows`, `a.rows(1)[0]` and `rows?`. A hover on `)` may describe the last argument. */
function lastNameEnd({ view, end }: Reading): number | undefined {
  while (/[)\]?!]/.test(view.text[end - 1])) {
    const token = view.root.descendantForIndex(end - 1, end)!;
    const opener = /[?!]/.test(view.text[end - 1]) ? token : openerOf(token);
    if (!opener) return undefined;
    end = opener.startIndex;
  }
  return /^\D/.test(trailingWord(view.text.slice(view.lineAt(end).startIndex, end)))
    ? end
    : undefined;
}

/** LSP has three shapes for it. */
function hoverText({ contents }: { contents?: unknown }): string {
  return [contents].flat().map((part) => (part as { value?: string })?.value ?? part ?? "")
    .join("\n");
}
