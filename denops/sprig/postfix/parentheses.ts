/**
 * Where an expansion needs parentheses. There is no table of precedence: a piece of code needs them
 * if the grammar reads it as one node only when it has them.
 */

import { errorCost } from "../syntax/errors.ts";
import type { Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";
import type { Edit } from "../text/edit.ts";
import { nodeAt, type Reading } from "./reading.ts";

/** An expansion, and where the receiver is in its text. */
export interface Draft {
  edit: Edit;
  uses: Span[];
}

/** Which uses of the receiver get parentheses, and whether the whole result does. */
export interface Wrapping {
  uses: readonly boolean[];
  whole: boolean;
}

export interface Doubts {
  /** Whether the receiver may come apart next to an operator. */
  receiver: boolean;
  /** Whether the result may. */
  result: boolean;
  /** Whether the result may not fit where it is, with or without them. */
  fit: boolean;
}

/** The draft that means what it says in place of `span`, or nothing if each would be an error. */
export function parenthesized(
  reading: Reading,
  span: Span,
  doubts: Doubts,
  draft: (wrapping: Wrapping) => Draft,
): Edit | undefined {
  const { view } = reading;
  const first = draft({ uses: [], whole: false });
  const doubted = first.uses.map((use) => doubts.receiver && !isDelimited(first.edit.text, use));
  const isExposed = doubts.result && !isDelimited(view.text, span) &&
    !isTight(first, view.text, span);
  if (!isExposed && !doubts.fit && !doubted.includes(true)) return first.edit;

  const trial = ({ edit, uses }: Draft) => {
    const { startIndex: base } = span;
    const copy = view.edited({ startIndex: base, endIndex: span.endIndex, text: edit.text });
    const whole = { startIndex: base, endIndex: base + edit.text.length };
    const isLoose = ({ startIndex, endIndex }: Span) =>
      !isNode(copy, { startIndex: base + startIndex, endIndex: base + endIndex });
    const loose = uses.map((use, at) => doubted[at] && isLoose(use));
    const isBroken = reading.cost === 0 && errorCost(copy, whole) > errorCost(view, span);
    return { edit, loose, isBroken, comesApart: isExposed && (isBroken || !isNode(copy, whole)) };
  };

  let [chosen, uses] = [trial(first), [] as boolean[]];
  if (chosen.loose.includes(true)) {
    const wrapped = trial(draft({ uses: chosen.loose, whole: false }));
    if (!wrapped.loose.includes(true)) [chosen, uses] = [wrapped, chosen.loose];
  }
  if (chosen.comesApart) {
    const wrapped = trial(draft({ uses, whole: true }));
    if (!wrapped.comesApart) chosen = wrapped;
  }
  // A body may leave code unfinished on purpose, so an error alone is no reason to refuse it.
  return chosen.isBroken && (doubts.fit || chosen.loose.includes(true)) ? undefined : chosen.edit;
}

function isNode(view: View, span: Span): boolean {
  const node = nodeAt(view, span);
  if (!node || node.hasError) return false;
  // Some grammars let a member follow `a as T`, which no compiler does.
  const isWorded = node.childCount === 3 && !node.child(1)!.isNamed &&
    /^\w/.test(node.child(1)!.type);
  return !(isWorded &&
    /^(?:[.[(]|\?\.|->)/.test(view.text.slice(span.endIndex, span.endIndex + 2)));
}

/** Whether nothing on either side of `span` could bind to a part of it. */
function isDelimited(text: string, { startIndex, endIndex }: Span): boolean {
  const before = text.slice(Math.max(0, startIndex - 200), startIndex);
  return /(?:^|[(,[{;]|[^=!<>~]=|\breturn)\s*$/.test(before) &&
    /^\s*(?:[),;\]}]|$)|^[ \t]*\n\s*[\w$]/.test(text.slice(endIndex, endIndex + 200));
}

/** Spares a parse for a call, a member or an index, and for a sign that no member follows. */
function isTight({ edit, uses: [use] }: Draft, text: string, span: Span): boolean {
  if (!use) return false;
  const [head, tail] = [edit.text.slice(0, use.startIndex), edit.text.slice(use.endIndex)];
  if (head === "") return /^(?:\.\w+(?:\(\))?|\[.*\]|\?)$/.test(tail);
  if (/^(?:\w[\w:.<>]*!?)?\($/.test(head)) return tail === ")";
  return /^(?:[!&*#]|\(\w+\) ?)$/.test(head) && tail === "" &&
    text[span.startIndex - 1] !== head &&
    /^\s*(?:[),;\]}<>=|&+/:]|[-*] |!=)/.test(text.slice(span.endIndex, span.endIndex + 200)) &&
    !/^(?:::|\+\+|:\w)/.test(text.slice(span.endIndex, span.endIndex + 2));
}
