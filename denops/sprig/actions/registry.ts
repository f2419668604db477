/** The built-in actions, in the order in which those of one node are listed. */

import { concealString } from "./builtin/conceal_string.ts";
import { cycleCase, cycleCaseBackward } from "./builtin/cycle_case.ts";
import { cycleQuotes } from "./builtin/cycle_quotes.ts";
import { toggleBoolean } from "./builtin/toggle_boolean.ts";
import { toggleIntReadability } from "./builtin/toggle_int_readability.ts";
import { toggleOperator } from "./builtin/toggle_operator.ts";
import type { Action } from "./types.ts";

export const BUILT_IN: readonly Action[] = [
  toggleBoolean,
  toggleOperator,
  toggleIntReadability,
  cycleCase,
  cycleCaseBackward,
  cycleQuotes,
  concealString,
];

export function builtIn(name: string): Action | undefined {
  return BUILT_IN.find((action) => action.name === name);
}
