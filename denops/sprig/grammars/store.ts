/** Knows every language's grammar: which one a file takes, what state it is in, and its bytes. */

import { extname } from "node:path";
// Deno resolves a package's files only once something of the package has been imported.
import "tree-sitter-wasms/package.json" with { type: "json" };
import { packageFile } from "../base/packages.ts";
import { absolutePath, defaultGrammarFolder } from "../base/paths.ts";
import { messageOf, type Report } from "../base/report.ts";
import { type Grammar, OfflineError } from "./installer/job.ts";
import { userSpec } from "./languages.ts";
import { type GrammarSpec, isBundled, manifest } from "./manifest.ts";
import type { GrammarOptions } from "./options.ts";
import { readIntact, readStored, type Stored } from "./records.ts";

export interface Status {
  /** "bundled" and "local" grammars are read in place, and never written. */
  state: Stored["state"] | "bundled" | "local";
  bytes?: Uint8Array;
}

const BUNDLE_ROOT = packageFile("tree-sitter-wasms", "package.json");

/** How long to wait before a failed install is tried again automatically. */
const RETRY_MS = 5 * 60_000;

/** How long typing waits for a grammar that is being installed, before it goes on without. */
export const PATIENCE_MS = 5000;

/** It names no language, so that it is one message however many grammars are wanted. */
const OFFLINE = "Grammars cannot be downloaded without a network. Those installed go on working. " +
  "When you are online, run :Sprig install, or see :Sprig health for what is missing.";

export class GrammarStore {
  readonly folder: string;
  readonly options: Partial<GrammarOptions>;
  /** Called with a grammar's name once its bytes are new. */
  onInstalled: (name: string) => void = () => {};
  readonly #report: Report;
  readonly #specs = new Map(Object.entries(manifest));
  readonly #byFiletype = new Map<string, string>();
  readonly #byExtension = new Map<string, string>();
  readonly #running = new Map<string, Promise<void>>();
  readonly #failures = new Map<string, { error: Error; at: number }>();
  /** The automatic installs that are under way, and the listeners for their progress. */
  readonly #background = new Set<Promise<unknown>>();
  readonly #followers = new Set<(text: string) => void>();
  /** The latest step of each install in the background. */
  readonly #steps = new Map<string, string>();
  /** Since when each grammar has been needed and not there. */
  readonly #awaited = new Map<string, number>();

