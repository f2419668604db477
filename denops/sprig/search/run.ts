/** Runs a search over its inputs, for the command, the APIs and the command line alike. */

import { messageOf } from "../base/report.ts";
import { excerptsIn } from "../syntax/injections.ts";
import type { Language } from "../syntax/language.ts";
import { giveUp, isFatal } from "../syntax/runtime.ts";
import { Document } from "../text/document.ts";
import { find, outerFirst } from "./find.ts";
import type { Found, Input, Region, Search, Value } from "./found.ts";
import { pace } from "./pace.ts";
import type { Plan } from "./plan.ts";
import { Queries } from "./queries.ts";
import { withTree } from "./trees.ts";

/** Markdown holds HTML, which holds a script, whose string holds SQL. */
const MAX_EMBEDDINGS = 4;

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
  const load = (name: string, isNeeded: boolean) =>
    lacking.has(name) ? undefined : search.workspace.languages.load(name).catch((error) => {
      search.note(messageOf(error), isNeeded);
      return void lacking.add(name);
    });
  const isWorthReading = (language: Language) =>
    queries.for(language) ?? language.query("injections");

  /** In `region`, and in the code that is embedded in it. */
  const findIn = (
    input: Input,
    host: Document,
    region: Region,
    language: Language,
    depth: number,
  ): Promise<Found[]> =>
    withTree(search, language, region.document, async (view) => {
      const query = queries.for(language);
      const found = [query ? await find(search, input, host, region, view, query) : []];
      const excerpts = depth < MAX_EMBEDDINGS ? excerptsIn(view, region.document, store) : [];
      for (const { filetype, excerpt } of excerpts) {
        const guest = await load(filetype, false);
        if (!guest || !isWorthReading(guest)) continue;
        const inner: Region = {
          document: new Document(excerpt.lines, { ...host.options, filetype }),
          toHostPosition: (at) => region.toHostPosition(excerpt.toHostPosition(at)),
          toHost({ range, text }) {
            const lifted = excerpt.toHost({ range, text });
            return region.toHost({ range: lifted.range, text: lifted.text });
          },
        };
        found.push(await findIn(input, host, inner, guest, depth + 1));
      }
      return found.flat();
    });

  let chosen = 0;
  for await (const input of inputs) {
    if (plan.selector && !plan.selector(input)) continue;
    chosen++;
    await pace(search);
    const name = store.forFiletype(input.filetype);
    if (name === undefined) continue;
    const nodes = await guarded(search, input, async () => {
      const language = await load(name, true);
      const document = language && isWorthReading(language) && await input.open();
      if (!document) return undefined;
      const region: Region = { document, toHostPosition: (at) => at, toHost: (change) => change };
      return (await findIn(input, document, region, language, 0)).sort(outerFirst);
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
