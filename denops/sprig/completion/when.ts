/** The combinator `when`: one pipeline where a condition holds, and perhaps another elsewhere. */

import { callUser, type UserFunction } from "../config/user_code.ts";
import type { Context, Source } from "../engine/source.ts";
import { contextData } from "./context_data.ts";
import { reportFailure } from "./run.ts";
import { capturesAt } from "./select.ts";
import { Trace } from "./trace.ts";

/** `condition` is a selector, as a rule's key is, or a user's function of the context. */
export function when(
  condition: string | UserFunction,
  path: string,
  source: Source,
  otherwise: Source = () => [],
): Source {
  const name = `when ${typeof condition === "string" ? condition.replace(/\s+/g, " ") : path}`;
  const part = { name: name.slice(0, 40), culprit: `The condition at ${path}` };

  /** The context for `source`, which has the selector's captures too, if the condition holds. */
  async function decide(context: Context): Promise<Context | undefined> {
    const step = Trace.step(context, part, {});
    const start = performance.now();
    try {
      const captures = typeof condition === "string"
        ? capturesAt(context, condition, path)
        : await callUser(condition, context.call, [context], () => [contextData(context)]) && {};
      step.note = captures ? "holds" : "does not hold";
      return captures ? { ...context, captures: { ...context.captures, ...captures } } : undefined;
    } catch (error) {
      step.note = reportFailure(context, part, error);
    } finally {
      step.ms = performance.now() - start;
    }
  }

  // A pipeline runs again when a slow source answers, and the condition is not asked again.
  const decided = new WeakMap<Context, Promise<Context | undefined>>();
  return async (context) => {
    if (!decided.has(context)) decided.set(context, decide(context));
    const inner = await decided.get(context);
    return inner ? source(inner) : otherwise(context);
  };
}