  constructor(options: Partial<GrammarOptions> = {}, report: Report = () => {}) {
    this.options = options;
    this.#report = report;
    const chosen = options.install_dir && absolutePath(options.install_dir);
    if (options.install_dir && !chosen) {
      report("error", "grammars.install_dir: it must be an absolute path, or start with ~.");
    }
    this.folder = chosen || defaultGrammarFolder();
    for (const [name, entry] of Object.entries(options.languages ?? {})) {
      try {
        const spec = userSpec(name, entry, this.#specs.get(name));
        // Last in the map, so that its filetypes and extensions win.
        this.#specs.delete(name);
        this.#specs.set(name, spec);
      } catch (error) {
        report("error", `grammars.languages.${name}: ${messageOf(error)}.`);
      }
    }
    for (const [name, { filetypes, extensions, requires }] of this.#specs) {
      for (const filetype of [name, ...filetypes]) this.#byFiletype.set(filetype, name);
      for (const extension of extensions) this.#byExtension.set(extension, name);
      this.#known(requires, `grammars.languages.${name}.requires`);
    }
  }

  names(): string[] {
    return [...this.#specs.keys()].sort();
  }

  spec(name: string): GrammarSpec {
    const spec = this.#specs.get(name);
    if (spec) return spec;
    throw new Error(`There is no grammar named "${name}". Add it under grammars.languages.`);
  }

  /** Takes a filetype, a language id, a fence name, or a compound filetype such as "c.doxygen". */
  forFiletype(filetype: string): string | undefined {
    const lower = filetype.toLowerCase();
    return this.#byFiletype.get(lower) ??
      lower.split(".").map((part) => this.#byFiletype.get(part)).find(Boolean);
  }

  forPath(path: string): string | undefined {
    return this.#byExtension.get(extname(path).slice(1).toLowerCase());
  }

  /** These grammars and, in turn, all that they require. */
  withRequired(names: string[]): string[] {
    const all = new Set(names);
    for (const name of all) {
      for (const required of this.spec(name).requires) {
        if (this.#specs.has(required)) all.add(required);
      }
    }
    return [...all];
  }

  /** A grammar's state, and its bytes if they are intact. It installs nothing. */
  async status(name: string): Promise<Status> {
    const { source } = this.spec(name);
    if (source.kind === "wasm") {
      const bytes = await readIntact(source.path, source.sha256);
      return { state: bytes ? "local" : "damaged", bytes };
    }
    if (!isBundled(source)) return readStored(this.folder, name, source);
    const bytes = await readIntact(new URL(source.file, BUNDLE_ROOT), source.sha256);
    if (bytes) return { state: "bundled", bytes };
    // The bundle is Deno's, so a sound copy of a damaged file goes into the grammar folder.
    const copy = await readStored(this.folder, name, source);
    return copy.state === "absent" ? { state: "damaged" } : copy;
  }

  /**
   * The bytes of a grammar, after installing or restoring it if need be and allowed.
   * Throws an Error whose message gives the cause and the remedy.
   */
  read(name: string): Promise<Uint8Array> {
    return this.#tracked(this.#read(name));
  }

  /** Whether a filetype's grammar has been installing for longer than typing should wait. */
  isOverdue(filetype: string): boolean {
    const since = this.#awaited.size > 0 && this.#awaited.get(this.forFiletype(filetype) ?? "");
    return since ? Date.now() - since > PATIENCE_MS : false;
  }

  /** Tells of the installs that `read` and `start` have begun, until they have all ended. */
  async follow(onProgress: (text: string) => void): Promise<void> {
    for (const text of this.#steps.values()) onProgress(text);
    this.#followers.add(onProgress);
    while (this.#background.size > 0) await Promise.allSettled(this.#background);
    this.#followers.delete(onProgress);
  }

  /**
   * Installs a grammar whatever its state. A second call joins the one under way. Those of `later`
   * that are in the same package are installed too, which saves downloading it again.
   */
  install(
    name: string,
    onStep: (step: string) => void = () => {},
    later: string[] = [],
  ): Promise<void> {
    const running = this.#running.get(name) ??
      this.#install(name, onStep, this.#siblings(name, later)).finally(() =>
        this.#running.delete(name)
      );
    this.#running.set(name, running);
    return running;
  }

  /** Why the last install of a grammar failed, if it did. */
  failure(name: string): Error | undefined {
    return this.#failures.get(name)?.error;
  }

  /** Brings `ensure_installed` up to date in the background. It never rejects. */
  start(): Promise<void> {
    return this.#tracked(this.#ensure());
  }

  #tracked<T>(work: Promise<T>): Promise<T> {
    const tracked = work.finally(() => this.#background.delete(tracked));
    this.#background.add(tracked);
    return tracked;
  }

  async #read(name: string): Promise<Uint8Array> {
    const { state, bytes } = await this.status(name);
    const ensured = this.options.ensure_installed?.some((each) => this.forFiletype(each) === name);
    if (state === "outdated" && !ensured) {
      this.#report("info", "Some grammars are not at their pinned versions. Run :Sprig update.");
    }
    if (bytes) return bytes;
    if (state === "absent" && this.options.auto_install === false && !ensured) {
      throw new Error(`The ${name} grammar is not installed. Run :Sprig install ${name}.`);
    }
    this.#awaited.set(name, Date.now());
    await this.#installUnasked(name, state === "damaged" ? "Restored" : "Installed")
      .finally(() => this.#awaited.delete(name));
    const installed = await this.status(name);
    if (installed.bytes) return installed.bytes;
    throw new Error(`The ${name} grammar is damaged. Run :Sprig install ${name}.`);
  }

  async #ensure(): Promise<void> {
    const wanted = this.#known(this.options.ensure_installed ?? [], "grammars.ensure_installed");
    for (const name of this.withRequired(wanted)) {
      try {
        if (!isSound(await this.status(name))) await this.#installUnasked(name, "Installed");
      } catch (error) {
        this.#report("error", messageOf(error));
        if (error instanceof OfflineError) return;
      }
    }
  }

  #known(names: string[], path: string): string[] {
    return names.flatMap((name) => {
      const found = this.#specs.has(name) ? name : this.forFiletype(name);
      if (!found) this.#report("error", `${path}: there is no grammar named "${name}".`);
      return found ?? [];
    });
  }

  #siblings(name: string, others: string[]): Grammar[] {
    const own = this.spec(name).source;
    return others.flatMap((other) => {
      const { source } = this.spec(other);
      const isShared = own.kind === "npm" && source.kind === "npm" &&
        source.package === own.package && source.version === own.version;
      return isShared ? [{ name: other, source }] : [];
    });
  }

  async #install(name: string, onStep: (step: string) => void, siblings: Grammar[]): Promise<void> {
    const { source } = this.spec(name);
    try {
      if (source.kind === "wasm") {
        throw new Error(`${source.path} is missing or damaged. Check grammars.languages.${name}.`);
      }
      if ((await this.status(name)).state === "newer") {
        throw new Error(
          "a newer sprig has installed it. Update sprig, or set grammars.install_dir.",
        );
      }
      const { runInstaller } = await import("./installer/spawn.ts");
      await runInstaller({ name, source, folder: this.folder, siblings }, onStep);
    } catch (cause) {
      const error = new (cause instanceof OfflineError ? OfflineError : Error)(
        `The ${name} grammar cannot be installed: ${messageOf(cause)}`,
        { cause },
      );
      this.#failures.set(name, { error, at: Date.now() });
      throw error;
    }
    for (const each of [name, ...siblings.map((sibling) => sibling.name)]) {
      if (each !== name && !isSound(await this.status(each))) continue;
      this.#failures.delete(each);
      this.onInstalled(each);
    }
  }

  async #installUnasked(name: string, verb: string): Promise<void> {
    try {
      const failure = this.#failures.get(name);
      if (failure && Date.now() - failure.at < RETRY_MS) throw failure.error;
      const joins = this.#running.has(name);
      await this.install(name, (step) => {
        this.#steps.set(name, `${name}: ${step}`);
        for (const tell of this.#followers) tell(`${name}: ${step}`);
      }).finally(() => this.#steps.delete(name));
      if (!joins) this.#report("info", `${verb} the ${name} grammar.`);
    } catch (error) {
      throw error instanceof OfflineError ? new OfflineError(OFFLINE) : error;
    }
  }
}

/** Whether there is nothing to install. */
export function isSound({ state }: Status): boolean {
  return state === "installed" || state === "bundled" || state === "local";
}
