/** From a template that fits to its edit. */

import type { Habits } from "../analysis/habits.ts";
import { watched } from "../config/user_code.ts";
import { addsError, forbidden } from "../rewrite/check.ts";
import { opposite, type Shape, ungrouped } from "../rewrite/negation.ts";
import { isDelimited, isLoose, parenthesized } from "../rewrite/parentheses.ts";
import { type Passage, render } from "../rewrite/render.ts";
import type { Rewrite } from "../rewrite/rewrite.ts";
import type { Captures } from "../rewrite/selector.ts";
import { terminated } from "../rewrite/settle.ts";
import { literalAt } from "../syntax/region.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Document } from "../text/document.ts";
import type { Edit } from "../text/edit.ts";
import type { Range } from "../text/position.ts";
import type { Variant } from "./catalog.ts";
import { dataOf } from "./data.ts";
import { isCount } from "./names.ts";
import { Reading } from "./reading.ts";
import { variable } from "./variables.ts";

/** The receivers of the templates that make a statement. */
const STATEMENTS: readonly unknown[] = ["@statement", "@effect"];

const reference = (name: string) => new RegExp(`(?<!\\\\)\\$(?:${name}\\b|\\{${name}\\})`, "g");
const [NEGATED, COUNT] = ["negated", "count"].map(reference);

/** `typed` is the trigger and the name. Throws what the template's function throws. */
export function expand(
  document: Document,
  habits: Habits,
  { variant, captures, reading }: { variant: Variant; captures: Captures; reading: Reading },
  typed: Range,
): Edit | undefined {
  const { view } = reading;
  const { receiver } = captures;
  let body = bodyOf(variant, captures);
  if (body === undefined) return undefined;

  const isStatement = STATEMENTS.includes(variant.receiver);
  // The statement's own terminator, if it is there already, gives way to the body's.
  const rest = document.line(typed.end.line).slice(typed.end.character);
  const taken = isStatement || /;(?:\$0)?$/.test(body) ? /^\s*;/.exec(rest)?.[0].length ?? 0 : 0;
  const end = { ...typed.end, character: typed.end.character + taken };
  body = habits.applied(body, taken > 0);
  const others = (name: string) => variable(name, captures, reading, document);
  if (!receiver) {
    const at = view.offset(typed.end);
    const { text, cursor = text.length, stops } = render(
      view,
      document,
      [{ startIndex: at, endIndex: at, anchor: view.offset(typed.start), body }],
      others,
    );
    return { range: { start: typed.start, end }, text, cursor, ...stops && { stops } };
  }
  // Nothing that a repair put in, or a window left out, may reach the buffer.
  if (view.slice(receiver) !== document.slice(view.range(receiver))) return undefined;
  if (body.includes("\n") && opensLiteral(reading)) return undefined;
  // Comments between the receiver and a trigger on a later line follow the result.
  const comments = document.slice({ start: view.range(receiver).end, end: typed.start }).trimEnd();
  if (comments && rest.slice(taken).trim()) return undefined;

  const { source, passage } = resolve(body, captures, reading, isStatement);
  const range = { start: view.range(receiver).start, end };
  const startIndex = isStatement ? reading.lead ?? receiver.startIndex : receiver.startIndex;
  const template = { startIndex, endIndex: reading.end, anchor: receiver.startIndex, body: source };
  const draft = render(view, document, [template], (name) => {
    if (name === OPERAND) return { ...passage, as: "operands" };
    return name === "receiver" ? { span: receiver, as: "operands" } : others(name);
  });
  const isWhole = passage.span === receiver && isAtom(receiver, reading);
  const operands = draft.operands!
    .map((use) => ({ ...use, isSafe: isWhole || isDelimited(draft.text, use) }));
  if (!isStatement) {
    const isSafe = isDelimited(view.text, draft) || isTight(draft, view.text);
    operands.push({ startIndex: 0, endIndex: draft.text.length, isSafe });
  }
  const trial = parenthesized(view, { ...draft, operands }, reading.cost === 0);

  // A body may leave code unfinished on purpose, so an error alone is no reason to refuse it.
  const opensLine = document.line(range.start.line).slice(0, range.start.character).trim() === "";
  const mayNotFit = isStatement && !opensLine && source.includes("\n") &&
    dataOf(view.language).terminator === "";
  const uses = trial.rewrite.operands!.slice(0, draft.operands!.length);
  const isSuspect = mayNotFit || uses.some((use) => isLoose(trial, use));
  if (isSuspect && reading.cost === 0 && addsError(view, trial.after, trial.rewrite)) {
    return undefined;
  }
  if (forbidden(trial.rewrite, trial.after)) return undefined;
  const { text, cursor = text.length, stops } = terminated(view, trial);
  return { range, text: text + comments, cursor, ...stops && { stops } };
}

