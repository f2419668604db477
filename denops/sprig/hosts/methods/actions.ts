import type { Methods } from "../invocation.ts";

export const actionMethods: Methods = {};
