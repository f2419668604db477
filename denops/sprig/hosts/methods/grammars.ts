import type { Methods } from "../invocation.ts";

export const grammarMethods: Methods = {};
