/** Functions in a configuration: TypeScript ones, and the editor's Lua and Vim script ones. */

import { createContext, Script } from "node:vm";
import { bounded, type Call } from "../base/call.ts";
import { custom, type EditorFunction, isEditorFunction, type Schema } from "../base/schema.ts";

export type UserFunction = ((...args: never[]) => unknown) | EditorFunction;

/** A function that holds the thread this long, in ms, is taken to be stuck in a loop. */
const MAX_BUSY_MS = 1000;
/** How long a function may take to answer, in ms. */
export const MAX_WAIT_MS = 5000;

export function isUserFunction(value: unknown): value is UserFunction {
  return typeof value === "function" || isEditorFunction(value);
}

export function userFunction(): Schema<UserFunction | undefined> {
  return custom<UserFunction | undefined>("a function", undefined, (value) => {
    return isUserFunction(value) ? value : undefined;
  });
}

let sandbox: { context: { work?: () => unknown }; script: Script } | undefined;
const stuck = new WeakSet<object>();

/** Calls `fn`, and throws if it holds the thread too long. From then on it is not called again. */
export function watched<A extends unknown[], R>(fn: (...args: A) => R, ...args: A): R {
  if (!stuck.has(fn)) {
    const { context, script } = sandbox ??= {
      context: createContext({}),
      script: new Script("work()"),
    };
    context.work = () => fn(...args);
    try {
      return script.runInContext(context, { timeout: MAX_BUSY_MS });
    } catch (error) {
      if ((error as { code?: string })?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      stuck.add(fn);
    } finally {
      context.work = undefined;
    }
  }
  throw new Error(`it ran for over ${MAX_BUSY_MS / 1000} s without a pause`);
}

/**
 * Calls a user's function, and rejects if it throws, loops or never answers. A TypeScript function
 * gets `args`, and an editor's gets `data()`, which must be plain data.
 */
export async function callUser(
  fn: UserFunction,
  call: Call,
  args: unknown[],
  data: () => unknown[] = () => args,
): Promise<unknown> {
  const result = isEditorFunction(fn)
    ? call.ask("function", { id: fn.$function, args: data() })
    : watched(fn, ...args as never[]);
  return result instanceof Promise ? await bounded(result, call.signal, MAX_WAIT_MS) : result;
}
