/** The body that a header takes, in the file's own style, and whether it is there already. */

import { poll } from "./habits.ts";
import { indentAt, startAfter } from "./nesting.ts";
import { applying } from "./rules.ts";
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
  const body = applying(rules.bodies, member) ?? applying(rules.bodies, line) ??
    (isMethod ? BRACED : undefined);
  const isBlock = body?.startsWith(" {") && !isItem && !line.includes("= ");
  return isBlock && bracesStandAlone(site, line) ? `\n${body!.trimStart()}` : body;
}

/** Many styles treat control statements one way, and declarations the other. */
function bracesStandAlone({ lines, position, nesting: { rules } }: Site, line: string): boolean {
  const isControl = (text: string) => rules.conditions.test(text) || rules.resumes.test(text);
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
export function existingBody(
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
