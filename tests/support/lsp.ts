/** A client of the real `sprig lsp`. Use it as `await using client = await startLsp()`. */

import { spawn } from "node:child_process";
import { connect } from "../../denops/sprig/hosts/connection.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { comparePositions, type Range } from "../../denops/sprig/text/position.ts";
import { ROOT } from "../../scripts/shell.ts";
import { MARK, marked } from "./engine.ts";
import { SPRIG } from "./programs.ts";

export async function startLsp(config: unknown = {}, capabilities: unknown = {}) {
  const child = spawn(Deno.execPath(), [...SPRIG, "lsp"], {
    cwd: ROOT,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = new Promise((resolve) => child.on("close", resolve));
  const connection = connect(child.stdout, child.stdin);
  const messages: string[] = [];
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  connection.listen();
  // deno-lint-ignore no-explicit-any
  const request = (method: string, params: unknown) => connection.sendRequest<any>(method, params);
  const initialized = await request("initialize", { capabilities, initializationOptions: config });
  let opened = 0;

  /** Opens a text with a cursor mark, and gives the parameters of a request there. */
  async function open(languageId: string, text: string) {
    const uri = `untitled:${++opened}`;
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text: text.replace(MARK, "") },
    });
    return { textDocument: { uri }, position: marked(languageId, text).position };
  }

  return {
    capabilities: initialized.capabilities,
    messages,
    request,
    notify: (method: string, params: unknown) => connection.sendNotification(method, params),
    open,
    /** The text after each code action at the mark, by the action's name. */
    async actions(languageId: string, text: string, only?: string[]) {
      const { textDocument, position } = await open(languageId, text);
      const range = { start: position, end: position };
      const params = { textDocument, range, context: { diagnostics: [], only } };
      const results: Record<string, string> = {};
      for (const { kind, edit } of await request("textDocument/codeAction", params)) {
        const name = kind.replace(/^refactor\.rewrite\./, "");
        results[name] = withEdits(text, edit.changes[textDocument.uri]);
      }
      return results;
    },
    async [Symbol.asyncDispose]() {
      connection.dispose();
      child.stdin.end();
      await exited;
    },
  };
}

/** `text`, without its mark, after `edits`. */
export function withEdits(text: string, edits: { range: Range; newText: string }[]): string {
  const document = new Document(text.replace(MARK, "").split("\n"));
  const ordered = edits.toSorted((a, b) => comparePositions(a.range.start, b.range.start));
  for (const { range, newText } of ordered.reverse()) document.replace(range, newText);
  return document.lines.join("\n");
}
