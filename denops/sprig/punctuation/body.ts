/** The body that a header takes, in the file's own style, and whether it is there already. */

import { factsOf } from "../analysis/facts.ts";
import { poll, styleAt } from "../analysis/habits.ts";
import { indentAt, startAfter } from "./nesting.ts";
import { textFor } from "./rules.ts";
import type { Site } from "./site.ts";

const BRACED = " {\n\t$0\n}";
const METHOD = /^(?:\w+ )*[*#]?[\w$]+(?:<.*>)? ?\(.*\)(?::[^=]*)?$/;

/** The template that follows `line`, the last of a header. Nothing if it is not one. */
export function bodyAfter(site: Site, line: string): string | undefined {
  const { nesting } = site;
  const { levels, innermost, masked, point, rules } = nesting;
  const member = nesting.folded(masked.bare, innermost.start, point).trim().replace(/\s+/g, " ");
  const around = innermost.opener === "{" ? nesting.header(levels.length - 1) : "";
  if (rules.signatures.test(around) && !/\b(?:default|static)\b/.test(line)) return undefined;
  const isItem = nesting.isList(innermost);
  if (isItem && innermost.to !== undefined) return undefined;
  const isMethod = rules.members.test(around) && METHOD.test(member) && !/^abstract\b/.test(member);
  const body = textFor(rules.bodies, member) ?? textFor(rules.bodies, line) ??
    (isMethod ? BRACED : undefined);
  const isBlock = body?.startsWith(" {") && !isItem && !line.includes("= ");
  return isBlock && bracesStandAlone(site, line) ? withBracesAlone(body!) : body;
}

function withBracesAlone(body: string): string {
  return body.replaceAll(" {\n", "\n{\n").replaceAll("} catch", "}\ncatch");
}

/** What a header needs after its closing brace, such as the `catch` of `try`. */
export function clauseAfterBody(site: Site, header: string): string {
  const clause = /\n\}( [^]*)/.exec(textFor(site.nesting.rules.bodies, header) ?? "")?.[1] ?? "";
  return bracesStandAlone(site, header) ? withBracesAlone(`}${clause}`).slice(1) : clause;
}

/** Many styles treat control statements one way, and declarations the other. */
function bracesStandAlone(site: Site, line: string): boolean {
  const { lines, position, nesting: { rules } } = site;
  const { braces } = styleAt(site.place);
  if (braces && factsOf(site.language).movable_braces) return braces === "own_line";
  const isControl = (text: string) =>
    rules.conditions.test(text) || rules.resumes.test(text) || /^(?:try|do)\b/.test(text);
  const votes = (isAlike: (header: string) => boolean) =>
    poll(lines, position.line, (row) => {
      const header = lines[row].trim();
      if (!isAlike(header) || /^[{}]?$|[=,(] ?\{?$/.test(header)) return undefined;
      return header.endsWith("{") ? false : lines[row + 1]?.trim() === "{" || undefined;
    });
  const alike = votes((header) => isControl(header) === isControl(line));
  return alike ?? (!isControl(line) && votes(() => true) || false);
}

/**
 * "whole" if the lines below need nothing more, and "unopened" if they are a body that lacks only
 * the first line of `template`.
 */
export function bodyBelow(
  { nesting }: Site,
  template: string,
): "whole" | "unopened" | undefined {
  const { masked: { bare, text }, point, next, innermost } = nesting;
  const isOpened = innermost.from === point;
  if (isOpened && innermost.opener === "{") {
    return innermost.to === undefined ? undefined : "unopened";
  }
  const isBraced = /^\s\{/.test(template);
  if (isBraced && bare[next] === "{") return "whole";
  const margin = indentAt(text, Math.min(innermost.start, point));
  let below = next;
  while (below < bare.length && indentAt(text, below) > margin) {
    below = startAfter(bare, bare.indexOf("\n", below) + 1 || bare.length);
  }
  const isClosed = below < bare.length && indentAt(text, below) === margin &&
    (isBraced ? bare[below] === "}" && margin > innermost.margin : nesting.resumes(below));
  if (isClosed) return "unopened";
  if (below === next) return undefined;
  return isBraced ? "whole" : "unopened";
}
