/** From a cursor to the items of a menu: select, run, and make each item's edit. */

import { messageOf } from "../base/report.ts";
import type { Place } from "../engine/place.ts";
import { type Context, type Item, type Items, prefixOf } from "../engine/source.ts";
import { isFatal } from "../syntax/runtime.ts";
import { type Edit, outcome } from "../text/edit.ts";
import { comparePositions, indentOf } from "../text/position.ts";
import { trailingWord } from "../text/words.ts";
import { type Standing, standingOf } from "./ranking/standing.ts";
import { runPipeline } from "./run.ts";
import { nodesAt, select } from "./select.ts";

/** An item as a menu needs it. Its edit is one of the buffer. */
export interface Offer extends Omit<Item, "boost" | "edit"> {
  prefix: string;
  word: string;
  kind: string;
  source: string;
  edit?: Edit;
  standing?: Standing;
}

export type Trigger = Pick<Context, "manual" | "menu" | "hasServer">;

/** Past this many, a pipeline without `amount` would stall the editor. */
const MAX_OFFERS = 500;
const MAX_PREVIEW_LINES = 20;

/** `emit` gets the list so far whenever a slow source is still awaited. */
export async function complete(
  place: Place,
  trigger: Trigger,
  emit: (offers: Offer[]) => void = () => {},
): Promise<Offer[]> {
  const { document, position, tree, call } = place;
  const { source, captures } = select(place);
  const before = document.line(position.line).slice(0, position.character);
  const context: Context = {
    ...place,
    ...trigger,
    before,
    keyword: trailingWord(before, tree?.language.facts.word_characters),
    signal: call.signal,
    captures,
    node: () => tree && nodesAt(tree.repaired, tree.offset)[0],
  };
  const { version } = place.host;
  const made = new Map<Item, Offer | undefined>();
  const offers = (items: Items) =>
    items.slice(0, place.host.version === version ? MAX_OFFERS : 0).flatMap((item) => {
      if (!made.has(item)) made.set(item, tryOffer(item, context));
      return made.get(item) ?? [];
    });
  return offers(await runPipeline(source, context, (items) => emit(offers(items))));
}

function tryOffer(item: Item, context: Context): Offer | undefined {
  try {
    return offer(item, context);
  } catch (error) {
    if (isFatal(error)) throw error;
    const culprit = `An item of the source ${item.source}`;
    context.workspace.report("error", `${culprit} is left out: ${messageOf(error)}`, culprit);
  }
}

function offer(item: Item, context: Context): Offer | undefined {
  const prefix = prefixOf(item, context);
  const { label, kind = "Text", source = "function", word = label } = item;
  const { position: end } = context;
  const lineEnd = word.includes("\n") ? word.search(/\r?\n/) : undefined;
  const start = { line: end.line, character: end.character - prefix.length };
  const own = typeof item.edit === "function" ? item.edit() : item.edit;
  if (item.edit && !own) return undefined;
  const edit = own ?? (lineEnd !== undefined ? { range: { start, end }, text: word } : undefined);
  const base: Offer = {
    ...item,
    label: label.includes("\n") ? label.replace(/\r?\n/g, " ") : label,
    prefix,
    word: word.slice(0, lineEnd),
    kind,
    source,
    standing: standingOf(item, context),
    edit: undefined,
  };
  if (!edit) return base;

  checkEdit(edit, context);
  const hosted = context.toHost(edit);
  const documentation = [item.documentation, preview(edit, context)].filter(Boolean).join("\n\n");
  return hosted && { ...base, edit: hosted, documentation };
}

/** A user's source can return anything. */
function checkEdit(edit: Edit, { document }: Context): void {
  for (const { range, text } of [edit, ...edit.also ?? []]) {
    const isSound = typeof text === "string" && range?.start && range.end &&
      comparePositions(range.start, range.end) <= 0 &&
      [range.start, range.end].every((at) => comparePositions(document.clamp(at), at) === 0);
    if (!isSound) throw new Error("its edit needs a text, and a range that is in the buffer");
  }
}

/** The resulting lines, as a Markdown block. */
function preview(edit: Edit, { document, tree }: Context): string {
  const lines = outcome(document, { range: edit.range, text: edit.text }).lines;
  const indent = indentOf(lines[0]);
  const shown = lines.slice(0, MAX_PREVIEW_LINES)
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line).slice(0, 200));
  if (lines.length > shown.length) shown.push("…");
  const code = shown.join("\n");
  const fence = code.includes("```") ? "~~~~" : "```";
  return `${fence}${document.options.filetype || tree?.language.name || ""}\n${code}\n${fence}`;
}
