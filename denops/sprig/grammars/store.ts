import { homedir } from "node:os";
import { extname, join } from "node:path";
import { isBundled, manifest } from "./manifest.ts";
import type { GrammarOptions } from "./options.ts";

export type Report = (level: "info" | "warn" | "error", text: string) => void;

/** Finds the grammar for a file, and gives its bytes. */
export class GrammarStore {
  readonly folder: string;

  constructor(options: Partial<GrammarOptions> = {}, _report: Report = () => {}) {
    this.folder = options.install_dir ?? Deno.env.get("SPRIG_GRAMMAR_DIR") ??
      join(Deno.env.get("XDG_DATA_HOME") ?? join(homedir(), ".local/share"), "sprig/grammars");
  }

  names(): string[] {
    return Object.keys(manifest);
  }

  /** Takes a filetype, a language id, a fence name, or a compound filetype such as "c.doxygen". */
  forFiletype(filetype: string): string | undefined {
    const lower = filetype.toLowerCase();
    for (const part of [lower, ...lower.split(".")]) {
      const found = this.names().find((name) =>
        name === part || manifest[name].filetypes.includes(part)
      );
      if (found) return found;
    }
  }

  forPath(path: string): string | undefined {
    const extension = extname(path).slice(1).toLowerCase();
    return this.names().find((name) => manifest[name].extensions.includes(extension));
  }

  async read(name: string): Promise<Uint8Array> {
    const source = manifest[name]?.source;
    if (source?.kind !== "npm") throw new Error(`There is no prebuilt grammar named "${name}".`);
    if (isBundled(source)) {
      await import("tree-sitter-wasms/package.json", { with: { type: "json" } });
      return await Deno.readFile(new URL(import.meta.resolve(`tree-sitter-wasms/${source.file}`)));
    }
    const path = join(this.folder, `${name}-${source.sha256!.slice(0, 16)}.wasm`);
    return await Deno.readFile(path).catch(async () => {
      const id = `${source.package}@${source.version}`;
      const args = ["info", "--json", "--no-config", "--no-lock", `npm:${id}`];
      const { stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
      const info = JSON.parse(new TextDecoder().decode(stdout));
      const { localPath } = info.npmPackages[info.modules[0].npmPackage];
      const bytes = await Deno.readFile(join(localPath, source.file));
      await Deno.mkdir(this.folder, { recursive: true });
      await Deno.writeFile(`${path}.${Deno.pid}`, bytes);
      await Deno.rename(`${path}.${Deno.pid}`, path);
      return bytes;
    });
  }

  start(): void {}
}
