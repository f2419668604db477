/** Native parsers and highlight queries, which the peers need and Neovim brings only for C. */

import { join } from "node:path";
import { cached, output, ROOT, which } from "../../scripts/shell.ts";
import { extractNpm } from "../corpus.ts";

const GRAMMARS = [
  { name: "python", spec: "tree-sitter-python@0.25.0", source: "src" },
  { name: "typescript", spec: "tree-sitter-typescript@0.23.2", source: "typescript/src" },
];
/** TypeScript's own query only adds to this one's. */
const JAVASCRIPT = "tree-sitter-javascript@0.23.1";

/** A folder for 'runtimepath'. */
export function nativeParsers(): Promise<string> {
  return cached(join(ROOT, ".cache", "native-parsers"), async (folder) => {
    const compiler = which("cc") ?? which("clang");
    if (!compiler) throw new Error("The peers' parsers need a C compiler on PATH.");
    const unpack = async (spec: string) => {
      await Deno.mkdir(join(folder, spec));
      await extractNpm(spec, join(folder, spec));
      return join(folder, spec);
    };
    const highlights = (root: string) => Deno.readTextFile(join(root, "queries/highlights.scm"));
    await Deno.mkdir(join(folder, "parser"));
    for (const { name, spec, source } of GRAMMARS) {
      const root = await unpack(spec);
      const library = join(folder, "parser", `${name}.so`);
      const flags = ["-O2", "-shared", "-fPIC", "-I.", "-o", library];
      await output([compiler, ...flags, "parser.c", "scanner.c"], { cwd: join(root, source) });
      const inherited = name === "typescript" ? await highlights(await unpack(JAVASCRIPT)) : "";
      await Deno.mkdir(join(folder, "queries", name), { recursive: true });
      await Deno.writeTextFile(
        join(folder, "queries", name, "highlights.scm"),
        // Neovim has no such predicate.
        (inherited + await highlights(root)).replaceAll("(#is-not? local)", ""),
      );
    }
  });
}
