/** Calls the functions in a configuration, in TypeScript, Lua or Vim script, with time limits. */

import { setImmediate } from "node:timers";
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

/** Runs the promise callbacks that are due. Deno has no public name for it. */
const runMicrotasks: () => void =
  Reflect.get(Deno, Reflect.get(Deno, "internal"))?.core?.runMicrotasks ?? (() => {});

/** Calls `fn`, and throws if it holds the thread too long. From then on it is not called again. */
export function watched<A extends unknown[], R>(fn: (...args: A) => R, ...args: A): R {
  return watch(fn, () => fn(...args));
}

function watch<R>(fn: object, work: () => R): R {
  if (!stuck.has(fn)) {
    const { context, script } = sandbox ??= {
      context: createContext({}),
      script: new Script("work()"),
    };
    context.work = work;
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
 * `watched`, for a function that may be asynchronous. `for (;;) await 0` returns at once and then
 * holds the thread with promise callbacks, so those are run under the watch too. They can only be
 * run from outside one, hence the new turn of the event loop.
 */
function watchedWithCallbacks(fn: (...args: never[]) => unknown, args: unknown[], call: Call) {
  return new Promise((resolve, reject) =>
    setImmediate(() => {
      try {
        call.signal.throwIfAborted();
        resolve(watch(fn, () => {
          const result = fn(...args as never[]);
          if (result instanceof Promise) {
            // `resolve` handles it, but only after these callbacks.
            result.catch(() => {});
            runMicrotasks();
          }
          return result;
        }));
      } catch (error) {
        reject(error);
      }
    })
  );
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
    : watchedWithCallbacks(fn, args, call);
  return await bounded(result, call.signal, MAX_WAIT_MS);
}
