/**
 * Runs a pipeline so that a slow source holds back no other. What is ready goes out first, and the
 * pipeline runs again as each late source answers. No source is asked twice.
 */

import { bounded, type Call, isAbort } from "../base/call.ts";
import { messageOf } from "../base/report.ts";
import { MAX_WAIT_MS } from "../config/user_code.ts";
import { revisionOf } from "../engine/revision.ts";
import type { Context, Items, Source, Stage } from "../engine/source.ts";
import { isFatal } from "../syntax/runtime.ts";
import { type Part, Trace } from "./trace.ts";

/** How long `combine` waits for a source, in ms: less than a frame, so the menu does not jump. */
const GRACE_MS = 12;

interface Run {
  answers: Map<Source, Map<string, Promise<Items>>>;
  pending: Set<Promise<unknown>>;
  /** Settle when a source that has answered gives a better list, or finds none. */
  revisions: Set<Promise<unknown>>;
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
  const run: Run = {
    answers: new Map(),
    pending: new Set(),
    revisions: new Set(),
    isPartial: false,
    isPatient: false,
  };
  runs.set(context.call, run);
  Trace.start(context);
  for (;;) {
    run.isPartial = false;
    const items = await pipeline(context);
    context.signal.throwIfAborted();
    if (!run.isPartial && run.revisions.size === 0) return items;
    emit(items);
    const awaited = [...run.pending, ...run.revisions];
    if (awaited.length > 0) await Promise.race(awaited);
    run.isPatient = run.pending.size === 0;
  }
}

/** Says once that `part` has failed, unless it was only cancelled. Gives the note for the trace. */
export function reportFailure(context: Context, { culprit }: Part, error: unknown): string {
  if (isFatal(error)) throw error;
  if (isAbort(error) || context.signal.aborted) return "cancelled";
  context.workspace.report("error", `${culprit} is left out: ${messageOf(error)}`, culprit);
  return `error: ${messageOf(error)}`;
}

/** What `work` gives, noted in the trace. If it fails, the items that it was `given`, or none. */
export async function runPart(
  part: Part,
  context: Context,
  given: Items | undefined,
  work: () => Items | Promise<Items>,
): Promise<Items> {
  const noted = Trace.step(context, part, { given: given?.length });
  const start = performance.now();
  let items = given ?? [];
  try {
    // Awaiting a plain list would add the time of the sources beside it.
    const result = work();
    items = result instanceof Promise ? await result : result;
  } catch (error) {
    noted.note = reportFailure(context, part, error);
  }
  noted.returned = items.length;
  noted.ms = performance.now() - start;
  return items;
}

/** Gives a filter or comparator a row in the trace. If it fails, the items pass as they are. */
export function step(name: string, stage: Stage, culprit = `The stage ${name}`): Stage {
  const part = { name, culprit };
  return (items, context) => runPart(part, context, items, () => stage(items, context));
}

/** Makes `source` safe to call on every pass, and puts its name on its items. */
export function leaf(
  name: string,
  source: Source,
  part: Part = { name, culprit: `The source ${name}` },
): Source {
  const named = (items: Items) => items.map((it) => it.source ? it : { ...it, source: name });
  const awaitRevision = (items: Items, { call, keyword }: Context) => {
    const [run, later] = [runs.get(call), revisionOf(items)];
    if (!run || !later) return;
    const done: Promise<void> = later.then((better) => {
      run.revisions.delete(done);
      if (!better) return;
      run.answers.get(source)?.set(keyword, Promise.resolve(named(better)));
      // The pass that is under way may have the old list.
      run.isPartial = true;
    });
    run.revisions.add(done);
  };
  const ask = (context: Context) =>
    runPart(part, context, undefined, () => {
      const result = source(context);
      return result instanceof Promise
        ? bounded(result, context.signal, MAX_WAIT_MS).then((items) => {
          awaitRevision(items, context);
          return named(items);
        })
        : named(result);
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
