/** The engine's state: the configuration, the grammars, and what is kept about each document. */

import { abortError, type Call } from "../base/call.ts";
import type { Report } from "../base/report.ts";
import { asTable, type Complain } from "../base/schema.ts";
import type { Config } from "../config/section.ts";
import { GrammarStore } from "../grammars/store.ts";
import { Languages } from "../syntax/languages.ts";
import { giveUp, isCrash, isFatal } from "../syntax/runtime.ts";
import { Scope } from "../syntax/scope.ts";
import { Syntax } from "../syntax/syntax.ts";
import type { Document } from "../text/document.ts";
import type { Position } from "../text/position.ts";
import { enabledOption, grammarsOption } from "./options.ts";
import { locate, type Place } from "./place.ts";

/** A document that hit a limit is tried again after a change, but no sooner than this, in ms. */
const RETRY_MS = 30_000;

/**
 * Trees live in wasm memory, which never shrinks. So of the documents that are short enough to be
 * parsed again within a few frames, only those used last keep theirs.
 */
const MAX_SHORT_TREES = 8;
const SHORT_LINES = 3000;

/** Knows every feature's options, which the engine does not. */
export interface ConfigReader {
  /** `raw` over the plugins and the modules that it names. */
  load(raw: unknown, complain: Complain, runtimepath: readonly string[]): Promise<unknown>;
  /** One raw configuration laid over another. */
  overlay(under: unknown, over: unknown): unknown;
  parse(raw: unknown, complain: Complain): Config;
  /** The keys that one buffer cannot set. */
  globalKeys: readonly string[];
}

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
  config: Config;
  languages: Languages;
  #raw: unknown;
  readonly #reported = new Set<string>();
  /** The open documents that have a tree. The one used last comes last. */
  readonly #parsed = new Set<Document>();

  /** `tell` shows a message every time. */
  constructor(private readonly reader: ConfigReader, readonly tell: Report = () => {}) {
    this.config = reader.parse(undefined, () => {});
    this.languages = new Languages(
      new GrammarStore(grammarsOption.of(this), this.report),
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
    this.#raw = await this.reader.load(raw, complain, runtimepath);
    const previous = grammarsOption.of(this);
    this.config = this.reader.parse(this.#raw, complain);
    if (JSON.stringify(previous) !== JSON.stringify(grammarsOption.of(this))) {
      const store = new GrammarStore(grammarsOption.of(this), this.report);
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

  isEnabled(document: Document): boolean {
    return enabledOption.of({ config: this.configOf(document) });
  }

  close(id: number | string): void {
    const document = this.documents.get(id);
    if (!document) return;
    document.close();
    this.#parsed.delete(document);
    this.documents.delete(id);
  }

  dispose(): void {
    for (const id of this.documents.keys()) this.close(id);
  }

  /** Why sprig does nothing in this document, if that is so. */
  refusal(document: Document): string | undefined {
    if (!this.isEnabled(document)) return "switched off in this buffer.";
    const state = this.#state(document);
    const { failure } = state;
    if (failure && failure.version !== document.version) {
      if (performance.now() - failure.at > RETRY_MS) state.failure = undefined;
    }
    const reason = document.excess ?? state.failure?.reason;
    if (!reason) return undefined;
    const text = `the backend stands down for ${
      document.options.path || "this buffer"
    }: ${reason}.`;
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
      if (language && [...this.documents.values()].includes(document)) this.#makeRoomFor(document);
    }
    if (this.#parsed.delete(document)) this.#parsed.add(document);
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

  #makeRoomFor(document: Document): void {
    this.#parsed.delete(document);
    const short = [...this.#parsed.add(document)].filter(({ lines }) =>
      lines.length <= SHORT_LINES
    );
    for (const oldest of short.slice(0, -MAX_SHORT_TREES)) {
      this.#parsed.delete(oldest);
      this.#state(oldest).dispose();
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
      const isGlobal = this.reader.globalKeys.includes(key);
      if (isGlobal) complain(key, "it cannot be set for one buffer");
      return !isGlobal;
    });
    const merged = this.reader.overlay(this.#raw, Object.fromEntries(entries));
    return this.reader.parse(merged, (path, problem) => {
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
