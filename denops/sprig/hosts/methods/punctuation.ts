import type { Workspace } from "../../engine/workspace.ts";
import { finish } from "../../punctuation/finish.ts";
import { isOn, punctuationOptions } from "../../punctuation/options.ts";
import { rulesOf } from "../../punctuation/rules.ts";
import { type Locate, Typist } from "../../punctuation/typist.ts";
import type { Document } from "../../text/document.ts";
import type { Methods } from "../invocation.ts";
import { toPosition } from "../wire.ts";

/** Whether the editor should watch Enter and Space in a buffer. */
export function punctuationSettings(
  workspace: Workspace,
  document: Document,
): { on_enter: boolean; on_space: boolean } {
  const enabled = workspace.isEnabled(document);
  const { on_enter, on_space } = punctuationOptions.of({ config: workspace.configOf(document) });
  const holds = (setting: typeof on_enter) =>
    enabled && isOn(setting, document.options.filetype, workspace.languages.store);
  return { on_enter: holds(on_enter), on_space: holds(on_space) };
}

export const punctuationMethods: Methods = {
  /**
   * Called once `key` has had its effect, except that "undo" stands in for Backspace. `watch` asks
   * for a call after the next character too, and without `watching` the last guess is dropped.
   */
  async punctuate(invocation) {
    const { workspace, call, params, buffer: { document } } = invocation;
    const [typist, cursor] = [Typist.of(document), toPosition(document, params.cursor)];
    if (!params.watching) typist.forget();
    const at: Locate = (position, work) => workspace.at(document, position, call, work);
    const [first, ...also] = params.key === "enter"
      ? await typist.enter(cursor, at)
      : params.key === "space"
      ? await typist.space(cursor, at)
      : params.key === "undo"
      ? typist.undo(cursor)
      : typist.typed(cursor);
    const edit = first ? invocation.wireEdit({ ...first, also }) : null;
    return { edit, watch: typist.isWatching, undo: typist.canUndo && params.key !== "other" };
  },

  finish: (invocation) =>
    invocation.atCursor((place) => {
      if (!place.tree || !rulesOf(place.tree.language)) {
        const { filetype } = place.document.options;
        throw new Error(`There are no punctuation rules for ${filetype || "this buffer"}.`);
      }
      const edit = finish(place);
      const outer = edit && place.toHost(edit);
      return outer ? invocation.wireEdit(outer) : null;
    }),
};
