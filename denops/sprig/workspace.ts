/** The engine's state: the configuration, the grammars, and what is kept about each document. */

import { abortError, type Call } from "./call.ts";
import { type Config, GLOBAL_KEYS, parseConfig } from "./config/config.ts";
import { withModule } from "./config/module.ts";
import { asTable, type Complain, merge } from "./config/schema.ts";
import { GrammarStore } from "./grammars/store.ts";
import { locate, type Place } from "./place.ts";
import type { Report } from "./report.ts";
import { Languages } from "./syntax/languages.ts";
import { giveUp, isCrash, isFatal } from "./syntax/runtime.ts";
import { Scope } from "./syntax/scope.ts";
import { Syntax } from "./syntax/syntax.ts";
import type { Document } from "./text/document.ts";
import type { Position } from "./text/position.ts";

/** A document that hit a limit is tried again after a change, but no sooner than this, in ms. */
const RETRY_MS = 30_000;

class State {
  syntax?: Syntax;
  config?: { base: Config; raw: unknown; config: Config };
  failure?: { reason: string; at: number; version: number };

  dispose(): void {
    const { syntax } = this;
    this.syntax = undefined;
    try {
      syntax?.dispose();
    } catch (error) {
      // Its trees went with the wasm instance that held them.
      if (!isCrash(error)) throw error;
    }
  }
}

export class Workspace {
  /** The open documents, by buffer number or URI. */
  readonly documents = new Map<number | string, Document>();
  /** What is at the other end. With "none", no question can be asked of it. */
  editor: "vim" | "nvim" | "none" = "none";
  config: Config = parseConfig(undefined, () => {});
  languages: Languages;
  #raw: unknown;
  readonly #reported = new Set<string>();

  /** `tell` shows a message every time. */
  constructor(readonly tell: Report = () => {}) {
    this.languages = new Languages(
      new GrammarStore(this.config.grammars, this.report),
      this.report,
    );
  }

  /** Shows a message, unless it has been shown before. */
  readonly report: Report = (level, text, topic = text) => {
    if (this.#reported.has(topic)) return;
    this.#reported.add(topic);
    this.tell(level, text);
  };

  /** Reports what is wrong in `raw`, and goes on with the rest. */
  async configure(raw: unknown, runtimepath: readonly string[] = []): Promise<void> {
    const complain = this.#complain("");
    this.#raw = await withModule(raw, complain);
    const previous = this.config;
    this.config = parseConfig(this.#raw, complain);
    if (JSON.stringify(previous.grammars) !== JSON.stringify(this.config.grammars)) {
      const store = new GrammarStore(this.config.grammars, this.report);
      this.languages = new Languages(store, this.report);
      void store.start();
    }
    this.languages.runtimepath = runtimepath;
  }

  /** The configuration with the document's own laid over it. */
  configOf(document: Document): Config {
    const raw = document.options.config;
    if (raw === undefined || raw === null) return this.config;
    const state = this.#state(document);
    if (state.config?.base !== this.config || state.config.raw !== raw) {
      state.config = { base: this.config, raw, config: this.#override(raw) };
    }
    return state.config.config;
  }

  close(id: number | string): void {
    this.documents.get(id)?.close();
    this.documents.delete(id);
  }

  dispose(): void {
    for (const id of this.documents.keys()) this.close(id);
  }

  /** Why sprig does nothing in this document, if that is so. */
  refusal(document: Document): string | undefined {
    if (!this.configOf(document).enabled) return "sprig is switched off in this buffer.";
    const state = this.#state(document);
    const { failure } = state;
    if (failure && failure.version !== document.version) {
      if (performance.now() - failure.at > RETRY_MS) state.failure = undefined;
    }
    const reason = document.excess ?? state.failure?.reason;
    if (!reason) return undefined;
    const text = `sprig stands down for ${document.options.path || "this buffer"}: ${reason}.`;
    this.report("warn", text);
    return text;
  }

  /** Nothing if the document's filetype has no grammar, or that cannot be loaded. */
  async syntaxOf(document: Document, host: Document = document): Promise<Syntax | undefined> {
    const { filetype } = document.options;
    // A slow download must not hold up an editor's keys. An LSP client has no way to ask again.
    if (this.editor !== "none" && this.languages.store.isOverdue(filetype)) return undefined;
    const language = await this.languages.forFiletype(filetype);
    const state = this.#state(document);
    if (state.syntax?.language !== language) {
      state.dispose();
      state.syntax = language &&
        new Syntax(language, document, (error) => this.#standDown(host, error));
    }
    return state.syntax;
  }

  /**
   * Runs `work` at a position, in whichever language is there. Its trees are freed afterwards, so
   * it must return plain data. Nothing comes back if there is a `refusal`, and the call is aborted
   * if the document changes meanwhile.
   */
  at<T>(
    document: Document,
    position: Position,
    call: Call,
    work: (place: Place) => T | Promise<T>,
  ): Promise<T | undefined> {
    const { version } = document;
    const check = () => {
      if (document.version !== version) throw abortError("The buffer has changed");
      call.signal.throwIfAborted();
    };
    return this.guard(document, async (scope) => {
      const place = await locate(this, document, document.clamp(position), call, scope);
      check();
      const result = await work(place);
      check();
      return result;
    });
  }

  /** Runs `work` unless there is a `refusal`. A limit or a crash in it becomes one. */
  async guard<T>(
    document: Document,
    work: (scope: Scope) => T | Promise<T>,
  ): Promise<T | undefined> {
    if (this.refusal(document)) return undefined;
    try {
      return await Scope.run(work);
    } catch (error) {
      if (!isFatal(error)) throw error;
      this.#standDown(document, error);
    }
  }

  #standDown(document: Document, error: unknown): void {
    const state = this.#state(document);
    if (state.failure) return;
    state.failure = { reason: giveUp(error), at: performance.now(), version: document.version };
    state.dispose();
    this.refusal(document);
  }

  #state(document: Document): State {
    return document.companion(State, () => new State());
  }

  #override(raw: unknown): Config {
    const complain = this.#complain("b:sprig");
    const table = asTable(raw);
    if (!table) complain("", "expected a table");
    const entries = Object.entries(table ?? {}).filter(([key]) => {
      if (GLOBAL_KEYS.includes(key)) complain(key, "it cannot be set for one buffer");
      return !GLOBAL_KEYS.includes(key);
    });
    return parseConfig(merge(this.#raw, Object.fromEntries(entries)), (path, problem) => {
      // What is wrong in the global configuration has been said under its own name.
      if (!this.#reported.has(configMessage("", path, problem))) complain(path, problem);
    });
  }

  #complain(origin: string): Complain {
    return (path, problem) => this.report("error", configMessage(origin, path, problem));
  }
}

function configMessage(origin: string, path: string, problem: string): string {
  return `${[origin, path].filter(Boolean).join(".") || "configuration"}: ${problem}`;
}
