/** A copy of the code without the trigger, repaired so that what ends there can be queried. */

import { errorCost, openBrackets } from "../syntax/errors.ts";
import { nodeAt } from "../syntax/nodes.ts";
import type { Match, Span } from "../syntax/query.ts";
import { codeEnd, repair } from "../syntax/repair.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import { indentOf } from "../text/position.ts";
import { dataOf } from "./data.ts";
import { byIndentation, statementStarts } from "./statement_start.ts";

/** Makes a statement of any expression: Lua has no `a > b`, and C reads `a * b` as a declaration. */
const LEAD = "_lead = ";

export class Reading {
  #matches?: Match[];
  #cost?: number;
  readonly #memos = new Map<string, unknown>();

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

  /** Whether the code is sound, and an operand ends at the trigger. */
  get works(): boolean {
    return this.cost === 0 && this.operand !== undefined;
  }

  /** Whether the trigger is in an import or a type. */
  get isIgnored(): boolean {
    return !this.endsInType &&
      this.captured("ignore").some(({ startIndex, endIndex }) =>
        startIndex < this.end && this.end <= endIndex
      );
  }

  /** Whether an expression ends at the trigger in the name of a type, as `a as B` does. */
  get endsInType(): boolean {
    return this.ending("cast").length > 0;
  }

  /** The nearest operand. */
  get operand(): Node | undefined {
    return this.ending("expression").toSorted((a, b) => b.startIndex - a.startIndex)[0];
  }

  captured(name: string): Node[] {
    return this.matches.flatMap(({ captures }) =>
      captures.filter((capture) => capture.name === name).map(({ node }) => node)
    );
  }

  ending(name: string): Node[] {
    return this.memo(
      `@${name}`,
      () => this.captured(name).filter(({ endIndex }) => endIndex === this.end),
    );
  }

