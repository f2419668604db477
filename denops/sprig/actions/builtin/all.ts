/** Every built-in action that is written in TypeScript. A line here registers one, or a list. */

export { concealString } from "./conceal_string.ts";
export { cycleCase, cycleCaseBackward } from "./cycle_case.ts";
export { cycleQuotes } from "./cycle_quotes.ts";
export { reshaping } from "./reshaping.ts";
export { toggleArrowBody } from "./toggle_arrow_body.ts";
export { toggleBlock } from "../ruby/toggle_block.ts";
export { toggleBoolean } from "./toggle_boolean.ts";
export { toggleBraces } from "./toggle_braces.ts";
export { toggleEndlessMethod } from "../ruby/toggle_endless_method.ts";
export { toggleHashStyle } from "../ruby/toggle_hash_style.ts";
export { toggleIntReadability } from "./toggle_int_readability.ts";
export { toggleModifier } from "../ruby/toggle_modifier.ts";
export { toggleOperator } from "./toggle_operator.ts";
export { toggleTemplateString } from "./toggle_template_string.ts";
export { toggleTernary } from "./toggle_ternary.ts";
