/** Finds out, before a grammar is installed, whether the backend could use it. */

import { Language, Parser } from "web-tree-sitter";
import { treeSitterModule } from "../../base/packages.ts";
import { messageOf } from "../../base/report.ts";

/** `error` is from loading a grammar. For bytes that are none, web-tree-sitter gives no message. */
export function whyUnloadable(error: unknown): string {
  return messageOf(error).split("\n")[0] || "it is not a tree-sitter grammar";
}

export async function verifyLoads(bytes: Uint8Array): Promise<void> {
  await Parser.init();
  try {
    new Parser().setLanguage(await Language.load(bytes)).parse("a\n");
  } catch (error) {
    const reason = whyUnloadable(error);
    throw new Error(`web-tree-sitter cannot load it (${reason}). Try another version of it.`);
  }
}

/** A function that nothing supplies would otherwise crash the first parse that calls it. */
export async function verifyLinks(bytes: Uint8Array): Promise<void> {
  const load = (data: Uint8Array): Promise<WebAssembly.Module> =>
    WebAssembly.compile(data as Uint8Array<ArrayBuffer>);
  const runtime = new URL("tree-sitter.wasm", treeSitterModule());
  const [host, grammar] = [await load(await Deno.readFile(runtime)), await load(bytes)];
  const supplied = [host, grammar].flatMap(WebAssembly.Module.exports).map(({ name }) => name);
  const missing = WebAssembly.Module.imports(grammar)
    .filter(({ kind, name }) => kind === "function" && !supplied.includes(name))
    .map(({ name }) => name);
  if (missing.length > 0) {
    throw new Error(`it calls ${missing.join(", ")}, which web-tree-sitter does not supply.`);
  }
}
