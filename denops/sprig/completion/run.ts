/**
 * Runs a pipeline so that a slow source holds back no other. What is ready goes out first, and the
 * pipeline runs again as each late source answers. No source is asked twice.
 */

import { bounded, type Call, isAbort } from "../base/call.ts";
import { messageOf } from "../base/report.ts";
import { MAX_WAIT_MS } from "../config/user_code.ts";
import type { Context, Items, Source } from "../engine/source.ts";
import { isFatal } from "../syntax/runtime.ts";

/** How long `combine` waits for a source, in ms: less than a frame, so the menu does not jump. */
const GRACE_MS = 12;

interface Run {
  answers: Map<Source, Map<string, Promise<Items>>>;
  pending: Set<Promise<unknown>>;
  /** Whether the current pass left a source out. */
  isPartial: boolean;
  /** Set for the last pass, which waits for everything. */
  isPatient: boolean;
}

const runs = new WeakMap<Call, Run>();

export async function runPipeline(
  pipeline: Source,
  context: Context,
  emit: (items: Items) => void,
): Promise<Items> {
  const run: Run = { answers: new Map(), pending: new Set(), isPartial: false, isPatient: false };
  runs.set(context.call, run);
  for (;;) {
    run.isPartial = false;
    const items = await pipeline(context);
    context.signal.throwIfAborted();
    if (!run.isPartial) return items;
    emit(items);
    if (run.pending.size > 0) await Promise.race(run.pending);
    run.isPatient = run.pending.size === 0;
  }
}

/** What `work` gives, or after one message, `fallback` if it fails. */
export async function orReport<T>(
  context: Context,
  culprit: string,
  fallback: T,
  work: () => T | Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (isFatal(error)) throw error;
    if (!isAbort(error) && !context.signal.aborted) {
      context.workspace.report("error", `${culprit} is left out: ${messageOf(error)}`, culprit);
    }
    return fallback;
  }
}

/** Makes `source` safe to call on every pass, and puts its name on its items. */
export function leaf(name: string, source: Source, culprit = `The source ${name}`): Source {
  const ask = (context: Context) =>
    orReport<Items>(context, culprit, [], async () => {
      const result = source(context);
      const items = result instanceof Promise
        ? await bounded(result, context.signal, MAX_WAIT_MS)
        : result;
      return items.map((item) => item.source ? item : { ...item, source: name });
    });
  return (context) => {
    const run = runs.get(context.call);
    if (!run) return ask(context);
    const answers = run.answers.get(source) ?? new Map<string, Promise<Items>>();
    run.answers.set(source, answers);
    // A combinator may ask the same source about another keyword.
    let answer = answers.get(context.keyword);
    if (!answer) {
      answers.set(context.keyword, answer = ask(context));
      const forget = () => void run.pending.delete(settled);
      const settled: Promise<void> = answer.then(forget, forget);
      run.pending.add(settled);
    }
    return answer;
  };
}

/** The items of those `sources` that answer in time. */
export async function sideBySide(sources: readonly Source[], context: Context): Promise<Items> {
  const run = runs.get(context.call);
  const ready: (Items | undefined)[] = sources.map(() => undefined);
  const all = Promise.all(sources.map(async (source, at) => ready[at] = await source(context)));
  if (!run || run.isPatient) return (await all).flat();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await Promise.race([all, new Promise((resolve) => timer = setTimeout(resolve, GRACE_MS))]);
  } finally {
    clearTimeout(timer);
  }
  if (ready.includes(undefined)) run.isPartial = true;
  return ready.flatMap((items) => items ?? []);
}
