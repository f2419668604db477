/** The format of a template, which is the same in `sprig-postfix.json` and in a configuration. */

import {
  custom,
  list,
  object,
  oneOf,
  optional,
  pattern,
  record,
  type Schema,
  string,
} from "../base/schema.ts";
import { isUserFunction } from "../config/user_code.ts";
import type { Node } from "../syntax/runtime.ts";
import { typeTerms } from "./by_type.ts";

/** Says whether a node will do. It may give more captures, and another `receiver` among them. */
export type PostfixMatcher = (
  node: Node,
) => boolean | Readonly<Record<string, Node | null | undefined>> | null | undefined;

/** Gives a body in snippet syntax, or nothing to leave the template out. */
export type PostfixBody = (captures: Readonly<Record<string, Node>>) => string | null | undefined;

/** A `@capture` or a node type, a list of those, an inline query, or a function. */
export type PostfixSelector = string | readonly string[] | PostfixMatcher;

export interface PostfixTemplate {
  description?: string;
  /** What is typed between the receiver and the name. */
  trigger?: string;
  /** `false` makes a plain snippet. */
  receiver?: PostfixSelector | false;
  select?: "likeliest" | "shortest" | "longest" | "any";
  /** The types of receiver that it is for, such as "array string unknown" or "!number". */
  type?: string | readonly string[];
  /** The same for the result of the function around it. It counts if the receiver's type is known. */
  returns?: string | readonly string[];
  /** A pattern that the receiver's text must match. */
  text?: string;
  /** What the cursor must be inside. */
  context?: PostfixSelector;
  body?: string | PostfixBody;
  /** Whole lines, such as `import os`, each of which is added unless the file has it. */
  imports?: readonly string[];
  /** Inside a statement, the body goes above it, and this takes the receiver's place. */
  leaves?: string;
  /** Another template, which gives whatever this one leaves out. */
  like?: string;
}

/** A body alone, a template, its variants, or `false` to switch it off. */
export type PostfixEntry =
  | string
  | PostfixBody
  | PostfixTemplate
  | readonly PostfixTemplate[]
  | false;

/** The configuration key `postfix`. */
export interface PostfixConfig {
  /** By filetype or `default`, and then by name. */
  templates?: Record<string, Record<string, PostfixEntry>>;
}

/**
 * `template`, with the other fields of the last of `variants`, which is the most general one. What
 * was said of that one's body does not hold for another.
 */
export function withBodyOf(
  template: PostfixTemplate,
  variants: readonly PostfixTemplate[],
): PostfixTemplate {
  const {
    type: _type,
    returns: _returns,
    text: _text,
    imports: _imports,
    leaves: _leaves,
    ...rest
  } = variants.at(-1) ?? {};
  return { ...rest, ...template };
}

const isOff = (value: unknown) => value === false || value === 0;
const isText = (value: unknown) => typeof value === "string" && value.trim() !== "";

const SELECTORS = "a capture, a query, a list of node types or a function";

function readSelector(value: unknown): PostfixSelector | undefined {
  const isList = Array.isArray(value) && value.length > 0 && value.every(isText);
  return isList || isText(value) || isUserFunction(value) ? value as PostfixSelector : undefined;
}

const body = custom<PostfixTemplate["body"]>(
  "a string or a function",
  undefined,
  (value) =>
    typeof value === "string" || isUserFunction(value)
      ? value as PostfixTemplate["body"]
      : undefined,
);

const fields = object({
  description: optional(string()),
  trigger: optional(string()),
  receiver: custom<PostfixTemplate["receiver"]>(
    `${SELECTORS}, or false`,
    undefined,
    (value) => isOff(value) ? false : readSelector(value),
  ),
  select: optional(oneOf("likeliest", "shortest", "longest", "any")),
  type: typeTerms,
  returns: typeTerms,
  text: optional(pattern()),
  context: custom<PostfixTemplate["context"]>(SELECTORS, undefined, readSelector),
  body,
  imports: optional(list(string())),
  leaves: optional(string()),
  like: optional(string()),
});

/** One with a fault is left out whole, since its defaults would rewrite other code than was meant. */
const template: Schema<PostfixTemplate | undefined> = {
  fallback: undefined,
  parse(value, path, complain) {
    let isSound = true;
    const parsed = fields.parse(value, path, (at, problem) => {
      isSound = false;
      complain(at, problem);
    });
    const given = Object.entries(parsed).filter(([, field]) => field !== undefined);
    return isSound ? Object.fromEntries(given) : undefined;
  },
};

/** As a list of variants, which is empty for a template that is switched off. */
const entry: Schema<PostfixTemplate[] | undefined> = {
  fallback: undefined,
  parse(value, path, complain) {
    if (isOff(value)) return [];
    const isBody = typeof value === "string" || isUserFunction(value);
    const variants = Array.isArray(value)
      ? list(template).parse(value, path, complain)
      : [template.parse(isBody ? { body: value } : value, path, complain)];
    const sound = variants.filter((variant) => variant !== undefined);
    return sound.length > 0 ? sound : undefined;
  },
};

export type Entries = Readonly<Record<string, PostfixTemplate[]>>;

export const entries = record(entry) as Schema<Entries>;
