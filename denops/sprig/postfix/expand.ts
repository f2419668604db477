/** From a template that fits to its edit. */

import { watched } from "../config/user_code.ts";
import { addsError, writtenSpan } from "../rewrite/check.ts";
import { above, hoistingPoint } from "../rewrite/hoist.ts";
import { opposite, type Shape, ungrouped } from "../rewrite/negation.ts";
import { isDelimited, isLoose, parenthesized, type Trial } from "../rewrite/parentheses.ts";
import { pitfallAt } from "../rewrite/pitfalls.ts";
import { Refusal } from "../rewrite/refusal.ts";
import { type Passage, render } from "../rewrite/render.ts";
import { type Rewrite, shifted } from "../rewrite/rewrite.ts";
import { settle, terminated } from "../rewrite/settle.ts";
import { indentAt } from "../syntax/nodes.ts";
import { literalAt } from "../syntax/region.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Edit, Replacement } from "../text/edit.ts";
import type { Range } from "../text/position.ts";
import { hasType } from "./by_type.ts";
import { dataOf } from "./data.ts";
import { formatArguments } from "./format_string.ts";
import { importEdits } from "./imports.ts";
import type { Fit } from "./match.ts";
import { isCount } from "./names.ts";
import { Reading } from "./reading.ts";
import type { Site } from "./site.ts";
import type { PostfixBody } from "./template.ts";
import { variable } from "./variables.ts";

/** The receivers of the templates that make a statement. */
const STATEMENTS: readonly unknown[] = ["@statement", "@effect"];

const reference = (name: string) => new RegExp(`(?<!\\\\)\\$(?:${name}\\b|\\{${name}\\})`, "g");
const [NEGATED, COUNT, FORMAT] = ["negated", "count", "format_arguments"].map(reference);

/** `typed` is the trigger and the name. Throws what the template's function throws. */
export function expand(site: Site, fit: Fit, typed: Range): Edit | undefined {
  const written = bodyOf(fit);
  if (written === undefined) return undefined;
  const length = written.search(COUNT) < 0 || fit.captures.count ? undefined : lengthOf(site, fit);
  const body = length ? written.replace(COUNT, () => length.body) : written;
  const edit = (fit.isHoisted ? hoisted : inPlace)(site, fit, body, typed);
  const imports = [...fit.variant.imports ?? [], ...length?.imports ?? []];
  const also = edit && imports.length > 0 ? missingImports(site, fit, imports, edit) : [];
  return also.length > 0 ? withInsertions(edit!, also) : edit;
}

function inPlace(site: Site, fit: Fit, body: string, typed: Range): Edit | undefined {
  const { context: { document }, habits } = site;
  const { variant, captures, reading } = fit;
  const { view } = reading;
  const { receiver } = captures;
  const isStatement = STATEMENTS.includes(variant.receiver);
  // The statement's own terminator, if it is there already, gives way to the body's.
  const rest = document.line(typed.end.line).slice(typed.end.character);
  const taken = isStatement || /;(?:\$0)?$/.test(body) ? /^\s*;/.exec(rest)?.[0].length ?? 0 : 0;
  const end = { ...typed.end, character: typed.end.character + taken };
  // A block that becomes the value of an unfinished statement also ends it.
  const isLast = body.includes("\n") && !isStatement && rest.trim() === "" && !/;$/.test(body) &&
    reading.ending("last_value").some(({ id }) => id === receiver?.id);
  body = habits.applied(isLast ? body + dataOf(view.language).terminator : body, taken > 0);
  const others = (name: string) => variable(name, fit, site);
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

  const { source, passage } = resolve(body, fit, isStatement);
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
    const isSafe = draft.text.endsWith(";") || isDelimited(view.text, draft) ||
      isTight(draft, view.text);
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
  if (isForbidden(trial, fit, draft.operands!.length)) return undefined;
  const { text, cursor = text.length, stops } = terminated(view, trial);
  return { range, text: text + comments, cursor, ...stops && { stops } };
}

