import { defineSource } from "../completion/types.ts";
import { object } from "../config/schema.ts";
import { postfixItems } from "../postfix/items.ts";

export const postfix = defineSource(object({}), postfixItems);