  /** The templates of one list ask much the same. */
  memo<T>(key: string, compute: () => T): T {
    if (!this.#memos.has(key)) this.#memos.set(key, compute());
    return this.#memos.get(key) as T;
  }

  /** What `node` is in the text as typed: of the assignment that the lead made, only its value. */
  withoutLead(node: Node): Node | undefined {
    if (node.startIndex !== this.lead) return node;
    const startIndex = this.lead + LEAD.length;
    return nodeAt(this.view, { startIndex, endIndex: this.end });
  }
}

/** The best reading of `typed` without `trigger`, or nothing if no template belongs there. */
export function read(typed: View, trigger: Span): Reading | undefined {
  let end = trigger.startIndex;
  // In a chain that is spread over lines, the trigger starts its line.
  const opensLine = typed.text.slice(typed.lineAt(end).startIndex, end).trim() === "";
  while (opensLine && typed.lineAt(end).startIndex > 0) {
    end = codeEnd(typed, typed.lineAt(end).startIndex - 1);
    if (end > typed.lineAt(end).startIndex) break;
  }
  if (end === 0 || /[\s(,;=[{]/.test(typed.text[end - 1])) return undefined;
  const bare = typed.edited({ startIndex: end, endIndex: trigger.endIndex, text: "" });
  const closedBy = (closers: string) =>
    closers ? bare.inserted(Math.max(end, codeEnd(bare, end)), closers) : bare;
  // Most code lacks no bracket, and then the text as typed need not be parsed at all.
  const plain = isBalanced(bare.text) ? best(bare, end) : undefined;
  // The trigger may have made the tree as typed take a string for code, so both must agree.
  const closers = plain?.works
    ? ""
    : lackingClosers(typed, trigger.startIndex) && lackingClosers(bare, end);
  let reading = plain && !closers ? plain : best(closedBy(closers), end);
  const others = reading.works ? "" : lineClosers(typed, trigger.startIndex);
  if (others && others !== closers) {
    const second = best(closedBy(others), end);
    if (second.cost < reading.cost || second.works) reading = second;
  }
  let view: View | undefined = closedBy(closers);
  reading = detached(reading, view, end) ?? reading;
  // A macro inside another shows only once the outer one is unmasked.
  while (!reading.operand && (view = unmasked(reading, view))) reading = best(view, end);
  return reading.isIgnored ? undefined : reading;
}

function isBalanced(text: string): boolean {
  return text.match(/[([]/g)?.length === text.match(/[)\]]/g)?.length;
}

/** For the round and square brackets that are open at `offset`, and that nothing closes. */
function lackingClosers(view: View, offset: number): string {
  if (!view.root.hasError) return "";
  // Brackets pair up from the inside, so the ones left over need not be the ones left open.
  const open = openBrackets(view, offset);
  const count = open.filter(({ closed, closer }) => !closed && closer !== "}").length;
  return open.slice(0, count).map(({ closer }) => closer).join("").split("}")[0];
}

/** For those that the line leaves open, where a wrecked tree pairs them with later ones. */
function lineClosers(view: View, offset: number): string {
  const { startIndex, endIndex } = view.lineAt(offset);
  if (/[)\]]/.test(view.text.slice(offset, endIndex))) return "";
  const open = openBrackets(view, offset).filter((bracket) => bracket.offset >= startIndex);
  return open.map(({ closer }) => closer).join("").split("}")[0];
}

/**
 * Where `;` is optional, a line that starts with a bracket or a quote continues the one above, as an
 * index or a call. Whoever typed it without indenting it meant a new statement.
 */
function detached(reading: Reading, bare: View, end: number): Reading | undefined {
  const { terminator, optional_terminator } = dataOf(bare.language);
  const start = optional_terminator && reading.lead === undefined &&
    byIndentation(reading.view, end);
  if (!start || !/[([{"'`]/.test(bare.text[start])) return undefined;
  const isAttached = reading.view.root.hasError ||
    reading.ending("expression").some(({ startIndex }) => startIndex < start);
  if (!isAttached || !/[\w)\]}"'`]\s*$/.test(bare.text.slice(Math.max(0, start - 200), start))) {
    return undefined;
  }
  const apart = best(bare.inserted(start, terminator), end + terminator.length);
  const isSound = errorCost(apart.view, { startIndex: start, endIndex: apart.end }) === 0;
  const isApart = apart.ending("expression").every(({ startIndex }) => startIndex > start);
  return isSound && isApart && apart.operand ? apart : undefined;
}

/** Without the marks that keep the code at the cursor from being parsed, such as a macro's `!`. */
function unmasked({ matches, end }: Reading, bare: View): View | undefined {
  const marks = matches.flatMap(({ captures }) => {
    const [mask, masked] = ["mask", "masked"]
      .map((name) => captures.find((capture) => capture.name === name)?.node);
    return mask && masked && masked.startIndex < end && end < masked.endIndex &&
        bare.slice(mask).trim()
      ? [mask]
      : [];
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
  const finish = end + /^[)\]]*/.exec(bare.text.slice(end))![0].length;
  const endsLine = bare.text[finish] === "\n" || codeEnd(bare, finish) <= finish;
  const tried: Reading[] = [];
  const works = (reading: Reading) => {
    tried.push(reading);
    return reading.works;
  };

  // Without its terminator, a statement may run on into the next and still parse.
  const next = /^\s*(\S?)/.exec(bare.text.slice(finish))!;
  const mayEnd = terminator !== "" && !/^\s*(?:[.,;)\]?]|->|&& )/.test(bare.text.slice(finish));
  const isDeeper = indentOf(next[0].split("\n").at(-1)!).length >
    indentOf(bare.slice(bare.lineAt(end))).length;
  const isLast = mayEnd && (endsLine || next[1] === "}");
  const endsFirst = isLast && next[1] !== "{" && !(endsLine && isDeeper);
  const open = new Reading(bare, end);
  const ended = new Reading(bare.inserted(finish, terminator), end);
  if (endsFirst && works(ended)) return ended;
  // Without a statement in it, the block after `if (a)` can parse as a list of values.
  const mayBeList = endsLine && next[1] === "}" && open.ending("effect").length === 0;
  const fitsOpen = works(open);
  if (fitsOpen && !mayBeList) return open;
  if (mayEnd && !endsFirst && (isLast || open.cost > 0) && works(ended)) {
    return ended;
  }

  const base = isLast ? ended : open;
  if (base.cost === 0 && base.isIgnored) return base;
  const sound = tried.find(({ cost }) => cost === 0);
  for (const start of statementStarts(tried[0].view, end, expression_words)) {
    const led = new Reading(base.view.inserted(start, LEAD), end + LEAD.length, start);
    const isLed = (name: string) =>
      led.ending(name).some(({ startIndex, hasError }) => startIndex === start && !hasError);
    if (isLed("void") && isLed("effect") && works(led)) return led;
  }
  if (sound) return fitsOpen ? open : sound;

  const repaired = new Reading(repair(bare, end), end);
  if (works(repaired) || repaired.cost === 0) return repaired;
  return tried.filter(({ operand }) => operand).sort((a, b) => a.cost - b.cost)[0] ?? repaired;
}
