/** The API for users' TypeScript. Its path is a promise; app/api.ts has the declarations. */

export * from "./app/api.ts";
