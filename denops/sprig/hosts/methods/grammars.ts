import { health } from "../../app/health.ts";
import { breathe } from "../../base/idle.ts";
import { type Command, runBatch } from "../../grammars/batch.ts";
import type { Methods } from "../invocation.ts";

/** The partial results of the first two are lines of progress. */
export const grammarMethods: Methods = {
  /** `:Sprig install` and `:Sprig update`. */
  install({ workspace, call, params }) {
    const [command, words] = [params.command as Command, params.words as string[]];
    return runBatch(workspace.languages.store, command, words, (text) => call.emit(text));
  },

  /** Lasts as long as `auto_install` and `ensure_installed` are at work, and says if they were. */
  async follow_installs({ workspace, call }) {
    let wasBusy = false;
    // The `attach` before it may not have come to its grammar yet.
    await breathe();
    await workspace.languages.store.follow((text) => {
      wasBusy = true;
      call.emit(text);
    });
    return wasBusy;
  },

  grammar_names: ({ workspace }) => workspace.languages.store.names(),

  async health({ workspace: { languages } }) {
    return {
      deno: { version: Deno.version.deno, path: Deno.execPath() },
      sections: await health(languages.store, languages.runtimepath),
    };
  },
};
