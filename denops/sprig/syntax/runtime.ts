/** The tree-sitter wasm instance, which all grammars share and any of them can crash. */

import * as treeSitter from "web-tree-sitter";
import { treeSitterModule } from "../base/packages.ts";
import { LimitError, messageOf } from "../base/report.ts";

export type { Node, Tree } from "web-tree-sitter";
export type Runtime = typeof treeSitter;

let current: Promise<Runtime> | undefined;
let generation = 0;

export function runtime(): Promise<Runtime> {
  return current ??= start();
}

let loading: Promise<unknown> = Promise.resolve();

/** One at a time: grammars that link into the instance at once are given the same memory. */
export function loadGrammar(library: Runtime, bytes: Uint8Array): Promise<treeSitter.Language> {
  const grammar = loading.then(() => library.Language.load(bytes));
  loading = grammar.catch(() => {});
  return grammar;
}

/** Whether `error` came out of the wasm instance, whose memory can then not be trusted. */
export function isCrash(error: unknown): boolean {
  if (error instanceof WebAssembly.RuntimeError) return true;
  // A scanner that calls a C function which the instance lacks fails in JavaScript.
  return (error instanceof TypeError || error instanceof RangeError) &&
    /^\s+at .*wasm:\/\//m.test(error.stack ?? "");
}

/** Whether an error concerns the whole document, so that a feature must not swallow it. */
export function isFatal(error: unknown): boolean {
  return error instanceof LimitError || isCrash(error);
}

/** Why a document is given up after a fatal error. After a crash, the instance is given up too. */
export function giveUp(error: unknown): string {
  if (!isCrash(error)) return messageOf(error);
  discardRuntime();
  return `its grammar crashed (${messageOf(error)})`;
}

/** Makes the next `runtime()` a fresh instance. */
export function discardRuntime(): void {
  current = undefined;
  generation++;
}

async function start(): Promise<Runtime> {
  // The library keeps its instance in the module, so a new instance needs a new module.
  const library: Runtime = generation === 0
    ? treeSitter
    : await import(`${treeSitterModule()}?instance=${generation}`);
  await library.Parser.init();
  return library;
}
