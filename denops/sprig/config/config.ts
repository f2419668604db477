/** The one schema. Each feature's options stand beside the feature. */

import { actionOptions } from "../actions/options.ts";
import { splitjoinOptions } from "../actions/splitjoin/options.ts";
import { compileRules, type Rules } from "../completion/rules.ts";
import { grammarOptions } from "../grammars/options.ts";
import { postfixOptions } from "../postfix/options.ts";
import { punctuationOptions } from "../punctuation/options.ts";
import { queryOptions } from "../search/options.ts";
import {
  boolean,
  type Complain,
  custom,
  object,
  oneOf,
  optional,
  type Parsed,
  record,
  string,
} from "./schema.ts";
import { userFunction } from "./user_code.ts";

const automatic = custom<boolean | "auto">('true, false or "auto"', "auto", (value) => {
  return value === "auto" ? value : optional(boolean(true)).parse(value, "", () => {});
});

const schema = object({
  enabled: boolean(true),
  host: oneOf("auto", "denops", "stdio"),
  deno: string("deno"),
  /** A TypeScript module whose default export is more configuration. */
  module: optional(string()),
  menu: object({ auto: automatic }),
  /** It can name what the next four define, so it is compiled after them. */
  completion: custom<unknown>("", undefined, (value) => value),
  sources: record(userFunction()),
  combinators: record(userFunction()),
  filters: record(userFunction()),
  comparators: record(userFunction()),
  postfix: postfixOptions,
  punctuation: punctuationOptions,
  actions: actionOptions,
  splitjoin: splitjoinOptions,
  query: queryOptions,
  grammars: grammarOptions,
});

export type Options = Parsed<typeof schema>;

export interface Config extends Options {
  /** `completion`, compiled. */
  rules: Rules;
}

/** These hold for the whole backend, so one buffer cannot set them. */
export const GLOBAL_KEYS: readonly string[] = ["host", "deno", "module", "query", "grammars"];

export function parseConfig(raw: unknown, complain: Complain): Config {
  const options = schema.parse(raw, "", complain);
  return { ...options, rules: compileRules(options, complain) };
}
