/** `split`, `join` and `toggle`. */

import type { Place } from "../engine/place.ts";
import { ADDS_ERROR } from "../rewrite/check.ts";
import { refuse } from "../rewrite/refusal.ts";
import { covers } from "../syntax/nodes.ts";
import type { Edit } from "../text/edit.ts";
import type { Range } from "../text/position.ts";
import { Code } from "./code.ts";
import { type Cursor, cursorAt, orRefusal, readWhole } from "./cursor.ts";
import { demandNoError } from "./errors.ts";
import { joinCandidates } from "./join.ts";
import { isBlock, type List } from "./lists.ts";
import { splitjoinOptions } from "./options.ts";
import { pathOf } from "./parts.ts";
import { reshape, type RunAction } from "./reshape.ts";
import { isSplit, splitCandidates } from "./split.ts";
import { type Target, targetsAt } from "./targets.ts";
import { inUnparsedList } from "./unparsed.ts";
import { checkedEdit, tooLong } from "./verify.ts";

export type Mode = "split" | "join" | "toggle";

export interface Request {
  mode: Mode;
  /** Whether a split goes on into nested lists. */
  recursive?: boolean;
  /** For the forms that are node actions. */
  runAction?: RunAction;
}

export interface Done {
  /** Of `place.document`, and checked. */
  edit: Edit;
  mode: "split" | "join";
}

/** The search ends at a target that is split already, and goes on past one that is "not meant". */
type Attempt = Done | "split already" | "not meant" | "empty parameters";

/** A node of more lines is first judged by its length, or by what the window has of it. */
const FEW_LINES = 30;

/** Nothing if there is no list at the cursor that is not already as it is asked to be. */
export function splitjoin(
  place: Place,
  request: Request,
): Promise<Done | { refusal: string } | undefined> {
  return orRefusal(async () => {
    const cursor = cursorAt(place);
    if (!cursor) return undefined;
    const outcome = inUnparsedList(cursor, request) ??
      await orRefusal(() => applyToFirst(cursor, targetsAt(cursor), request));
    const addsError = outcome && "refusal" in outcome && outcome.refusal === ADDS_ERROR;
    return addsError && inUnparsedList(cursor, request, true) || outcome;
  });
}

/** Splits or joins the first of `targets` that calls for it. */
export async function applyToFirst(
  cursor: Cursor,
  targets: Iterable<Target>,
  request: Request,
): Promise<Done | undefined> {
  const lastResorts: Target[] = [];
  let empty: Target | undefined;
  let refused: { form: Target; refusal: string } | undefined;
  for (const target of targets) {
    if (target.isLastResort) {
      if (target.kind !== "form") lastResorts.push(target);
      continue;
    }
    // An empty `()` gives way to the body beside it, and to nothing else.
    if (empty && !isBodyOf(target, empty)) break;
    // A form that cannot be had gives way to a plain split or join of the same code.
    if (refused && (target.kind === "lines" || !covers(refused.form.span, target.span))) break;
    if (target.kind === "form") {
      const outcome = await attemptForm(cursor, target, request);
      if (outcome && "edit" in outcome) return outcome;
      if (outcome && !target.isQuiet) refused ??= { form: target, ...outcome };
      continue;
    }
    const result = await attempt(cursor, target, request);
    if (typeof result === "object") return result;
    if (result === "split already") break;
    if (result === "empty parameters") empty = target;
  }
  if (refused && !empty) refuse(refused.refusal);
  for (const target of empty ? [empty] : lastResorts) {
    const result = await attempt(cursor, target, request, target === empty);
    if (typeof result === "object") return result;
    if (result === "split already") break;
  }
}

function isBodyOf(body: Target, parameters: Target): boolean {
  if (body.kind === "form") {
    return parameters.part.parent?.node.id === body.part.node.id ||
      body.span.startIndex >= parameters.span.endIndex;
  }
  return isBlock(body.settings) && (body.span.startIndex >= parameters.span.endIndex ||
    body.settings.brackets === "none" && parameters.part.parent?.node.id === body.part.node.id);
}

