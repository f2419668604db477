/** `$format_arguments`: the arguments of a Rust formatting macro, from a string with expressions. */

import { escapeSnippet } from "../text/snippet_parser.ts";

/** An escaped brace, or a field with its expression and its format, as in `{a::b():>4}`. */
const FIELD = /\{\{|\}\}|\\u\{\w+\}|\{((?:[^{}:]|::)*)(:[^{}]*)?\}/g;
/** The macro takes these as they are. */
const INLINE = /^(?!self$)[\p{L}\p{N}_]+$/u;

/** In snippet syntax. `"{a + b:?} {c} {}"` gives `"{:?} {c} {}", a + b, $1`. */
export function formatArguments(literal: string): string {
  const values: string[] = [];
  let stops = 0;
  const text = literal.replace(FIELD, (field, expression?: string, format = "") => {
    if (expression === undefined || INLINE.test(expression)) return field;
    const code = literal.startsWith("r") ? expression : expression.replace(/\\(["\\])/g, "$1");
    values.push(escapeSnippet(code.trim()) || `$${++stops}`);
    return `{${format}}`;
  });
  return [escapeSnippet(text), ...values].join(", ");
}
