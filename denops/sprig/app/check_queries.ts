/**
 * A script that checks every language file, and prints the faults as JSON. In the backend that would
 * hold up completion for seconds, and keep every grammar in memory for good.
 */

import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { namesIn, PLUGIN_ROOT } from "../base/paths.ts";
import { parentGone } from "../base/process.ts";
import { whyUnloadable } from "../grammars/installer/verify.ts";
import type { GrammarOptions } from "../grammars/options.ts";
import { GrammarStore } from "../grammars/store.ts";
import { Language } from "../syntax/language.ts";
import { discardRuntime, loadGrammar, runtime } from "../syntax/runtime.ts";
import { READERS } from "./language_readers.ts";

export interface CheckInput {
  options: Partial<GrammarOptions>;
  runtimepath: readonly string[];
}

export interface CheckResult {
  /** How many files were read. */
  files: number;
  /** Each names a file, and where it can, a line and a column. */
  faults: string[];
  /** Why a grammar does not load, by its name. */
  unloadable: Record<string, string>;
}

/** The names of all languages' `sprig-*` files, since a language may inherit one that it lacks. */
function fileNames(runtimepath: readonly string[]): Set<string> {
  const names = [...runtimepath, PLUGIN_ROOT]
    .map((root) => join(root, "queries"))
    .flatMap((queries) => namesIn(queries).flatMap((name) => namesIn(join(queries, name))));
  return new Set(names.filter((name) => /^sprig-.*\.(scm|json)$/.test(name)));
}

async function check({ options, runtimepath }: CheckInput): Promise<CheckResult> {
  const store = new GrammarStore(options);
  const names = [...fileNames(runtimepath)];
  const [paths, faults] = [new Set<string>(), new Set<string>()];
  const unloadable: Record<string, string> = {};
  const report = (_: string, text: string): void => void faults.add(text);
  for (const name of store.names()) {
    const { bytes, state } = await store.status(name);
    if (!bytes) continue;
    try {
      const library = await runtime();
      const grammar = await loadGrammar(library, bytes);
      const language = new Language(name, grammar, library, () => runtimepath, report);
      const files = names.flatMap((file) => language.files(file));
      for (const { path } of files) paths.add(path);
      const queries = files.filter(({ data }) => !data);
      // sprig's tests compile its own queries for the pinned grammars, which takes 0.3 s for each.
      const isTested = ["bundled", "installed"].includes(state) && !options.languages?.[name] &&
        queries.every(({ path }) => path.startsWith(join(PLUGIN_ROOT, "queries")));
      // Compiling costs much the same for one pattern as for a hundred, so all go at once.
      if (!isTested) language.queryFrom(queries);
      for (const read of READERS) read(language);
    } catch (error) {
      unloadable[name] = whyUnloadable(error);
      discardRuntime();
    }
    await setImmediate();
  }
  return { files: paths.size, faults: [...faults], unloadable };
}

parentGone().then(() => Deno.exit(1));
console.log(JSON.stringify(await check(JSON.parse(Deno.args[0]))));
Deno.exit(0);
