/** `textDocument/onTypeFormatting`: Enter and Space, and the characters that take a guess back. */

import { Typist } from "../../punctuation/typist.ts";
import type { Document } from "../../text/document.ts";
import type { Replacement } from "../../text/edit.ts";
import { indentOf, type Position } from "../../text/position.ts";
import { punctuationSettings } from "../methods/punctuation.ts";
import type { LspFeature } from "./server.ts";

export const onTypeFormatting: LspFeature<{ position: Position; ch: string }> = {
  method: "textDocument/onTypeFormatting",
  capabilities: {
    documentOnTypeFormattingProvider: {
      firstTriggerCharacter: "\n",
      moreTriggerCharacter: [..." .{>?&|=;,:)]}"],
    },
  },
  async handle({ params: { position, ch }, file, workspace, at }) {
    const { document } = file;
    const [typist, cursor] = [Typist.of(document), document.clamp(position)];
    const { on_enter, on_space } = punctuationSettings(workspace, document);
    let changes: Replacement[] = [];
    if (ch === " " && on_space) changes = await typist.space(cursor, at);
    else if (!/[\r\n]/.test(ch)) changes = typist.typed(cursor);
    else if (on_enter) changes = indented(document, await typist.enter(cursor, at), cursor.line);
    return changes.map((change) => file.textEdit(change));
  },
};

/** The client indented the new line before there was a colon to indent it for. */
function indented(document: Document, changes: Replacement[], line: number): Replacement[] {
  const above = document.line(line - 1);
  const indent = indentOf(above);
  // The last line of a header that spans lines is indented already.
  const isAligned = /^\s*\)/.test(above) || above.split(")").length <= above.split("(").length;
  const hasColon = changes.some(({ range, text }) => text === ":" && range.start.line === line - 1);
  if (!hasColon || document.line(line) !== indent || !isAligned) return changes;
  const start = { line, character: 0 };
  return [...changes, { range: { start, end: start }, text: document.indented("") }];
}
