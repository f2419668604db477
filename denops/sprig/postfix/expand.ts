/** From a template that fits to its edit. */

import type { Habits } from "../analysis/habits.ts";
import { watched } from "../config/user_code.ts";
import type { Span } from "../syntax/query.ts";
import { literalAt } from "../syntax/region.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Document } from "../text/document.ts";
import type { Edit } from "../text/edit.ts";
import type { Range } from "../text/position.ts";
import { type Code, snippetEdit } from "../text/snippet.ts";
import type { Variant } from "./catalog.ts";
import { dataOf } from "./data.ts";
import { isCount } from "./names.ts";
import { opposite, type Passage, ungrouped } from "./negation.ts";
import { type Draft, parenthesized, type Wrapping } from "./parentheses.ts";
import type { Captures, Reading } from "./reading.ts";
import { codeOf, variable } from "./variables.ts";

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
  if (!receiver) return snippetEdit(document, { start: typed.start, end }, body, others);
  // Nothing that a repair put in, or a window left out, may reach the buffer.
  if (view.slice(receiver) !== document.slice(view.range(receiver))) return undefined;
  if (body.includes("\n") && opensLiteral(reading)) return undefined;
  // Comments between the receiver and a trigger on a later line follow the result.
  const comments = document.slice({ start: view.range(receiver).end, end: typed.start }).trimEnd();
  if (comments && rest.slice(taken).trim()) return undefined;

  const { source, passage } = resolve(body, captures, reading, isStatement);
  const range = { start: view.range(receiver).start, end };
  const draft = ({ uses: wrapped, whole }: Wrapping): Draft => {
    const uses: Span[] = [];
    const edit = snippetEdit(document, range, whole ? `(${source})` : source, (name) => {
      if (name !== "receiver" && name !== OPERAND) return others(name);
      const code = codeOf(view, name === OPERAND ? passage : { span: receiver });
      return {
        ...wrapped[uses.length] ? inParentheses(code) : code,
        placed: (startIndex, endIndex) => uses.push({ startIndex, endIndex }),
      };
    });
    return { edit, uses };
  };

  const startIndex = isStatement ? reading.lead ?? receiver.startIndex : receiver.startIndex;
  const opensLine = document.line(range.start.line).slice(0, range.start.character).trim() === "";
  const edit = parenthesized(reading, { startIndex, endIndex: reading.end }, {
    receiver: passage.span !== receiver || !isAtom(receiver, reading),
    result: !isStatement,
    fit: isStatement && !opensLine && source.includes("\n") &&
      dataOf(view.language).terminator === "",
  }, draft);
  return edit && { ...edit, text: edit.text + comments };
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
    const passage = opposite(view, receiver);
    source = source.replace(NEGATED, () => passage ? `\${${OPERAND}}` : negation);
    return { source, passage: passage ?? { span: receiver } };
  }
  // `(a || b).if` needs no second pair.
  const span = isStatement && source.includes("($receiver)") ? ungrouped(view, receiver) : receiver;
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

function inParentheses({ text, indent, isFixed }: Code): Code {
  return { text: `(${text})`, indent, isFixed: (offset) => isFixed(offset - 1) };
}
