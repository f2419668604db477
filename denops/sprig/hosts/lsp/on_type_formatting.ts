/** `textDocument/onTypeFormatting`: Enter, Space and `;`, and the characters that take a guess back. */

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
    const { on_enter, on_space, on_semicolon, close_blocks } = punctuationSettings(
      workspace,
      document,
    );
    let changes: Replacement[] = [];
    if (ch === " " && on_space) changes = await typist.space(cursor, at);
    else if (ch === ";" && on_semicolon) changes = await typist.semicolon(cursor, at);
    else if (!/[\r\n]/.test(ch)) changes = typist.typed(cursor);
    else if (on_enter || close_blocks) {
      changes = await typist.enter(cursor, at, { marks: on_enter, words: close_blocks });
      changes = indented(document, changes, cursor.line);
    }
    return changes.map((change) => file.textEdit(awayFromCursor(document, change)));
  },
};

/** A client may move its cursor past lines that are added at it, so they go before the next line. */
function awayFromCursor(document: Document, change: Replacement): Replacement {
  const start = { line: change.range.start.line + 1, character: 0 };
  if (change.text[0] !== "\n" || start.line === document.lines.length) return change;
  return { range: { start, end: start }, text: `${change.text.slice(1)}\n` };
}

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
