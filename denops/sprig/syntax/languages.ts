import { messageOf, type Report } from "../base/report.ts";
import type { GrammarStore } from "../grammars/store.ts";
import { Language } from "./language.ts";
import { loadGrammar, type Runtime, runtime } from "./runtime.ts";

/** After a grammar fails to load, it is tried again this much later, in ms. */
const RETRY_MS = 5000;

/** Loads each grammar when it is first needed. */
export class Languages {
  #runtimepath: readonly string[] = [];
  #runtime?: Promise<Runtime>;
  readonly #loads = new Map<string, { language: Promise<Language>; failedAt?: number }>();
  readonly #loaded = new Map<string, Language>();

  constructor(readonly store: GrammarStore, private readonly report: Report) {
    store.onInstalled = (name) => {
      const hasFailed = this.#loads.get(name)?.failedAt !== undefined;
      if (this.#loaded.delete(name) || hasFailed) this.#loads.delete(name);
    };
  }

  get runtimepath(): readonly string[] {
    return this.#runtimepath;
  }

  set runtimepath(folders: readonly string[]) {
    if (folders.join("\n") === this.#runtimepath.join("\n")) return;
    this.#runtimepath = folders;
    for (const language of this.#loaded.values()) language.forgetFiles();
  }

  /** Rejects with the cause and its remedy. */
  load(name: string): Promise<Language> {
    this.#followRuntime();
    let load = this.#loads.get(name);
    if (!load || load.failedAt !== undefined && performance.now() - load.failedAt > RETRY_MS) {
      const fresh: NonNullable<typeof load> = load = { language: this.#read(name) };
      fresh.language.catch(() => fresh.failedAt = performance.now());
      this.#loads.set(name, fresh);
    }
    return load.language;
  }

  /** Nothing if the filetype has no grammar, or, after a message, if that cannot be loaded. */
  async forFiletype(filetype: string): Promise<Language | undefined> {
    const name = this.store.forFiletype(filetype);
    try {
      return name === undefined ? undefined : await this.load(name);
    } catch (error) {
      this.report("warn", messageOf(error));
    }
  }

  /** Languages die with the wasm instance that they were loaded into. */
  #followRuntime(): void {
    if (this.#runtime === runtime()) return;
    this.#runtime = runtime();
    this.#loads.clear();
    this.#loaded.clear();
  }

  async #read(name: string): Promise<Language> {
    const [library, bytes] = await Promise.all([runtime(), this.store.read(name)]);
    try {
      const grammar = await loadGrammar(library, bytes);
      const language = new Language(name, grammar, library, () => this.#runtimepath, this.report);
      this.#loaded.set(name, language);
      return language;
    } catch (error) {
      throw new Error(`The grammar for ${name} does not load: ${messageOf(error)}`);
    }
  }
}
