import type { Workspace } from "../../engine/workspace.ts";
import { finish } from "../../punctuation/finish.ts";
import { isOn, punctuationOptions } from "../../punctuation/options.ts";
import { rulesOf } from "../../punctuation/rules.ts";
import { type Locate, Typist } from "../../punctuation/typist.ts";
import { warmUp } from "../../punctuation/warm_up.ts";
import type { Document } from "../../text/document.ts";
import type { Position } from "../../text/position.ts";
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

/** The word before the space at `cursor`, if it is one that the editor need never ask about again. */
async function keywordBefore(workspace: Workspace, document: Document, cursor: Position) {
  const word = /(\w+) $/.exec(document.line(cursor.line).slice(0, cursor.character))?.[1] ?? "";
  const syntax = await workspace.guard(document, () => workspace.syntaxOf(document));
  return syntax && rulesOf(syntax.language)?.reserved.test(word) ? word : "";
}

export const punctuationMethods: Methods = {
  /** Sent once a buffer's settings say that keys will be punctuated. */
  warmUpPunctuation: ({ workspace, buffer: { document } }) =>
    workspace.guard(document, () => warmUp(workspace, document)),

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
    return {
      edit,
      watch: typist.isWatching,
      undo: typist.canUndo && params.key !== "other",
      keyword: params.key === "space" ? await keywordBefore(workspace, document, cursor) : "",
    };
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
