/** Gives a search the whole tree of a text, for as long as it needs it. */

import type { Language } from "../syntax/language.ts";
import { Scope } from "../syntax/scope.ts";
import { Snapshot } from "../syntax/snapshot.ts";
import type { View } from "../syntax/view.ts";
import type { Document } from "../text/document.ts";
import type { Search } from "./found.ts";
import { sharesThread } from "./pace.ts";

/** Parses all of `document`, in slices, for `work` alone. No tree is kept for a hidden buffer. */
export function withTree<T>(
  search: Search,
  language: Language,
  document: Document,
  work: (view: View) => T | Promise<T>,
): Promise<T> {
  return Scope.run(async (scope) => {
    const { signal } = search.call;
    const snapshot = new Snapshot(language, document);
    if (!sharesThread(search)) snapshot.pace.hurry();
    const dispose = () => snapshot.dispose();
    signal.addEventListener("abort", dispose);
    let view: View;
    try {
      await snapshot.parse();
      signal.throwIfAborted();
      view = snapshot.view(scope);
    } finally {
      signal.removeEventListener("abort", dispose);
      dispose();
    }
    return await work(view);
  });
}
