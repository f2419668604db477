/** A real language server, which stands in for the editor's in answering `lsp_type`. */

import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import type { Call } from "../../denops/sprig/base/call.ts";
import { connect } from "../../denops/sprig/hosts/connection.ts";
import type { Document } from "../../denops/sprig/text/document.ts";
import { which } from "../../scripts/shell.ts";

const COMMANDS: Record<string, string> = {
  c: "clangd --log=error",
  cpp: "clangd --log=error",
  go: "gopls",
  java: "jdtls",
  python: "pyright-langserver --stdio",
  rust: "rust-analyzer",
  typescript: "typescript-language-server --stdio",
};

type Question = { method: string; cursor?: number[]; uri?: string; position?: object };

/** Nothing if it is not installed. */
export async function startServer(languageId: string, root: string) {
  const [program, ...args] = (COMMANDS[languageId] ?? "").split(" ");
  if (!program || !which(program)) return undefined;
  const child = spawn(program, args, { cwd: root, stdio: ["pipe", "pipe", "ignore"] });
  const connection = connect(child.stdout, child.stdin);
  connection.onRequest(() => null);
  connection.listen();
  const hover = { contentFormat: ["markdown", "plaintext"] };
  const exited = new Promise((resolve) => child.on("close", () => resolve(undefined)));
  const initialized = connection.sendRequest("initialize", {
    processId: Deno.pid,
    rootUri: pathToFileURL(root).href,
    // Or it answers "any" until it has loaded the project.
    initializationOptions: languageId === "typescript"
      ? { tsserver: { useSyntaxServer: "never" } }
      : {},
    capabilities: { textDocument: { hover } },
  });
  // rustup has a `rust-analyzer` that only says that it is missing.
  if (!await Promise.race([initialized, exited]).catch(() => undefined)) return undefined;
  await connection.sendNotification("initialized", {});
  const versions = new Map<string, number>();

  /** Answers as the editor does, for `document` as it is at that moment. Its lines must be ASCII. */
  const askFor = (path: string, document: Document): Call["ask"] => async (_, question) => {
    const { method, cursor: [line, character] = [], ...given } = question as Question;
    const [uri, text] = [pathToFileURL(path).href, document.lines.join("\n")];
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    await connection.sendNotification(
      `textDocument/${version > 1 ? "didChange" : "didOpen"}`,
      { textDocument: { uri, languageId, version, text }, contentChanges: [{ text }] },
    );
    const params = {
      textDocument: { uri: given.uri ?? uri },
      position: given.position ?? { line, character },
    };
    const result = await connection.sendRequest(method, params).catch(() => null);
    return [JSON.stringify(result)] as never;
  };
  return {
    askFor,
    [Symbol.dispose]() {
      connection.dispose();
      child.kill();
    },
  };
}
