/** The built-in actions: those of builtin/all.ts, and the rules in the folder rules/. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PLUGIN_ROOT } from "../base/paths.ts";
import { parseJson } from "../text/json.ts";
import { ruleAction } from "./rule_action.ts";
import { type Rule, rules } from "./rule_format.ts";
import type { Action } from "./types.ts";
import * as written from "./builtin/all.ts";

const RULES_FOLDER = join(PLUGIN_ROOT, "denops", "sprig", "actions", "rules");

/** Of the actions of one node these are listed first, then the others by name, and then the rules. */
const FIRST = [
  "toggle_boolean",
  "toggle_operator",
  "toggle_int_readability",
  "cycle_case",
  "cycle_quotes",
  "toggle_template_string",
  "toggle_ternary",
];

/** Each name with its variants. */
export const BUILT_IN_RULES: [string, Rule[]][] = readdirSync(RULES_FOLDER).sort()
  .filter((file) => file.endsWith(".json"))
  .flatMap((file) =>
    Object.entries(
      rules.parse(parseJson(readFileSync(join(RULES_FOLDER, file))), "", (at, problem) => {
        throw new Error(`${file}: ${at}: ${problem}`);
      }),
    )
  );

const rank = ({ name }: Action) => FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length;

export const BUILT_IN: readonly Action[] = [
  ...Object.values<Action | Action[]>(written).flat().sort((a, b) => rank(a) - rank(b)),
  ...BUILT_IN_RULES.map(([name, variants]) => ruleAction(name, variants)),
];
