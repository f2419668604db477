/** A snippet's `/regex/format/flags`. */

import { splitName } from "./words.ts";

export interface Transform {
  (text: string): string;
  /** As it was written, from its first slash to its flags. */
  source: string;
}

/** `$1`, `${1}`, or `${1:` with a change of case or a condition, up to its `}`. */
const GROUP = String.raw`\$(?:(\d+)|\{(\d+)(?::((?:\\[^]|[^\\}])*))?\})`;
const FORMAT_PART = new RegExp(String.raw`\\([$\\}/:])|${GROUP}`, "g");
const TRANSFORM = new RegExp(
  String.raw`/(?<pattern>(?:\\[^]|[^\\/])*)/` +
    String.raw`(?<format>(?:\\[^]|\$\{\d+:/\w+\}|[^\\/])*)/(?<flags>[a-z]*)\}`,
  "y",
);

const capitalized = (word: string) => word.replace(/^./u, (first) => first.toUpperCase());
const wordsOf = (text: string) => splitName(text, /[^\p{L}\p{N}]/u).filter(Boolean);
const pascal = (text: string) => wordsOf(text).map(capitalized).join("");

const CASES: Record<string, (text: string) => string> = {
  "/upcase": (text) => text.toUpperCase(),
  "/downcase": (text) => text.toLowerCase(),
  "/capitalize": capitalized,
  "/pascalcase": pascal,
  "/camelcase": (text) => pascal(text).replace(/^./u, (first) => first.toLowerCase()),
  "/snakecase": (text) => wordsOf(text).join("_").toLowerCase(),
  "/kebabcase": (text) => wordsOf(text).join("-").toLowerCase(),
};

/** The transform whose first slash is at `start`, and where its closing brace ends. */
export function parseTransform(
  body: string,
  start: number,
): { transform: Transform; end: number } | undefined {
  TRANSFORM.lastIndex = start;
  const found = TRANSFORM.exec(body);
  if (!found) return undefined;
  const { pattern, format, flags } = found.groups!;
  let regex: RegExp;
  try {
    regex = new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
  const transform = (text: string) => {
    let isMatched = false;
    const result = text.replace(regex, (...args) => {
      isMatched = true;
      return formatted(format, args.slice(0, args.findIndex((arg) => typeof arg === "number")));
    });
    // If the pattern does not match, `${1:?yes:no}` still gives `no`.
    return !isMatched && /\$\{\d+:[^+/]/.test(format) ? formatted(format, []) : result;
  };
  transform.source = found[0].slice(0, -1);
  return { transform, end: start + found[0].length };
}

function formatted(format: string, groups: (string | undefined)[]): string {
  const literal = (text = "") => text.replace(/\\([$\\}/:])/g, "$1");
  return format.replace(FORMAT_PART, (_, escaped, bare, braced, rule?: string) => {
    if (escaped) return escaped;
    const value = groups[Number(bare ?? braced)] ?? "";
    if (rule === undefined) return value;
    if (rule[0] === "/") return Object.hasOwn(CASES, rule) ? CASES[rule](value) : value;
    if (rule[0] === "+") return value && literal(rule.slice(1));
    if (rule[0] !== "?") return value || literal(rule.replace(/^-/, ""));
    const [, then, otherwise] = /^\?((?:\\[^]|[^\\:])*):?([^]*)/.exec(rule)!;
    return literal(value ? then : otherwise);
  });
}
