import { object } from "../base/schema.ts";
import { defineSource } from "../engine/source.ts";
import { postfixItems } from "../postfix/items.ts";

export const postfix = defineSource(object({}), postfixItems);