async function attemptForm(cursor: Cursor, target: Target, { mode, runAction }: Request) {
  const { place, view } = cursor;
  const range = view.range(target.span);
  const way = range.start.line < range.end.line ? "join" : "split";
  if (mode !== "toggle" && mode !== way || !target[`${way}s`]) return undefined;
  if (isFarTooLong(place, range)) return { refusal: tooLong(place) };
  const outcome = await reshape(cursor, target, way, runAction);
  return outcome && "edit" in outcome ? { ...outcome, mode: way } as const : outcome;
}

async function attempt(
  cursor: Cursor,
  target: Target,
  { mode, recursive = false }: Request,
  isChosen = false,
): Promise<Attempt> {
  const { place, view } = cursor;
  const { part, settings } = target;
  const range = view.range(target.span);
  const joins = mode !== "split" && target.joins && range.start.line < range.end.line;
  if (!joins && (mode === "join" || !target.splits)) return "not meant";
  if (target.kind !== "chain" && isFarTooLong(place, range)) {
    if (mode !== "split") refuse(tooLong(place));
    const seen = new Code(view, cursor.rules, pathOf(part));
    const list = target.read(seen);
    if (list && isSplit(seen, list)) return "split already";
  }

  const code = await readWhole(cursor, pathOf(part), joins);
  const list = code && target.read(code);
  if (!list || !isChosen && !isMeant(cursor, code, list)) return "not meant";
  if (joins && list.isBroken) {
    if (target.kind !== "branches") return join(place, code, list);
    // Where not all branches can be joined, the first one still may.
    const done = await orRefusal(() => join(place, code, list));
    return "edit" in done ? done : "not meant";
  }
  if (mode === "join" || !target.splits) return "not meant";
  if (!isChosen && list.items === 0 && /parameter/.test(part.type)) return "empty parameters";
  if (isSplit(code, list) && !recursive && !settings.recursive) return "split already";
  const candidates = [...splitCandidates(code, list, place.document, recursive)];
  if (candidates[0].gaps.keys().every((before) => code.startsLine(before))) return "split already";
  const isPlain = !recursive && settings.separator !== "" && list.close !== undefined;
  demandNoError(place, code, isPlain && !code.rules.data.needs_last_separator);
  return { mode: "split", edit: checkedEdit(place, candidates) };
}

function join(place: Place, code: Code, list: List): Done {
  const candidates = [...joinCandidates(code, list, place.document)];
  demandNoError(place, code, false);
  return { mode: "join", edit: checkedEdit(place, candidates, true) };
}

function isFarTooLong(place: Place, { start, end }: Range): boolean {
  const { document } = place;
  // Twice the limit, since a join drops separators.
  let room = 2 * splitjoinOptions.of(place).max_join_length;
  for (let line = start.line + 1; line < end.line && room >= 0; line++) {
    room -= document.line(line).trim().length;
  }
  return room < 0 && end.line - start.line > FEW_LINES;
}

/** A list of few items, such as `()` or `a[0]`, gives way unless the cursor is on its brackets. */
function isMeant({ place }: Cursor, code: Code, list: List): boolean {
  const { items, settings, open, close } = list;
  if (items >= settings.min_items || list.isBroken) return true;
  if (open === undefined || close === undefined) return false;
  const offset = code.view.offset(place.position);
  const [opener, closer] = [code.tokens[open], code.tokens[close]];
  const isInside = opener.startIndex <= offset && offset < closer.endIndex;
  // An element with no children has nothing else to split, and nor has `const seen = []`.
  const isValue = /^(list|dict)$/.test(settings.preset) && offset < opener.startIndex &&
    /^[,;]?\n/.test(code.view.text.slice(closer.endIndex, closer.endIndex + 2));
  if (items === 0) return isInside || isValue || list.joints !== undefined;
  if (isInside && code.text(opener) === "<") return true;
  return [opener, closer].some((token) => token.startIndex <= offset && offset < token.endIndex);
}
