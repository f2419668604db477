/** Fits the features' results to what the client says that it can take. */

import {
  type CodeAction,
  type Command,
  type CompletionItem,
  CompletionItemKind as Kind,
  InsertTextMode,
} from "vscode-languageserver-types";
import { indentOf } from "../../text/position.ts";
import type { LspDocument } from "./documents.ts";

/** The parts of a client's capabilities that sprig reads. */
export interface ClientCapabilities {
  window?: { workDoneProgress?: boolean };
  workspace?: { applyEdit?: boolean };
  textDocument?: {
    codeAction?: { codeActionLiteralSupport?: unknown };
    completion?: {
      insertTextMode?: InsertTextMode;
      completionItemKind?: { valueSet?: number[] };
      completionItem?: {
        snippetSupport?: boolean;
        documentationFormat?: string[];
        insertTextModeSupport?: { valueSet?: number[] };
      };
    };
  };
}

/** Its arguments are a title, an edit, a URI, and the version of it that the edit was made for. */
export const APPLY_COMMAND = "sprig.apply";

/** A client that lists no kinds knows only those of LSP's first version, up to `Reference`. */
const OLDER_KINDS: Record<number, Kind> = {
  [Kind.Folder]: Kind.File,
  [Kind.EnumMember]: Kind.Enum,
  [Kind.Constant]: Kind.Value,
  [Kind.Struct]: Kind.Class,
  [Kind.TypeParameter]: Kind.Class,
};

function takesCodeActions({ textDocument }: ClientCapabilities): boolean {
  return Boolean(textDocument?.codeAction?.codeActionLiteralSupport);
}

/** What changes in the server's capabilities for a client that takes actions only as commands. */
export function commandCapabilities(client: ClientCapabilities): Record<string, unknown> {
  if (takesCodeActions(client)) return {};
  // One that says nothing of actions or edits still gets each action's kind, so the kinds stay listed.
  const isExplicit = client.textDocument?.codeAction || client.workspace?.applyEdit;
  return {
    executeCommandProvider: { commands: [APPLY_COMMAND] },
    ...isExplicit && { codeActionProvider: true },
  };
}

/** The result of a request for `method`, in a form that the client can take. */
export function fitted(
  method: string,
  result: unknown,
  capabilities: ClientCapabilities,
  file: LspDocument,
  about: { uri: string; version: number },
): unknown {
  if (result && method === "textDocument/completion") {
    const list = result as { items: CompletionItem[] };
    return { ...list, items: list.items.map((item) => fittedItem(item, capabilities, file)) };
  }
  if (result && method === "textDocument/codeAction" && !takesCodeActions(capabilities)) {
    return (result as CodeAction[]).map((action): Command => ({
      // A client that cannot be asked to apply an edit gets it beside the command.
      ...!capabilities.workspace?.applyEdit && action,
      title: action.title,
      command: APPLY_COMMAND,
      arguments: [action.title, action.edit, about.uri, about.version],
    }));
  }
  return result ?? null;
}

function fittedItem(
  given: CompletionItem,
  { textDocument }: ClientCapabilities,
  file: LspDocument,
): CompletionItem {
  const { completionItem, completionItemKind, insertTextMode } = textDocument?.completion ?? {};
  const item = { ...given };
  const { kind, documentation, textEdit, insertTextMode: mode } = given;
  if (kind && !(completionItemKind?.valueSet?.includes(kind) ?? kind <= Kind.Reference)) {
    item.kind = OLDER_KINDS[kind] ?? Kind.Text;
  }
  const formats = completionItem?.documentationFormat;
  if (typeof documentation === "object" && !formats?.includes(documentation.kind)) {
    item.documentation = withoutFences(documentation.value);
  }
  if (mode && !completionItem?.insertTextModeSupport?.valueSet?.includes(mode)) {
    delete item.insertTextMode;
    // The client will use its own mode, so the text must be indented for that one.
    if (insertTextMode && insertTextMode !== mode && textEdit && "range" in textEdit) {
      const indented = "\n" + indentOf(file.document.line(textEdit.range.start.line));
      const [from, to] = mode === InsertTextMode.asIs ? [indented, "\n"] : ["\n", indented];
      item.textEdit = { ...textEdit, newText: textEdit.newText.replaceAll(from, to) };
    }
  }
  return item;
}

function withoutFences(markdown: string): string {
  return markdown.replace(/^(`{3,}).*\n([^]*?)\n\1$/gm, "$2");
}
