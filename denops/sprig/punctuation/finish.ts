/** Completes the statement on the cursor's line. It only ever adds text. */

import type { Place } from "../engine/place.ts";
import type { Edit, Replacement } from "../text/edit.ts";
import { bodyAfter, bodyBelow, clauseAfterBody } from "./body.ts";
import { closerLinesBelow, closersOf } from "./closers.ts";
import { isSure, markAt } from "./decide.ts";
import { Draft } from "./draft.ts";
import { isCalledNearby } from "./habits.ts";
import { CLOSERS, type Level } from "./nesting.ts";
import { textFor } from "./rules.ts";

const EMPTY_BODY = "\n\t$0";
/** An argument that a body follows. */
const LAMBDA = /(?:[-=]>|\bfunc(?:tion)?\b.*\))$/;
/** What a header may have after it already. */
const OPENER = /\s*(?:\{\s*\}?|:)$/;

/**
 * Nothing if the line has no code, or lies in a string of several lines. A line that lacks nothing
 * gets a new one below it, or with `opensLine` off gives nothing either.
 */
export function finish(place: Place, { opensLine = true } = {}): Edit | undefined {
  const draft = Draft.at(place);
  if (!draft) return undefined;
  closeInnerBrackets(draft);
  const { innermost, masked: { bare }, point, rules } = draft.site.nesting;
  const opensBrace = innermost.from === point && innermost.opener === "{";
  if (opensBrace && rules.conditions.test(draft.line)) closeBrackets(draft, "{");
  else if (bare[point - 1] === ";" || bare[point - 1] === ":" && rules.labels.test(draft.line)) {
    closeBrackets(draft, bare[point - 1]);
  } else if (!opensBrace && !LAMBDA.test(draft.line)) closeBrackets(draft);

  addParameters(draft);
  const body = addCondition(draft) ? bodyOf(draft) : undefined;
  if (body !== undefined) addBody(draft, body);
  else if (!addClause(draft)) {
    closeBrackets(draft);
    addMark(draft);
  }
  const also = marksOfClosers(draft);
  if (also.length > 0) return { ...draft.edit(), also };
  if (draft.isChanged || body !== undefined) return draft.edit();
  if (!opensLine) return undefined;
  draft.append(/[([]$/.test(draft.line) ? EMPTY_BODY : "\n$0");
  return draft.edit();
}

/** `f(a[1)` lacks a bracket inside another. */
function closeInnerBrackets(draft: Draft): void {
  const open: string[] = [];
  let offset = draft.lineStart;
  for (const char of draft.line.split("")) {
    if ("([{".includes(char)) open.push(CLOSERS[char]);
    else if (open.includes(char)) {
      const missing = open.splice(open.lastIndexOf(char)).slice(1).reverse().join("");
      draft.insert(offset, missing);
      offset += missing.length;
    }
    offset++;
  }
}

/** Closes what the statement has opened and nothing closes, before the line's `last` token. */
function closeBrackets(draft: Draft, last = "", since = draft.lineStart): void {
  const { nesting } = draft.site;
  const { masked: { bare }, levels } = nesting;
  const isOpen = (level: Level) =>
    level.opener.length === 1 && level.to === undefined &&
    (level.from > since && !(last && level.opener === "{") ||
      nesting.isList(level) && /^[ \t]*\S/.test(bare.slice(level.from, level.from + 200)));
  const around = last === "{" ? levels.slice(0, -1) : levels;
  const open = around.slice(around.findLastIndex((level) => !isOpen(level)) + 1).reverse();
  const code = draft.line.slice(0, draft.line.length - last.length).trimEnd();
  draft.insert(draft.lineStart + code.length, closersOf(nesting, open));
}

/** Gives a function's name its `()`. `int size` could be a variable, unless it is called. */
function addParameters(draft: Draft): void {
  const { site, line } = draft;
  const { rules } = site.nesting;
  const header = line.replace(OPENER, "");
  const isFunction = rules.parameters.test(header) || rules.declarations.test(header) &&
      isCalledNearby(site, /\w*$/.exec(header)![0]);
  if (isFunction) draft.insert(draft.lineStart + header.length, "()");
}

/** Gives a condition its parentheses. Returns whether a body may follow. */
function addCondition(draft: Draft): boolean {
  const { rules, pairs } = draft.site.nesting;
  const keyword = rules.conditions.exec(draft.line)?.[0];
  if (!keyword) return true;
  const rest = draft.line.slice(keyword.length).replace(/\s*\{\s*\}?$/, "");
  const [from, to] = [rest.length - rest.trimStart().length, rest.length]
    .map((column) => draft.lineStart + keyword.length + column);
  const closer = rest.trim()[0] === "(" ? pairs.get(from + 1) ?? to : undefined;
  if (rest === "") draft.append(" ($0)", from);
  else if (closer === from + 1) draft.cursor = closer;
  else if (
    closer === undefined ||
    /^\s*(?:[&|<>=!]=|&&|\|\||[-+*/%<>&|] )/.test(rest.slice(rest.length - to + closer + 1))
  ) {
    if (rest.endsWith(";")) return false;
    draft.insert(to, ")");
    draft.insert(from, "(");
  } else if (closer !== to - 1) return false;
  // The `while` of a `do` takes a semicolon.
  return markAt(draft.site)?.mark !== ";";
}

/** What must follow the line, if it opens a body. It is "" after `{}`. */
function bodyOf(draft: Draft): string | undefined {
  const { site, line, point } = draft;
  const { innermost, rules } = site.nesting;
  const header = line.replace(OPENER, "");
  if (innermost.from === point && innermost.opener.length === 1) {
    if (innermost.opener !== "{") return undefined;
    const clause = clauseAfterBody(site, header);
    return `${clause.includes("$0") ? "\n\t" : EMPTY_BODY}\n}${clause}`;
  }
  if (line.endsWith(":")) {
    if (!rules.labels.test(header)) return undefined;
    const body = textFor(rules.bodies, header);
    return body?.startsWith(":\n") ? body.slice(1) : EMPTY_BODY;
  }
  if (line.endsWith("{}") && textFor(rules.bodies, header)) return "";
  return /[;,}]$/.test(line) ? undefined : bodyAfter(site, line);
}

function addBody(draft: Draft, body: string): void {
  const since = draft.lineStart;
  const [opener] = body.split("\n");
  const existing = bodyBelow(draft.site, body);
  if (body === "") {
    const clause = clauseAfterBody(draft.site, draft.line.replace(OPENER, ""));
    draft.append(`${clause.includes("$0") ? "\n\t" : EMPTY_BODY}\n`, draft.point - 1);
    addClause(draft);
  } else if (existing === "whole") return;
  else if (existing === "unopened") return draft.append(opener + EMPTY_BODY);
  else draft.append(body);
  if (body !== "" && !/\n\S[^\n]*$/.test(body)) return;
  closeBrackets(draft, "", since);
  const due = markAt(draft.site);
  if (due?.mark === ";" && due.verdict !== "between") draft.append(";");
}

/** Adds what must follow the line's closing brace, such as `catch`. Returns whether there is any. */
function addClause(draft: Draft): boolean {
  const { nesting } = draft.site;
  const { masked: { bare }, innermost: { start }, point, next } = nesting;
  const header = /^([^{]*?)\s*\{\}$/.exec(nesting.folded(bare, start, point))?.[1];
  const isFollowed = /^(?:catch|finally|on|while)\b/.test(bare.slice(next, next + 8));
  const clause = header && !isFollowed ? clauseAfterBody(draft.site, header) : "";
  if (clause) draft.append(clause);
  return clause !== "";
}

function addMark(draft: Draft): void {
  const due = markAt(draft.site);
  if (due && (isSure(due) || due.verdict === "unsure")) {
    draft.append(due.text + (due.text === ":" ? EMPTY_BODY : ""));
  }
}

/** The marks that the closers straight below the statement lack. */
function marksOfClosers(draft: Draft): Replacement[] {
  return [...closerLinesBelow(draft.site)].flatMap((closer) => {
    const due = markAt(closer);
    if (due?.verdict !== "yes") return [];
    return [{ range: { start: due.position, end: due.position }, text: due.text }];
  });
}
