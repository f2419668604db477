/** The configuration key `splitjoin`. */

import { object } from "../../config/schema.ts";

export const splitjoinOptions = object({});
