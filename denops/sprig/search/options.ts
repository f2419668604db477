/** The configuration key `query`. */

import { object, record } from "../config/schema.ts";
import { userFunction } from "../config/user_code.ts";

export const queryOptions = object({
  /** Steps and sinks of the user's own, by the names that a line calls them. */
  functions: record(userFunction()),
});
