/** The configuration keys of completion. */

import { boolean, custom, object, optional, record } from "../base/schema.ts";
import { section } from "../config/section.ts";
import { userFunction } from "../config/user_code.ts";

const automatic = custom<boolean | "auto">('true, false or "auto"', "auto", (value) => {
  return value === "auto" ? value : optional(boolean(true)).parse(value, "", () => {});
});

export const menuOptions = section("menu", object({ auto: automatic }));

/** As written. It can name what the next four define, so it is compiled after them. */
export const completionOption = section(
  "completion",
  custom<unknown>("", undefined, (value) => value),
);
export const userSources = section("sources", record(userFunction()));
export const userCombinators = section("combinators", record(userFunction()));
export const userFilters = section("filters", record(userFunction()));
export const userComparators = section("comparators", record(userFunction()));
