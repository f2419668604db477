/** The built-in actions, in the order in which those of one node are listed. */

import { concealString } from "./builtin/conceal_string.ts";
import { cycleCase, cycleCaseBackward } from "./builtin/cycle_case.ts";
import { cycleQuotes } from "./builtin/cycle_quotes.ts";
import { toggleArrowBody } from "./builtin/toggle_arrow_body.ts";
import { toggleBlock } from "./builtin/toggle_block.ts";
import { toggleBoolean } from "./builtin/toggle_boolean.ts";
import { toggleBraces } from "./builtin/toggle_braces.ts";
import { toggleEndlessMethod } from "./builtin/toggle_endless_method.ts";
import { toggleHashStyle } from "./builtin/toggle_hash_style.ts";
import { toggleIntReadability } from "./builtin/toggle_int_readability.ts";
import { toggleModifier } from "./builtin/toggle_modifier.ts";
import { toggleOperator } from "./builtin/toggle_operator.ts";
import { toggleTemplateString } from "./builtin/toggle_template_string.ts";
import { toggleTernary } from "./builtin/toggle_ternary.ts";
import { reshaping } from "./builtin/reshaping.ts";
import type { Action } from "./types.ts";

export const BUILT_IN: readonly Action[] = [
  toggleBoolean,
  toggleOperator,
  toggleIntReadability,
  cycleCase,
  cycleCaseBackward,
  cycleQuotes,
  toggleTemplateString,
  toggleTernary,
  toggleBraces,
  toggleArrowBody,
  toggleBlock,
  toggleModifier,
  toggleHashStyle,
  toggleEndlessMethod,
  concealString,
  ...reshaping,
];

export function builtIn(name: string): Action | undefined {
  return BUILT_IN.find((action) => action.name === name);
}
