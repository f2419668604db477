/** Serves the editor client's requests, under either host. */

import { createWorkspace } from "../app/config.ts";
import { forgetModules } from "../app/module.ts";
import { logPrinting } from "../app/printing.ts";
import { noteRequest } from "../base/idle.ts";
import { messageOf } from "../base/report.ts";
import { asTable, isTable } from "../base/schema.ts";
import { Awaited } from "../completion/awaited.ts";
import { Buffers } from "./buffers.ts";
import { type Buffer, Invocation, type Methods } from "./invocation.ts";
import { contextMethods } from "./methods/context.ts";
import { coreMethods } from "./methods/core.ts";
import { grammarMethods } from "./methods/grammars.ts";
import { punctuationMethods } from "./methods/punctuation.ts";
import { searchMethods } from "./methods/search.ts";
import { stopMethods } from "./methods/stops.ts";
import type { CoreMethods, Message, Reply, Request } from "./protocol.ts";
import { Running } from "./running.ts";

const MAX_LOG_LINES = 500;
/** A client that stops resuming a call must not leave it here for ever. */
const MAX_RUNNING = 64;

/** Actions are a third of the backend's code, and its first menu needs none of them. */
const actionMethods = async () => (await import("./methods/actions.ts")).actionMethods;

export class Session {
  readonly workspace = createWorkspace((level, text) => {
    this.#messages.push({ level, text });
    this.#note(`${level}: ${text}`);
  });
  readonly #buffers = new Buffers(this.workspace);
  readonly #running = new Map<number, Running>();
  readonly #log: string[] = [];
  readonly #methods: Methods = Object.assign(
    Object.create(null),
    coreMethods,
    contextMethods,
    grammarMethods,
    punctuationMethods,
    searchMethods,
    stopMethods,
    { log: () => this.#log, awaited: () => Awaited.of(this.workspace).paths },
  );
  #messages: Message[] = [];
  #configured?: Promise<void>;
  #completion?: Running;

  /** It never rejects. */
  async handle(request: Request): Promise<Reply> {
    noteRequest();
    let reply: Reply;
    try {
      reply = await this.#dispatch(request);
    } catch (error) {
      this.noteFault(error);
      reply = { error: messageOf(error) };
    }
    noteRequest();
    return this.#messages.length > 0 ? { ...reply, messages: this.#messages.splice(0) } : reply;
  }

  /** Keeps an error and its stack for `:Sprig log`. */
  noteFault(error: unknown): void {
    this.#note(error instanceof Error && error.stack || String(error));
  }

  dispose(): void {
    for (const running of this.#running.values()) running.cancel();
    this.workspace.dispose();
    forgetModules();
  }

  #dispatch({ method, params: given, buffers: syncs }: Request): Reply | Promise<Reply> {
    const params = isTable(given) ? given : {};
    if (method === "ping") return { result: { pid: Deno.pid } };
    if (method === "configure") {
      this.#configured = this.#configure(params as Parameters<CoreMethods["configure"]>[0]);
      return this.#configured.then(() => ({ result: null }));
    }
    if (!this.#configured) return { unconfigured: true };

    const synced = (syncs ?? []).map((sync) => this.#buffers.sync(sync));
    const resync = (syncs ?? []).filter((_, at) => !synced[at]).map(({ id }) => id);
    if (resync.length > 0) return { resync };

    const running = this.#running.get(params.call as number);
    switch (method) {
      case "resume":
        return running ? this.#next(running) : { result: null };
      case "cancel":
        if (running) this.#cancel(running);
        return { result: null };
      case "answer":
        for (const each of this.#running.values()) {
          each.answer(params.id as number, params.value, params.error as string | undefined);
        }
        return { result: null };
      default:
        return this.#next(this.#start(method, params, synced as Buffer[]));
    }
  }

  async #configure(params: Parameters<CoreMethods["configure"]>[0]): Promise<void> {
    await this.#configured?.catch(() => {});
    this.workspace.editor = params.editor;
    this.#note(`Configured for ${params.editor} over ${params.host}, on Deno ${Deno.version.deno}`);
    Awaited.of(this.workspace).blamed = asTable(params.config)?.$blamed as string[] ?? [];
    logPrinting((text) => this.#note(text));
    await this.workspace.configure(params.config, params.runtimepath);
  }

  #start(name: string, params: Record<string, unknown>, buffers: Buffer[]): Running {
    const running = new Running();
    if (this.#running.size >= MAX_RUNNING) this.#cancel(this.#running.values().next().value!);
    this.#running.set(running.id, running);
    if (name === "complete") {
      if (this.#completion) this.#cancel(this.#completion);
      this.#completion = running;
    }
    const configured = this.#configured;
    running.start(async () => {
      await configured;
      const method = (name.startsWith("action") ? await actionMethods() : this.#methods)[name];
      if (!method) throw new Error(`The backend has no method "${name}". Run :Sprig restart.`);
      return method(new Invocation(this.workspace, running, params, buffers));
    }, (error) => this.noteFault(error));
    return running;
  }

  async #next(running: Running): Promise<Reply> {
    const reply = await running.next();
    if (reply.call === undefined) this.#running.delete(running.id);
    return reply;
  }

  #cancel(running: Running): void {
    if (this.#running.delete(running.id)) running.cancel();
  }

  #note(text: string): void {
    this.#log.push(...`${new Date().toTimeString().slice(0, 8)} ${text}`.split("\n"));
    this.#log.splice(0, Math.max(0, this.#log.length - MAX_LOG_LINES));
  }
}
