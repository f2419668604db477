/** Plain LSP, for editors that do not run sprig's client. */

import { type CancellationToken, type MessageConnection, ResponseError } from "vscode-jsonrpc/node";
import type { Position, Range, TextDocumentItem } from "vscode-languageserver-types";
import { createWorkspace } from "../../app/config.ts";
import { prepare } from "../../app/prepare.ts";
import { detachedCall, isAbort } from "../../base/call.ts";
import { noteRequest } from "../../base/idle.ts";
import type { Place } from "../../engine/place.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { codeActions } from "./code_actions.ts";
import { completion } from "./completion.ts";
import { LspDocument } from "./documents.ts";
import { onTypeFormatting } from "./on_type_formatting.ts";
import { showInstalls } from "./progress.ts";

/** The parts of a client's capabilities that sprig reads. */
export interface ClientCapabilities {
  window?: { workDoneProgress?: boolean };
  textDocument?: { completion?: { completionItem?: { snippetSupport?: boolean } } };
}

/** A request about one open document. */
export interface LspRequest<P> {
  params: P;
  uri: string;
  file: LspDocument;
  workspace: Workspace;
  capabilities: ClientCapabilities;
  /** As the client names itself. */
  client: string;
  /** `Workspace.at`, for this document. */
  at<T>(position: Position, work: (place: Place) => T | Promise<T>): Promise<T | undefined>;
}

export interface LspFeature<P = never> {
  method: string;
  /** Its part of the server's capabilities. */
  capabilities: Record<string, unknown>;
  handle(request: LspRequest<P>): Promise<unknown>;
}

const FEATURES: LspFeature[] = [completion, codeActions, onTypeFormatting];
const INCREMENTAL_SYNC = 2;
const MESSAGE_TYPES = { error: 1, warn: 2, info: 3 };
const REQUEST_CANCELLED = -32800;
const CONTENT_MODIFIED = -32801;

type About = { textDocument: { uri: string; version: number } };

export function serveLsp(connection: MessageConnection): void {
  const workspace = createWorkspace((level, text) => {
    const message = { type: MESSAGE_TYPES[level], message: `sprig: ${text}` };
    connection.sendNotification("window/showMessage", message);
  });
  const files = new Map<string, LspDocument>();
  let capabilities: ClientCapabilities = {};
  let client = "";
  let isShutDown = false;

  connection.onRequest("initialize", async (params: Record<string, unknown>) => {
    capabilities = params.capabilities ?? {};
    client = String((params.clientInfo as { name?: string } | null)?.name ?? "");
    await workspace.configure(params.initializationOptions);
    const own = { textDocumentSync: { openClose: true, change: INCREMENTAL_SYNC } };
    return {
      serverInfo: { name: "sprig" },
      capabilities: Object.assign(own, ...FEATURES.map((feature) => feature.capabilities)),
    };
  });
  connection.onRequest("shutdown", () => (isShutDown = true, null));
  connection.onNotification("exit", () => Deno.exit(isShutDown ? 0 : 1));

  connection.onNotification(
    "textDocument/didOpen",
    (params: { textDocument: TextDocumentItem }) => {
      const { uri } = params.textDocument;
      const file = new LspDocument(workspace, params.textDocument);
      workspace.close(uri);
      files.set(uri, file);
      workspace.documents.set(uri, file.document);
      void prepare(workspace, file.document);
      if (capabilities.window?.workDoneProgress) {
        void showInstalls(connection, workspace.languages.store);
      }
    },
  );
  connection.onNotification(
    "textDocument/didChange",
    (params: About & { contentChanges: { range?: Range; text: string }[] }) => {
      noteRequest();
      const file = files.get(params.textDocument.uri);
      if (!file) return;
      file.version = params.textDocument.version;
      for (const change of params.contentChanges) file.change(change);
    },
  );
  connection.onNotification("textDocument/didClose", ({ textDocument: { uri } }: About) => {
    files.delete(uri);
    workspace.close(uri);
  });

  for (const feature of FEATURES) {
    connection.onRequest(feature.method, async (params: About, token: CancellationToken) => {
      noteRequest();
      const { uri } = params.textDocument;
      const file = files.get(uri);
      if (!file) return null;
      const controller = new AbortController();
      const listener = token.onCancellationRequested(() => controller.abort());
      const call = detachedCall(controller.signal);
      try {
        return await feature.handle({
          params: params as never,
          uri,
          file,
          workspace,
          capabilities,
          client,
          at: (position, work) => workspace.at(file.document, position, call, work),
        }) ?? null;
      } catch (error) {
        if (!isAbort(error)) throw error;
        const code = controller.signal.aborted ? REQUEST_CANCELLED : CONTENT_MODIFIED;
        return new ResponseError(code, (error as Error).message);
      } finally {
        listener.dispose();
        noteRequest();
      }
    });
  }
}
