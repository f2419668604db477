/** The configuration key `postfix`. */

import { object } from "../config/schema.ts";

export const postfixOptions = object({});
