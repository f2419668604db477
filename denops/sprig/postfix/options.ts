/** The configuration key `postfix`. */

import { object, record } from "../config/schema.ts";
import { entries } from "./template.ts";

export const postfixOptions = object({ templates: record(entries) });
