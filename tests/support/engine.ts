/** The engine without an editor: texts with a cursor mark in, plain data out. */

import assert from "node:assert/strict";
import { seeded as generator } from "../../bench/measure.ts";
import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { type Call, detachedCall } from "../../denops/sprig/base/call.ts";
import { complete, type Offer } from "../../denops/sprig/completion/complete.ts";
import type { Place } from "../../denops/sprig/engine/place.ts";
import type { Menu } from "../../denops/sprig/engine/source.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import { Document, type DocumentOptions } from "../../denops/sprig/text/document.ts";
import { type Edit, outcome } from "../../denops/sprig/text/edit.ts";
import { advance, type Position } from "../../denops/sprig/text/position.ts";

/** `SPRIG_SEED` gives every property test other cases. */
export const seeded = (seed: number) =>
  generator(seed + 1000 * Number(Deno.env.get("SPRIG_SEED") ?? 0));

export const MARK = "‸";

export interface Setup extends Partial<DocumentOptions> {
  /** The user's configuration. */
  config?: unknown;
  runtimepath?: string[];
  /** Collects the messages. Without it, any warning or error fails the test. */
  messages?: string[];
  /** Stands in for the editor. */
  ask?: (name: string, args: never) => unknown;
  manual?: boolean;
  menu?: Menu;
}

const told: string[] = [];
let shared: Workspace | undefined;

/** Grammars and compiled queries are shared between tests, since they take long to load. */
export async function workspaceFor({ config, runtimepath, messages }: Setup = {}) {
  const tell = (into: string[]) => (level: string, text: string) =>
    void (level !== "info" && into.push(text));
  shared ??= createWorkspace(tell(told));
  const workspace = createWorkspace(tell(messages ?? told));
  if (!runtimepath) workspace.languages = shared.languages;
  await workspace.configure(config, runtimepath);
  return workspace;
}

/** A document, and the position of the mark in `text`. */
export function marked(filetype: string, text: string, options: Partial<DocumentOptions> = {}) {
  const at = text.indexOf(MARK);
  assert(at >= 0, `no ${MARK} in the text`);
  const document = new Document(text.replace(MARK, "").split("\n"), { filetype, ...options });
  return { document, position: advance({ line: 0, character: 0 }, text.slice(0, at)) };
}

/** Runs `work` at the mark. */
export async function at<T>(
  filetype: string,
  text: string,
  work: (place: Place) => T | Promise<T>,
  setup: Setup = {},
): Promise<T> {
  const { config: _, ask, ...options } = setup;
  const workspace = await workspaceFor(setup);
  const { document, position } = marked(filetype, text, options);
  const call: Call = detachedCall();
  if (ask) {
    workspace.editor = "nvim";
    call.ask = async (name, args) => await ask(name, args as never) as never;
  }
  try {
    return await workspace.at(document, position, call, work) as T;
  } finally {
    document.close();
    assert.deepEqual(told.splice(0), []);
  }
}

/** The text after `edit`, with the mark at its first tab stop's end or its cursor, if it has one. */
export function applied(document: Document, edit: Edit): string {
  const copy = new Document(document.lines);
  const { firstLine, lines, locate } = outcome(document, edit);
  const last = Math.max(
    edit.range.end.line,
    ...(edit.also ?? []).map(({ range }) => range.end.line),
  );
  copy.splice(firstLine, last + 1, lines);
  const first = edit.stops?.toSorted((a, b) => a.index - b.index || a.start - b.start)[0];
  const cursor = first?.end ?? edit.cursor;
  if (cursor !== undefined) copy.replace({ start: locate(cursor), end: locate(cursor) }, MARK);
  return copy.lines.join("\n");
}

/** A configuration that runs `pipeline` everywhere. */
export const everywhere = (pipeline: unknown) => ({ completion: { default: pipeline } });

/** The menu in a document that outlives the request. Nothing if sprig stands down for it. */
export function offersIn(
  workspace: Workspace,
  document: Document,
  position: Position,
  { manual = true, call = detachedCall() } = {},
): Promise<Offer[] | undefined> {
  const trigger = { manual, menu: "builtin" } as const;
  return workspace.at(document, position, call, (place) => complete(place, trigger));
}

/** The menu at the mark. */
export function offers(filetype: string, text: string, setup: Setup = {}): Promise<Offer[]> {
  const { manual = false, menu = "builtin" } = setup;
  return at(filetype, text, (place) => complete(place, { manual, menu }), setup);
}

export async function labels(filetype: string, text: string, setup: Setup = {}) {
  return (await offers(filetype, text, setup)).map(({ label }) => label);
}

/** The text after `offer`, one of those for `text`, is accepted. */
export function accepted(text: string, offer: Offer): string {
  const { document, position: end } = marked("", text);
  const start: Position = { ...end, character: end.character - offer.prefix.length };
  const edit = offer.edit ?? { range: { start, end }, text: offer.word };
  return applied(document, { ...edit, cursor: edit.cursor ?? edit.text.length });
}
