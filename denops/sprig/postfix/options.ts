/** The configuration key `postfix`. */

import { object, record } from "../base/schema.ts";
import { section } from "../config/section.ts";
import { entries } from "./template.ts";

export const postfixOptions = section("postfix", object({ templates: record(entries) }));
