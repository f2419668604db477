/** Lays one layer of the configuration over another, as `b:sprig` over `g:sprig`. */

import { merge } from "../base/merge.ts";
import { asTable } from "../base/schema.ts";
import { spelledOut } from "../punctuation/options.ts";

/** Like `merge`, but a table refines a shorthand such as `punctuation = true`. */
export function overlay(under: unknown, over: unknown): unknown {
  const base = asTable(under);
  if (base?.punctuation === undefined) return merge(under, over);
  const punctuation = spelledOut(base.punctuation, asTable(over)?.punctuation);
  return merge({ ...base, punctuation }, over);
}
