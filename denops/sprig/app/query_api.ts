/** Searching from TypeScript. mod.ts exports it. */

import { detachedCall } from "../base/call.ts";
import type { Place } from "../engine/place.ts";
import type { Workspace } from "../engine/workspace.ts";
import { bufferInputs } from "../search/buffers.ts";
import { Files, type Text } from "../search/files.ts";
import { formatted } from "../search/format.ts";
import type { Search, Value } from "../search/found.ts";
import { planOf } from "../search/plan.ts";
import { rewrite, rewrites } from "../search/replace.ts";
import { run } from "../search/run.ts";
import { SearchError } from "../search/term.ts";
import { createWorkspace } from "./config.ts";

export type { Found } from "../search/found.ts";

/** Text as on a line, a function, or a word and its arguments. */
export type Part =
  | string
  // deno-lint-ignore no-explicit-any
  | ((value: any) => unknown)
  | readonly [word: string, ...args: unknown[]];

export type Spec = string | { query: string; buffers?: Part; steps?: readonly Part[]; sink?: Part };

/** Files, folders and texts, or the buffers of the editor that a source or an action runs in. */
export type Where = readonly (string | Text)[] | Pick<Place, "workspace" | "call" | "host">;

export interface QueryOptions {
  /** For `grammars`, `query` and `actions`. In an editor, its own configuration holds. */
  config?: unknown;
  signal?: AbortSignal;
  /** Hears of what is skipped or refused. By default that is shown as a warning. */
  onNote?(text: string): void;
}

/**
 * The result of the steps, where groups are a Map. With `print` it is the lines, and with `replace`,
 * `rewrite` or `action` a list of `{ path, replacements, text }`. Nothing is written.
 */
export async function query(
  spec: Spec,
  where: Where,
  options: QueryOptions = {},
): Promise<unknown> {
  const search = await searchIn(where, options);
  const plan = planOf(spec, search.workspace);
  const inputs = "workspace" in where
    ? await bufferInputs(search, plan, keyOf(where))
    : new Files(search).inputs(where);
  const { sink } = plan;
  if (sink && sink.name !== "print" && !rewrites(sink)) {
    throw new SearchError(`${sink.name} is for :Sprig query and Lua`, sink.at);
  }
  const value: Value = await run(plan, inputs, search);
  if (!sink) return value;
  if (!rewrites(sink)) return formatted(value, sink.form);
  return (await rewrite(sink, value, search))
    .map(({ input, replacements, text }) => ({ path: input.path, replacements, text }));
}

function keyOf({ workspace, host }: Pick<Place, "workspace" | "host">): unknown {
  return [...workspace.documents].find(([, document]) => document === host)?.[0];
}

async function searchIn(where: Where, { config, signal, onNote }: QueryOptions): Promise<Search> {
  if ("workspace" in where) {
    const { workspace, call } = where;
    return {
      workspace,
      call,
      note: (text) => onNote ? onNote(text) : workspace.report("warn", text),
    };
  }
  const note = (text: string) => (onNote ?? console.warn)(text);
  const workspace = config === undefined
    ? plain ??= createWorkspace()
    : createWorkspace((_, text) => note(text));
  if (config !== undefined) await workspace.configure(config);
  return { workspace, call: detachedCall(signal), note };
}

/** Serves every call that has no `config`, since a loaded grammar can never be freed. */
let plain: Workspace | undefined;
