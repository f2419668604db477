/** The one implementation behind the command, the APIs and the command line. */

import { messageOf } from "../base/report.ts";
import { giveUp, isFatal } from "../syntax/runtime.ts";
import { find } from "./find.ts";
import type { Found, Input, Search, Value } from "./found.ts";
import { pace } from "./pace.ts";
import type { Plan } from "./plan.ts";
import { Queries } from "./queries.ts";
import { withTree } from "./trees.ts";

export type Inputs = Iterable<Input> | AsyncIterable<Input>;

/** The result of the steps, for each input in turn if they allow it, and otherwise once. */
export async function* stream(plan: Plan, inputs: Inputs, search: Search): AsyncGenerator<Value> {
  if (!plan.streams) return yield await run(plan, inputs, search);
  for await (const nodes of scan(plan, inputs, search)) yield await plan.process(nodes, search);
}

/** The result of the steps. Throws a `SearchError` for a mistake in the search. */
export async function run(plan: Plan, inputs: Inputs, search: Search): Promise<Value> {
  return await plan.process((await Array.fromAsync(scan(plan, inputs, search))).flat(), search);
}

async function* scan(plan: Plan, inputs: Inputs, search: Search): AsyncGenerator<Found[]> {
  using queries = new Queries(plan.patterns);
  const { store } = search.workspace.languages;
  const lacking = new Set<string | undefined>();
  let chosen = 0;
  for await (const input of inputs) {
    if (plan.selector && !plan.selector(input)) continue;
    chosen++;
    await pace(search);
    const name = store.forFiletype(input.filetype);
    if (name === undefined || lacking.has(name)) continue;
    const nodes = await guarded(search, input, async () => {
      const language = await search.workspace.languages.load(name).catch((error) => {
        search.note(messageOf(error), true);
        lacking.add(name);
      });
      const query = language && queries.for(language);
      const document = query && await input.open();
      return document &&
        withTree(search, language, document, (view) => find(search, input, document, view, query));
    });
    if (nodes?.length) yield nodes;
  }

  const faults = queries.faults();
  if (faults.length > 0 && !queries.fitted) throw faults[0];
  for (const fault of faults) search.note(fault.message);
  if (chosen === 0) search.note("There is nothing to search.");
  else if (!queries.used && lacking.size === 0) {
    search.note("None of what was chosen has a grammar.");
  }
}

/** A limit or a crash in `work` costs only that input. */
export async function guarded<T>(
  search: Search,
  input: Input,
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!isFatal(error)) throw error;
    search.note(`${input.path}: skipped, because ${giveUp(error)}`, true);
  }
}