function bodyOf({ body }: Variant, captures: Captures): string | undefined {
  if (typeof body === "string") return body;
  const given: unknown = watched(body, captures) ?? undefined;
  if (given === undefined || typeof given === "string") return given;
  throw new Error("its body must return a string or nothing");
}

/** The variable for the receiver as `resolve` has rewritten it. */
const OPERAND = "_operand";

/** Writes out the variables that are bodies themselves. */
function resolve(
  body: string,
  captures: Captures,
  { view }: Reading,
  isStatement: boolean,
): { source: string; passage: Passage } {
  const { negation, length } = dataOf(view.language);
  const { receiver } = captures;
  let source = captures.count ? body : body.replace(COUNT, () => {
    return isCount(view.slice(receiver)) ? "${receiver}" : length;
  });
  if (!captures.negated && source.search(NEGATED) >= 0) {
    const passage = opposite(view, receiver, shapesIn(view));
    source = source.replace(NEGATED, () => passage ? `\${${OPERAND}}` : negation);
    return { source, passage: passage ?? { span: receiver } };
  }
  // `(a || b).if` needs no second pair.
  const span = isStatement && source.includes("($receiver)")
    ? ungrouped(view, receiver, shapesIn(view))
    : receiver;
  return { source: source.replace("($receiver)", () => `($${OPERAND})`), passage: { span } };
}

/** A name, or a chain of members, calls and indexes that starts with one. */
function isAtom(node: Node, { view, operand }: Reading): boolean {
  return node.startIndex === operand?.startIndex &&
    /^[\p{L}_$@][\p{L}\p{N}_]*(?:$|(?:[.([]|->|::).*[\w)\]]$)/su.test(view.slice(node));
}

/** Whether the next line is the text of a heredoc, which no new line may come before. */
function opensLiteral({ view, end }: Reading): boolean {
  const literal = literalAt(view, view.lineAt(end).endIndex + 1);
  return literal !== undefined && literal.startIndex >= view.lineAt(end).endIndex;
}

/** Spares a parse for a call, a member or an index, and for a sign that no member follows. */
function isTight(edit: Rewrite, text: string): boolean {
  const [use] = edit.operands!;
  if (!use) return false;
  const [head, tail] = [edit.text.slice(0, use.startIndex), edit.text.slice(use.endIndex)];
  if (head === "") return /^(?:\.\w+(?:\(\))?|\[.*\]|\?)$/.test(tail);
  if (/^(?:\w[\w:.<>]*!?)?\($/.test(head)) return tail === ")";
  return /^(?:[!&*#]|\(\w+\) ?)$/.test(head) && tail === "" &&
    text[edit.startIndex - 1] !== head &&
    /^\s*(?:[),;\]}<>=|&+/:]|[-*] |!=)/.test(text.slice(edit.endIndex, edit.endIndex + 200)) &&
    !/^(?:::|\+\+|:\w)/.test(text.slice(edit.endIndex, edit.endIndex + 2));
}

/** Tells shapes by the captures of `sprig-postfix.scm`, which is compiled already. */
const shapesIn = (view: View): Shape => (node, shape) => {
  const name = { not: "negation", comparison: "comparison", parenthesized: "group" }[shape];
  return new Reading(view, node.endIndex).ending(name).some(({ id }) => id === node.id);
};
