import { fileURLToPath } from "node:url";
import type { Range, TextDocumentItem, TextEdit } from "vscode-languageserver-types";
import type { Workspace } from "../../engine/workspace.ts";
import { Document } from "../../text/document.ts";
import { type Edit, type Replacement, replacementsOf, trimmed } from "../../text/edit.ts";
import { guessIndentation } from "../../text/indentation.ts";

const LINE_BREAK = /\r\n|\r|\n/;

/** A document kept equal to an LSP client's, and what LSP knows of it that the engine does not. */
export class LspDocument {
  readonly document: Document;
  /** The line break of new text. */
  eol = "\n";
  version: number;
  #knowsIndentation = false;

  constructor(workspace: Workspace, { uri, languageId, version, text }: TextDocumentItem) {
    const path = uri.startsWith("file:///") ? fileURLToPath(uri) : "";
    const { store } = workspace.languages;
    // Editors do not agree on language ids, so the extension decides for one that is unknown.
    const filetype = store.forFiletype(languageId) ? languageId : store.forPath(path) ?? languageId;
    this.document = new Document([""], { filetype, path });
    this.version = version;
    this.change({ text });
  }

  change({ range, text }: { range?: Range; text: string }): void {
    const { document } = this;
    const lineBreak = LINE_BREAK.exec(text)?.[0];
    if (lineBreak && (!range || document.lines.length === 1)) this.eol = lineBreak;
    const lines = text.split(LINE_BREAK);
    if (range) document.replace(range, lines.join("\n"));
    else document.splice(0, document.lines.length, lines);
    if (range && this.#knowsIndentation) return;
    const indentation = guessIndentation(document.lines);
    this.#knowsIndentation = indentation !== undefined;
    document.options = { ...document.options, ...indentation };
  }

  /** A change to this document, in its own line breaks. */
  textEdit({ range, text }: Replacement): TextEdit {
    return { range, newText: text.replaceAll("\n", this.eol) };
  }

  /** `edit`, trimmed to what differs, in the order of the document. */
  textEdits(edit: Edit): TextEdit[] {
    return replacementsOf(edit).reverse()
      .map((change) => this.textEdit(trimmed(this.document, change)));
  }
}