/** Declares the receiver above its statement, unless that could change what the statement does. */
function hoisted(site: Site, fit: Fit, body: string, typed: Range): Edit | undefined {
  const { context: { document }, habits } = site;
  const { variant, captures: { receiver }, reading: { view, cost, lead } } = fit;
  const hasComment = document.slice({ start: view.range(receiver).end, end: typed.start }).trim();
  if (cost > 0 || hasComment || opensLiteral(fit.reading)) return undefined;
  try {
    const statement = hoistingPoint(view, receiver, document.lines);
    const head = { startIndex: statement.startIndex, endIndex: receiver.endIndex };
    // Nothing that a repair put in may reach the buffer.
    if (lead !== undefined || view.slice(head) !== document.slice(view.range(head))) {
      return undefined;
    }
    const templates = [
      above(view, statement, habits.applied(body)),
      { startIndex: receiver.startIndex, endIndex: receiver.endIndex, body: variant.leaves! },
    ];
    const draft = render(view, document, templates, (name) => {
      return name === "receiver" ? { span: receiver, as: "operands" } : variable(name, fit, site);
    });
    const { text, cursor = text.length, stops } = settle(view, [draft]);
    return { range: { start: view.range(head).start, end: typed.end }, text, cursor, stops };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

/** Whether the result, or a use of the receiver in it, is a pitfall that nothing mends. */
function isForbidden({ rewrite, after }: Trial, fit: Fit, useCount: number): boolean {
  const { variant, captures: { receiver }, reading } = fit;
  const { view, end } = reading;
  // A statement takes the place of the receiver's own, which starts where the receiver does.
  const ancestors = () =>
    reading.memo(
      `around ${rewrite.startIndex}`,
      () =>
        view.path(receiver.startIndex, end).filter((node) =>
          node.startIndex < rewrite.startIndex || node.endIndex > end + 1
        ),
    );
  if (pitfallAt(after, writtenSpan(rewrite), "refuse", { ancestors })) return true;
  // A user's template may well write it twice, as `log("$receiver", $receiver)` does.
  const isRepeated = variant.isBuiltin && useCount > 1;
  return rewrite.operands!.slice(0, useCount)
    .some((use) => pitfallAt(after, shifted(use, rewrite.startIndex), "refuse", { isRepeated }));
}

/** What `$count` stands for: a number itself, and for another known type what `len` gives. */
function lengthOf(
  site: Site,
  { captures: { receiver }, reading }: Fit,
): { body: string; imports?: readonly string[] } | undefined {
  if (!receiver) return undefined;
  const { templates, length } = dataOf(reading.view.language);
  const type = site.typeOf(reading, receiver);
  if (type?.form ? type.kind === "number" : isCount(reading.view.slice(receiver))) {
    return { body: "${receiver}" };
  }
  const own = type?.form &&
    templates.len?.find((each) => each.type && hasType(each.type as string[], type));
  return own && typeof own.body === "string" ? { ...own, body: own.body } : { body: length };
}

function missingImports(site: Site, { reading }: Fit, wanted: string[], edit: Edit): Replacement[] {
  const { view, end } = reading;
  const { document } = site.context;
  const rules = dataOf(view.language).imports;
  return reading.memo(`imports ${wanted}`, () => {
    const module = rules.modules.length > 0 &&
      view.path(end - 1, end).find(({ type }) => rules.modules.includes(type));
    const reach = {
      first: module ? view.range(module).start.line + 1 : 0,
      end: edit.range.start.line,
      indent: module ? document.indented(indentAt(view, module.startIndex), 1) : "",
    };
    if (reach.first > reach.end) return [];
    return importEdits(
      document,
      rules,
      reach,
      wanted,
      (name) => site.definitionsOf(name).some((line) => line >= reach.first),
    );
  });
}

/** An insertion at the very start of `edit` becomes a part of it, so that their order is fixed. */
function withInsertions(edit: Edit, insertions: Replacement[]): Edit {
  const { start } = edit.range;
  const touching = insertions.find(({ range }) =>
    start.character === 0 && range.start.line === start.line
  );
  const also = insertions.filter((each) => each !== touching);
  if (!touching) return { ...edit, also };
  const { length } = touching.text;
  const stops = edit.stops?.map((stop) => ({
    ...stop,
    start: stop.start + length,
    end: stop.end + length,
  }));
  return { ...edit, text: touching.text + edit.text, cursor: edit.cursor! + length, stops, also };
}

function bodyOf({ variant: { body }, captures }: Fit): string | undefined {
  if (typeof body === "string") return body;
  const given: unknown = watched(body as PostfixBody, captures) ?? undefined;
  if (given === undefined || typeof given === "string") return given;
  throw new Error("its body must return a string or nothing");
}

/** The variable for the receiver as `resolve` has rewritten it. */
const OPERAND = "_operand";

/** Writes out the variables that are bodies themselves. */
function resolve(
  body: string,
  { captures, reading: { view } }: Fit,
  isStatement: boolean,
): { source: string; passage: Passage } {
  const { negation } = dataOf(view.language);
  const { receiver } = captures;
  let source = body.replace(FORMAT, () => formatArguments(view.slice(receiver)));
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
