/** The type of a receiver's last name, from the editor's language server. It is asked once a dot. */

import { typeFromDefinition, typeFromHover, typeFromMembers } from "../analysis/types/server.ts";
import { typeRules } from "../analysis/types/rules.ts";
import type { Type } from "../analysis/types/type.ts";
import type { Hint } from "../analysis/types/types.ts";
import type { Context } from "../engine/source.ts";
import { toByteColumn } from "../text/columns.ts";
import type { Position } from "../text/position.ts";
import { literally, trailingWord } from "../text/words.ts";
import type { Reading } from "./reading.ts";
import { openerOf } from "./statement_start.ts";

/** A slower server, in ms, is taken to know nothing. A macro waits so long. */
const TIMEOUT_MS = 2000;

/** What is known for one dot. A key is missing until the server has answered. */
interface Told {
  place: string;
  /** Of the document and the cursor, when it was last asked for. */
  version: number;
  column: number;
  ticket: string;
  hover?: Pick<Hint, "name">;
  members?: Pick<Hint, "whole">;
}

/** A row and a byte column of the buffer, or a place as the server gave it. */
type Target = { cursor: [number, number] } | { uri: string; position: Position };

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
    // If the name has not grown, the dot may be a new one, and the code above may have changed.
    const isNewDot = last.told?.version !== host.version &&
      position.character <= (last.told?.column ?? 0);
    const now = { place, version: host.version, column: position.character };
    last.told = last.told?.place !== place || isNewDot
      ? { ...now, ticket: crypto.randomUUID() }
      : Object.assign(last.told, now);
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
    const [told, { language }] = [this.#told, this.reading.view];
    const { hover, signs } = typeRules(language);
    if (this.#nameEnd !== undefined && hover.length > 0) {
      told.hover ??= { name: await this.#hovered(this.#nameEnd) };
    }
    const isWorthAsking = Object.keys(signs).length > 0 && !isKnown();
    const lists = isWorthAsking ? await this.#request("completion", this.#at(this.dot)) : [];
    const labels = lists.flatMap((list) => list.items ?? list).map((item) => String(item?.label));
    told.members = { whole: typeFromMembers(language, labels) };
  }

  async #hovered(nameEnd: number): Promise<Type | undefined> {
    const { view } = this.reading;
    const { language } = view;
    const hover = async (target: Target) => (await this.#request("hover", target)).map(hoverText);
    let name = this.#at(view.position(nameEnd - 1, "end"));
    let texts = await hover(name);
    // clangd drops a statement that ends in a dot, but the same name may stand above.
    const earlier = texts.length === 0 && earlierUse(this.reading, nameEnd);
    if (earlier) texts = await hover(name = this.#at(view.position(earlier - 1, "end")));
    const type = texts.map((text) => typeFromHover(language, text)).find(Boolean);
    const named = type?.result ?? type;
    if (!named || named.form || !typeRules(language).definition) return type;

    // Only its definition tells that Go's `http.Header` is a map.
    const [place] = (await this.#request("typeDefinition", name)).flat();
    const range = place?.targetSelectionRange ?? place?.range;
    if (!range) return type;
    const [text = ""] = await hover({ uri: place.targetUri ?? place.uri, position: range.start });
    const defined = typeFromDefinition(language, named, text);
    return type!.result ? { ...type, result: defined } : defined;
  }

  #at(position: Position): Target {
    const { line, character } = this.context.toHostPosition(position);
    return { cursor: [line, toByteColumn(this.context.host.line(line), character)] };
  }

  // deno-lint-ignore no-explicit-any
  async #request(method: string, target: Target): Promise<any[]> {
    const { call, signal } = this.context;
    const question = { ticket: this.#told.ticket, method: `textDocument/${method}`, ...target };
    const results = await call.ask<string[]>("lsp_type", { ...question, timeout: TIMEOUT_MS });
    signal.throwIfAborted();
    return results.flatMap((json) => [JSON.parse(json || "null")].filter(Boolean));
  }
}

/** Where the same chain of names last ends before the receiver, in the same top-level item. */
function earlierUse({ view, operand }: Reading, nameEnd: number): number | undefined {
  if (!operand || operand.startIndex >= nameEnd) return undefined;
  const chain = literally(view.text.slice(operand.startIndex, nameEnd));
  const from = view.path(nameEnd - 1, nameEnd).at(-2)!.startIndex;
  const uses = view.text.slice(from, operand.startIndex)
    .matchAll(new RegExp(`(?<![\\w.>])${chain}(?!\\w)`, "g"));
  return [...uses].map((use) => from + use.index + use[0].length).at(-1);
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
