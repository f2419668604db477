import { defineSource } from "../completion/types.ts";
import { object } from "../config/schema.ts";

export const buffer = defineSource(object({}), () => []);
