/** The configuration key `query`. */

import { object, record } from "../base/schema.ts";
import { section } from "../config/section.ts";
import { userFunction } from "../config/user_code.ts";

export const queryOptions = section(
  "query",
  object({
    /** Steps and sinks of the user's own, by the names that a line calls them. */
    functions: record(userFunction()),
  }),
);
