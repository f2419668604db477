/** Which templates the text before the cursor may be the start of. Nothing here parses. */

import { trailingWord } from "../text/words.ts";
import type { Variant } from "./catalog.ts";

/** After a number, fewer letters may be its fraction, exponent or suffix, as in `1.f`. */
export const LETTERS_TO_BE_SURE = 2;

/** As much of the template's name as `before` ends in, after the trigger. */
export function typedName(before: string, variant: Variant, keyword: string): string | undefined {
  const { name, trigger } = variant;
  const least = trigger ? 0 : Math.max(1, keyword.length);
  for (let length = name.length; length >= least; length--) {
    const typed = name.slice(0, length);
    if (!before.endsWith(typed) || !before.endsWith(trigger, before.length - length)) continue;
    const head = before.slice(0, before.length - length - trigger.length);
    // A plain snippet is no member, and two dots are an operator.
    if (variant.receiver === false) return /(?:\.|->|::)$/.test(head) ? undefined : typed;
    if (trigger === "." && head.endsWith(".")) return undefined;
    const isNumber = trigger === "." && /^\d/.test(trailingWord(head));
    return isNumber && length < LETTERS_TO_BE_SURE ? undefined : typed;
  }
}
