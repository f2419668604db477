/** Plain LSP, for editors that do not run sprig's client. */

import {
  type CancellationToken,
  ErrorCodes,
  type MessageConnection,
  ResponseError,
} from "vscode-jsonrpc/node";
import {
  type FormattingOptions,
  Position,
  Range,
  type TextDocumentItem,
} from "vscode-languageserver-types";
import { createWorkspace } from "../../app/config.ts";
import { prepare } from "../../app/prepare.ts";
import { detachedCall, isAbort } from "../../base/call.ts";
import { noteRequest } from "../../base/idle.ts";
import type { Place } from "../../engine/place.ts";
import type { Workspace } from "../../engine/workspace.ts";
import {
  APPLY_COMMAND,
  type ClientCapabilities,
  commandCapabilities,
  fitted,
} from "./capabilities.ts";
import { codeActions } from "./code_actions.ts";
import { completion } from "./completion.ts";
import { LspDocument } from "./documents.ts";
import { onTypeFormatting } from "./on_type_formatting.ts";
import { showInstalls } from "./progress.ts";
import { localPath } from "./uri.ts";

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

interface InitializeParams {
  capabilities?: ClientCapabilities;
  clientInfo?: { name?: string };
  initializationOptions?: unknown;
  rootUri?: string;
  workspaceFolders?: { uri: string }[];
}

export function serveLsp(connection: MessageConnection): void {
  const server = new Server(connection);
  connection.onRequest((method, params, token) => server.request(method, params as never, token));
  connection.onNotification((method, params) => server.notification(method, params as never));
}

class Server {
  readonly #workspace = createWorkspace((level, text) => {
    const message = { type: MESSAGE_TYPES[level], message: `sprig: ${text}` };
    this.connection.sendNotification("window/showMessage", message);
  });
  readonly #files = new Map<string, LspDocument>();
  #state: "new" | "running" | "shut down" = "new";
  #capabilities: ClientCapabilities = {};
  #client = "";
  #roots: string[] = [];

  constructor(private readonly connection: MessageConnection) {}

  request(method: string, params: never, token: CancellationToken): unknown {
    if (this.#state === "new") {
      if (method === "initialize") return this.#initialize(params ?? {});
      throw new ResponseError(ErrorCodes.ServerNotInitialized, `${method} came before initialize.`);
    }
    if (this.#state === "shut down" || method === "initialize") {
      throw new ResponseError(ErrorCodes.InvalidRequest, `The server is ${this.#state} already.`);
    }
    if (method === "shutdown") {
      this.#state = "shut down";
      return null;
    }
    if (method === "workspace/executeCommand") return this.#execute(params ?? {});
    const feature = FEATURES.find((each) => each.method === method);
    if (feature) return this.#serve(feature, params ?? {}, token);
    throw new ResponseError(ErrorCodes.MethodNotFound, `Unhandled method ${method}`);
  }

  notification(method: string, params: never): void {
    if (method === "exit") Deno.exit(this.#state === "shut down" ? 0 : 1);
    if (this.#state !== "running") return;
    if (method === "textDocument/didOpen") this.#open(params);
    else if (method === "textDocument/didChange") this.#change(params);
    else if (method === "textDocument/didClose") this.#close(params);
  }

  async #initialize(params: InitializeParams) {
    this.#state = "running";
    this.#capabilities = params.capabilities ?? {};
    this.#client = String(params.clientInfo?.name ?? "");
    const roots = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ""];
    this.#roots = roots.map(localPath).filter(Boolean);
    await this.#workspace.configure(params.initializationOptions);
    const capabilities = Object.assign(
      { textDocumentSync: { openClose: true, change: INCREMENTAL_SYNC } },
      ...FEATURES.map((feature) => feature.capabilities),
      commandCapabilities(this.#capabilities),
    );
    return { serverInfo: { name: "sprig" }, capabilities };
  }

  #open({ textDocument }: { textDocument: TextDocumentItem }): void {
    const file = new LspDocument(this.#workspace, textDocument, this.#client, this.#roots);
    this.#close({ textDocument });
    this.#files.set(textDocument.uri, file);
    this.#workspace.documents.set(textDocument.uri, file.document);
    void prepare(this.#workspace, file.document);
    if (this.#capabilities.window?.workDoneProgress) {
      void showInstalls(this.connection, this.#workspace.languages.store);
    }
  }

  #change(params: About & { contentChanges: { range?: Range; text: string }[] }): void {
    noteRequest();
    const file = this.#files.get(params.textDocument.uri);
    if (!file) return;
    file.version = params.textDocument.version;
    for (const change of params.contentChanges) file.change(change);
  }

  #close({ textDocument: { uri } }: About): void {
    this.#files.delete(uri);
    this.#workspace.close(uri);
  }

  async #execute(params: { command?: string; arguments?: unknown[] }): Promise<null> {
    const [label, edit, uri, version] = params.arguments ?? [];
    if (params.command !== APPLY_COMMAND || !edit || !this.#capabilities.workspace?.applyEdit) {
      const message = `The only command is ${APPLY_COMMAND}, which needs workspace/applyEdit.`;
      throw new ResponseError(ErrorCodes.InvalidParams, message);
    }
    if (this.#files.get(uri as string)?.version !== version) {
      throw new ResponseError(CONTENT_MODIFIED, "The document has changed since the action.");
    }
    await this.connection.sendRequest("workspace/applyEdit", { label, edit });
    return null;
  }

  async #serve(
    feature: LspFeature,
    params: Partial<About> & { position?: unknown; range?: unknown; options?: FormattingOptions },
    token: CancellationToken,
  ): Promise<unknown> {
    noteRequest();
    const uri = params.textDocument?.uri;
    if (typeof uri !== "string" || !(Position.is(params.position) || Range.is(params.range))) {
      const message = `${feature.method} needs a document, and a position or range in it.`;
      throw new ResponseError(ErrorCodes.InvalidParams, message);
    }
    const file = this.#files.get(uri);
    if (!file) return null;
    if (params.options) file.format(params.options);
    const [workspace, capabilities, { version }] = [this.#workspace, this.#capabilities, file];
    const controller = new AbortController();
    const listener = token.onCancellationRequested(() => controller.abort());
    const call = detachedCall(controller.signal);
    try {
      const result = await feature.handle({
        params: params as never,
        uri,
        file,
        workspace,
        capabilities,
        client: this.#client,
        at: (position, work) => workspace.at(file.document, position, call, work),
      });
      return fitted(feature.method, result, capabilities, file, { uri, version });
    } catch (error) {
      if (!isAbort(error)) throw error;
      const code = controller.signal.aborted ? REQUEST_CANCELLED : CONTENT_MODIFIED;
      throw new ResponseError(code, (error as Error).message);
    } finally {
      listener.dispose();
      noteRequest();
    }
  }
}
