import { join, sep } from "node:path";
import type {
  FormattingOptions,
  Range,
  TextDocumentItem,
  TextEdit,
} from "vscode-languageserver-types";
import type { Workspace } from "../../engine/workspace.ts";
import { Document } from "../../text/document.ts";
import { type Edit, type Replacement, replacementsOf, trimmed } from "../../text/edit.ts";
import { guessIndentation } from "../../text/indentation.ts";
import { localPath, uriPath } from "./uri.ts";

const LINE_BREAK = /\r\n|\r|\n/;

/** A document kept equal to an LSP client's, and what LSP knows of it that the engine does not. */
export class LspDocument {
  readonly document: Document;
  /** The line break of new text. */
  eol = "\n";
  version: number;
  /** Where the indentation comes from. The client's word outlasts any change to the text. */
  #indentation?: "text" | "client";

  /** `client` is its name for itself, and `roots` are the paths of its workspace folders. */
  constructor(
    workspace: Workspace,
    { uri, languageId, version, text }: TextDocumentItem,
    readonly client = "",
    roots: readonly string[] = [],
  ) {
    const path = localPath(uri);
    const root = roots.filter((each) => path.startsWith(join(each, sep))).sort().at(-1);
    const { store } = workspace.languages;
    // Editors do not agree on language ids, so the extension decides for one that is unknown.
    const filetype = store.forFiletype(languageId)
      ? languageId
      : store.forPath(uriPath(uri)) ?? languageId;
    this.document = new Document([""], { filetype, path, root });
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
    if (this.#indentation === "client" || range && this.#indentation) return;
    const indentation = guessIndentation(document.lines);
    this.#indentation = indentation && "text";
    document.options = { ...document.options, ...indentation };
  }

  /** Only formatting requests carry these, so they are kept for the other requests too. */
  format({ tabSize, insertSpaces }: FormattingOptions): void {
    if (!Number.isInteger(tabSize) || tabSize < 1 || typeof insertSpaces !== "boolean") return;
    this.#indentation = "client";
    const indentation = { shiftwidth: tabSize, tabstop: tabSize, expandtab: insertSpaces };
    this.document.options = { ...this.document.options, ...indentation };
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
