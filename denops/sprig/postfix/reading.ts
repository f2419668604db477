/** A copy of the code without the trigger, repaired so that what ends there can be queried. */

import { errorCost } from "../syntax/errors.ts";
import type { Match, Span } from "../syntax/query.ts";
import { codeEnd, repair } from "../syntax/repair.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { indentOf } from "../text/position.ts";
import { dataOf } from "./data.ts";
import { statementStarts } from "./statement_start.ts";

/** Makes a statement of any expression: Lua has no `a > b`, and C reads `a * b` as a declaration. */
const LEAD = "x = ";
const MAX_LEADS = 3;

export type Captures = Readonly<Record<string, Node>>;

export class Reading {
  #matches?: Match[];
  #cost?: number;

  constructor(
    readonly view: View,
    /** Where the receiver ends. */
    readonly end: number,
    /** Where `LEAD` was inserted, if it was. */
    readonly lead?: number,
  ) {}

  /** Of the language's query, around the receiver's end. */
  get matches(): Match[] {
    const within = { startIndex: this.end - 1, endIndex: this.end };
    return this.#matches ??=
      this.view.language.query("postfix")?.matches(this.view.root, { within }) ?? [];
  }

  /** How broken the code is, from the receiver's line to the next token after it. */
  get cost(): number {
    const { startIndex, endIndex } = this.view.lineAt(this.end);
    const gap = this.view.text.slice(endIndex).search(/\S|$/);
    return this.#cost ??= errorCost(this.view, { startIndex, endIndex: endIndex + gap });
  }

  /** Whether the trigger is in an import or a type. */
  get isIgnored(): boolean {
    return this.captured("ignore").some(({ startIndex, endIndex }) =>
      startIndex < this.end && this.end <= endIndex
    );
  }

  /** The nearest operand. */
  get operand(): Node | undefined {
    return this.ending("expression").sort((a, b) => b.startIndex - a.startIndex)[0];
  }

  captured(name: string): Node[] {
    return this.matches.flatMap(({ captures }) =>
      captures.filter((capture) => capture.name === name).map(({ node }) => node)
    );
  }

  ending(name: string): Node[] {
    return this.captured(name).filter(({ endIndex }) => endIndex === this.end);
  }

  /** What `node` is in the text as typed: of the assignment that the lead made, only its value. */
  unled(node: Node): Node | undefined {
    if (node.startIndex !== this.lead) return node;
    const startIndex = this.lead + LEAD.length;
    return nodeAt(this.view, { startIndex, endIndex: this.end });
  }
}

/** The innermost named node that has exactly this span. */
export function nodeAt(view: View, { startIndex, endIndex }: Span): Node | undefined {
  const node = view.root.namedDescendantForIndex(startIndex, endIndex);
  return node?.startIndex === startIndex && node.endIndex === endIndex ? node : undefined;
}

/** The best reading of `typed` without `trigger`, or nothing if no template belongs there. */
export function read(typed: View, trigger: Span): Reading | undefined {
  let end = trigger.startIndex;
  // In a chain that is spread over lines, the trigger starts its line.
  const opensLine = typed.text.slice(typed.lineAt(end).startIndex, end).trim() === "";
  while (opensLine && end > 0 && /\s/.test(typed.text[end - 1])) end--;
  if (end === 0 || /[\s(,;=[{]/.test(typed.text[end - 1])) return undefined;
  const bare = typed.edited({ startIndex: end, endIndex: trigger.endIndex, text: "" });
  const reading = best(bare, end);
  const plain = reading.operand ? undefined : unmasked(reading, bare);
  const chosen = plain ? best(plain, end) : reading;
  return chosen.isIgnored ? undefined : chosen;
}

/** Without the marks that keep the code at the cursor from being parsed, such as a macro's `!`. */
function unmasked({ matches, end }: Reading, bare: View): View | undefined {
  const marks = matches.flatMap(({ captures }) => {
    const [mask, masked] = ["mask", "masked"]
      .map((name) => captures.find((capture) => capture.name === name)?.node);
    return mask && masked && masked.startIndex < end && end < masked.endIndex ? [mask] : [];
  });
  const blanks = marks.map(({ startIndex, endIndex }) => ({
    startIndex,
    endIndex,
    text: " ".repeat(endIndex - startIndex),
  }));
  return blanks.length > 0 ? bare.edited(...blanks) : undefined;
}

function best(bare: View, end: number): Reading {
  const { terminator, expression_words } = dataOf(bare.language);
  const endsLine = codeEnd(bare, end) <= end;
  const tried: Reading[] = [];
  const works = (reading: Reading) => {
    tried.push(reading);
    return reading.cost === 0 && reading.operand !== undefined;
  };

  // Without its terminator, a statement may run on into the next and still parse.
  const next = /^\s*(\S?)/.exec(bare.text.slice(end))!;
  const mayEnd = terminator !== "" && !/[.,;)\]]/.test(next[1]);
  const isDeeper = indentOf(next[0].split("\n").at(-1)!).length >
    indentOf(bare.slice(bare.lineAt(end))).length;
  const endsFirst = mayEnd && endsLine && next[1] !== "}" && !isDeeper;
  const [open, ended] = [new Reading(bare, end), new Reading(bare.inserted(end, terminator), end)];
  if (endsFirst && works(ended)) return ended;
  if (works(open)) return open;
  if (mayEnd && !endsFirst && (endsLine || open.cost > 0) && works(ended)) return ended;

  const sound = tried.find(({ cost }) => cost === 0);
  if (sound?.isIgnored) return sound;
  let leads = 0;
  for (const start of statementStarts(tried[0].view, end, expression_words)) {
    const base = mayEnd && (endsLine || next[1] === "}") ? ended : open;
    const led = new Reading(base.view.inserted(start, LEAD), end + LEAD.length, start);
    const isLed = (name: string) => led.ending(name).some(({ startIndex }) => startIndex === start);
    if (isLed("void") && isLed("effect") && works(led)) return led;
    if (++leads >= MAX_LEADS) break;
  }
  if (sound) return sound;

  const repaired = new Reading(repair(bare, end), end);
  if (works(repaired) || repaired.cost === 0) return repaired;
  return tried.filter(({ operand }) => operand).sort((a, b) => a.cost - b.cost)[0] ?? repaired;
}
