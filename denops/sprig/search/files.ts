/** Files and folders as the inputs of a search. */

import { Buffer } from "node:buffer";
import { basename, join, sep } from "node:path";
import { fromCommandLine } from "../base/paths.ts";
import { messageOf } from "../base/report.ts";
import { decode, decodeFile } from "../text/decode.ts";
import { Document, MAX_CHARACTERS } from "../text/document.ts";
import { guessIndentation } from "../text/indentation.ts";
import type { Input, Search } from "./found.ts";
import { Ignored } from "./ignored.ts";

/** Text that is searched as if it were in the file at `path`. */
export interface Text {
  path: string;
  text: string;
  /** By default, what its path says. */
  filetype?: string;
}

/** A lone CR ends a line only where nothing else does. */
export function lineBreakOf(text: string): RegExp {
  return text.includes("\n") ? /\r?\n/g : /\r/g;
}

export function documentOf(text: string, input: Pick<Input, "file" | "filetype">): Document {
  const lines = text.split(lineBreakOf(text));
  if (lines.length > 1 && lines.at(-1) === "") lines.pop();
  return new Document(lines, {
    ...guessIndentation(lines),
    filetype: input.filetype,
    path: input.file,
  });
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const controls = sample.replace(/[^\p{Cc}]|\s/gu, "").length;
  return text.includes("\0") || controls > 2 + sample.length / 20;
}

/** Without the system call and the path that Deno adds. */
export function reasonOf(error: unknown): string {
  return messageOf(error).split(" (os error")[0];
}

/** Walks paths in the order of their names, and notes what it cannot read. */
export class Files {
  /**
   * With `filetype`, a file that is named is of that type whatever its name. `encoding` is that of
   * the files which are not Unicode.
   */
  constructor(
    private readonly search: Search,
    private readonly filetype?: string,
    private readonly encoding?: string,
  ) {}

  async *inputs(targets: readonly (string | Text)[]): AsyncGenerator<Input> {
    for (const target of targets) {
      if (typeof target !== "string") {
        yield this.#text(target);
        continue;
      }
      const file = fromCommandLine(target);
      const info = await Deno.stat(file).catch((error) => this.#unreadable(target, error));
      if (info?.isDirectory) {
        const real = await Deno.realPath(file);
        const prefix = target === "." ? "" : /[\\/]$/.test(target) ? target : target + sep;
        yield* this.#walk(real, prefix, Ignored.at(real));
      } else if (info) {
        const filetype = this.filetype ?? await this.#filetypeOf(file, info.isFile);
        if (filetype) yield this.#file(target, file, filetype);
        else await this.#unknown(target, file, info.isFile);
      }
    }
  }

  async *#walk(folder: string, prefix: string, ignored: Ignored): AsyncGenerator<Input> {
    const entries = await Array.fromAsync(Deno.readDir(folder))
      .catch((error) => this.#unreadable(prefix || ".", error)) ?? [];
    for (const entry of entries.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const [path, file] = [prefix + entry.name, join(folder, entry.name)];
      if (entry.name === ".git" || ignored.has(file, entry.isDirectory)) continue;
      if (entry.isDirectory) {
        yield* this.#walk(file, path + sep, ignored.enter(file));
        continue;
      }
      // A link to a folder could lead in a circle, and a pipe might never end.
      const target = entry.isSymlink ? await Deno.stat(file).catch(() => undefined) : entry;
      const filetype = target?.isFile !== false && await this.#filetypeOf(file, Boolean(target));
      if (filetype) yield this.#file(path, file, filetype);
    }
  }

  /** By its extension, or with none, by the program in its `#!` line. */
  async #filetypeOf(file: string, mayRead: boolean): Promise<string | undefined> {
    const { store } = this.search.workspace.languages;
    if (basename(file).includes(".") || !mayRead) return store.forPath(file);
    const program = /^#!(?:\S*\/env(?:\s+-\S+)*\s+|\s*\S*\/)([a-z]+)/.exec(await headOf(file))?.[1];
    return program && store.forFiletype(program);
  }

  async #unknown(path: string, file: string, mayRead: boolean): Promise<void> {
    const isData = mayRead && isBinary(await headOf(file));
    this.search.note(`${path}: skipped, because ${isData ? "it is binary" : "it has no grammar"}`);
  }

  #text({ path, text, filetype }: Text): Input {
    const type = filetype ?? this.filetype ?? this.search.workspace.languages.store.forPath(path);
    const input = { path, file: fromCommandLine(path), filetype: type ?? "" };
    return { ...input, open: () => Promise.resolve(this.#document(text, input)) };
  }

  #file(path: string, file: string, filetype: string): Input {
    const input = { path, file, filetype };
    const open = async () => {
      if ((await Deno.stat(file)).size > MAX_CHARACTERS) {
        throw new Error(`it has over ${MAX_CHARACTERS.toLocaleString("en")} bytes`);
      }
      const { text, doubt } = decodeFile(await Deno.readFile(file), this.encoding);
      const document = this.#document(text, input);
      if (document && doubt) this.search.note(`${path}: ${doubt}`);
      return document;
    };
    return { ...input, open: () => open().catch((error) => this.#unreadable(path, error)) };
  }

  #document(text: string, input: Omit<Input, "open">): Document | undefined {
    if (!isBinary(text)) return documentOf(text, input);
    this.search.note(`${input.path}: skipped, because it is binary`);
  }

  #unreadable(path: string, error: unknown): undefined {
    // Deno lists such a name with U+FFFD for its bytes, and then finds no file by that name.
    const isMisnamed = error instanceof Deno.errors.NotFound && path.includes("\ufffd");
    const reason = isMisnamed ? "skipped, because its name is not UTF-8" : reasonOf(error);
    this.search.note(`${path}: ${reason}`, true);
  }
}

/** Empty if it cannot be read. */
async function headOf(file: string): Promise<string> {
  try {
    using handle = await Deno.open(file);
    const bytes = Buffer.alloc(512);
    return decode(bytes.subarray(0, await handle.read(bytes) ?? 0));
  } catch {
    return "";
  }
}
