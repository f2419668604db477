/** The refactorings that follow variables. */

import { extractFunction } from "./extract_function.ts";
import { extractVariable } from "./extract_variable.ts";
import { inlineVariable } from "./inline_variable.ts";
import { renameLocal } from "./rename_local.ts";

export const variables = [extractVariable, extractFunction, inlineVariable, renameLocal];
