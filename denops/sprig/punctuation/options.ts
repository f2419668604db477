/** The configuration key `punctuation`. */

import { boolean, object } from "../config/schema.ts";

export const punctuationOptions = object({ on_enter: boolean(false), on_space: boolean(false) });
