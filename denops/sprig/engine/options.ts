/** The configuration keys that the engine itself reads. */

import { boolean } from "../base/schema.ts";
import { section } from "../config/section.ts";
import { grammarOptions } from "../grammars/options.ts";

export const enabledOption = section("enabled", boolean(true));
export const grammarsOption = section("grammars", grammarOptions);
