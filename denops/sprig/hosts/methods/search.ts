import type { Methods } from "../invocation.ts";

export const searchMethods: Methods = {};
