/** Puts the features' sections together into one configuration, and gives a workspace that has it. */

import { actionOptions } from "../actions/options.ts";
import { styleOption } from "../analysis/habits.ts";
import type { Report } from "../base/report.ts";
import { type Complain, object, oneOf, string } from "../base/schema.ts";
import {
  completionOption,
  menuOptions,
  userCombinators,
  userComparators,
  userFilters,
  userSources,
} from "../completion/options.ts";
import { compileRules } from "../completion/rules.ts";
import { type Config, section } from "../config/section.ts";
import { enabledOption, grammarsOption } from "../engine/options.ts";
import { Workspace } from "../engine/workspace.ts";
import { postfixOptions } from "../postfix/options.ts";
import { punctuationOptions } from "../punctuation/options.ts";
import { queryOptions } from "../search/options.ts";
import { splitjoinOptions } from "../splitjoin/options.ts";
import { modulePaths, withModules } from "./module.ts";
import { overlay } from "./overlay.ts";

const SECTIONS = [
  enabledOption,
  section("host", oneOf("auto", "denops", "stdio")),
  section("deno", string("deno")),
  section("module", modulePaths),
  menuOptions,
  completionOption,
  userSources,
  userCombinators,
  userFilters,
  userComparators,
  styleOption,
  postfixOptions,
  punctuationOptions,
  actionOptions,
  splitjoinOptions,
  queryOptions,
  grammarsOption,
];

const schema = object(Object.fromEntries(SECTIONS.map(({ key, schema }) => [key, schema])));

/** These hold for the whole backend, so one buffer cannot set them. */
const GLOBAL_KEYS: readonly string[] = ["host", "deno", "module", "query", "grammars"];

export function parseConfig(raw: unknown, complain: Complain): Config {
  const config = schema.parse(raw, "", complain);
  return { ...config, rules: compileRules(config, complain) };
}

/** `tell` shows a message. */
export function createWorkspace(tell?: Report): Workspace {
  const reader = { load: withModules, overlay, parse: parseConfig, globalKeys: GLOBAL_KEYS };
  return new Workspace(reader, tell);
}
