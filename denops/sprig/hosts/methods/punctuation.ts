import { prepare } from "../../app/prepare.ts";
import type { Workspace } from "../../engine/workspace.ts";
import type { Written } from "../../punctuation/below.ts";
import { finish } from "../../punctuation/finish.ts";
import { isOn, punctuationOptions, WAYS_IN } from "../../punctuation/options.ts";
import { rulesOf } from "../../punctuation/rules.ts";
import { neverTakesMark } from "../../punctuation/space.ts";
import { type Locate, Typist } from "../../punctuation/typist.ts";
import { warmUp } from "../../punctuation/warm_up.ts";
import type { Document } from "../../text/document.ts";
import type { Edit } from "../../text/edit.ts";
import type { Position } from "../../text/position.ts";
import type { Invocation, Methods } from "../invocation.ts";
import { toPosition } from "../wire.ts";

/** Which keys the editor should watch in a buffer. */
export function punctuationSettings(workspace: Workspace, document: Document) {
  const enabled = workspace.isEnabled(document);
  const options = punctuationOptions.of({ config: workspace.configOf(document) });
  const { store } = workspace.languages;
  return Object.fromEntries(
    WAYS_IN.map((way) => [way, enabled && isOn(options[way], document.options.filetype, store)]),
  ) as Record<typeof WAYS_IN[number], boolean>;
}

interface Question {
  /** The key has had its effect, except that "undo" stands in for Backspace. */
  key: "enter" | "space" | "semicolon" | "leave" | "undo" | "other";
  /** Without it, the last guess is dropped. */
  watching?: boolean;
  /** For "enter": it adds marks even where `on_enter` is off. */
  always?: boolean;
  /** For "leave": whether the cursor's line was typed, which lines were written, and whether by `.`. */
  typed?: boolean;
  written?: Written;
  repeated?: boolean;
  /** For "leave": whether a count, as in `3o`, has repeated the insertion. */
  has_copies?: boolean;
}

function answer({ workspace, call, params, buffer: { document } }: Invocation, cursor: Position) {
  const { key, always = true, typed = true, written, repeated, has_copies } =
    params as unknown as Question;
  const typist = Typist.of(document);
  const at: Locate = (position, work) => workspace.at(document, position, call, work);
  const { on_enter, on_leave, close_blocks } = punctuationSettings(workspace, document);
  switch (key) {
    case "enter":
      return typist.enter(cursor, at, { marks: on_enter || Boolean(always), words: close_blocks });
    case "leave": {
      const words = Boolean(repeated) && close_blocks;
      const marks = repeated ? on_enter || on_leave : on_leave && !on_enter;
      const below = written && (marks || words) ? { ...written, marks, words } : undefined;
      const copiesFrom = has_copies ? written?.first : undefined;
      return typist.leave(cursor, at, { mark: on_leave && Boolean(typed), below, copiesFrom });
    }
    case "space":
    case "semicolon":
      return typist[key](cursor, at);
    case "undo":
      return typist.undo(cursor);
    default:
      return typist.typed(cursor);
  }
}

/** The word before the space at `cursor`, if the editor need never ask about that word again. */
async function keywordBefore(workspace: Workspace, document: Document, cursor: Position) {
  const word = /(\w+) $/.exec(document.line(cursor.line).slice(0, cursor.character))?.[1] ?? "";
  const syntax = await workspace.guard(document, () => workspace.syntaxOf(document));
  const config = workspace.configOf(document);
  return syntax && neverTakesMark({ config }, syntax.language, word) ? word : "";
}

/** As one edit. Of its changes, only the main one can place the cursor. */
function joined(changes: Edit[]): Edit | undefined {
  const main = changes.find(({ cursor }) => cursor !== undefined) ?? changes[0];
  return main && { ...main, also: changes.filter((change) => change !== main) };
}

export const punctuationMethods: Methods = {
  /** Sent once a buffer's settings say that keys will be punctuated. After it, no key waits long. */
  async warmUpPunctuation({ workspace, buffer: { document } }) {
    await workspace.guard(document, () => warmUp(workspace, document));
    await prepare(workspace, document);
  },

  /** Answers a `Question`. */
  async punctuate(invocation) {
    const { workspace, params: { key, watching, cursor: point }, buffer: { document } } =
      invocation;
    const [typist, cursor] = [Typist.of(document), toPosition(document, point)];
    if (!watching) typist.forget();
    const edit = joined(await answer(invocation, cursor));
    return {
      edit: edit ? invocation.wireEdit(edit) : null,
      /** Asks for a call after the next character too. */
      watch: typist.isWatching,
      /** Asks for a call after a character that starts a line, or follows a mark. */
      pending: typist.hasPending,
      /** Whether Backspace has something to take back. */
      undo: typist.canUndo && key !== "other",
      /** Whether the edit changes text from before this insertion, so that `.` must not repeat it. */
      revisits: typist.isRevisiting,
      keyword: key === "space" ? await keywordBefore(workspace, document, cursor) : "",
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
