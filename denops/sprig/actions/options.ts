/** The configuration key `actions`. */

import { object } from "../config/schema.ts";

export const actionOptions = object({});
