/** Finds the snippet files for a language, and reads each again only when it has changed. */

import { basename, dirname, join } from "node:path";
import { messageOf, type Report } from "../../base/report.ts";
import type { Workspace } from "../../engine/workspace.ts";
import { parseJson } from "../../text/json.ts";
import { contributions, type Snippet, snippetsIn } from "./file.ts";

/** The disk is looked at again after this long, in ms. */
const FRESH_MS = 2000;

/** VS Code's names for the filetypes that it calls otherwise. */
const LANGUAGE_IDS = new Map(Object.entries({
  bash: "shellscript",
  cs: "csharp",
  dosbatch: "bat",
  dosini: "ini",
  eruby: "erb",
  gitcommit: "git-commit",
  make: "makefile",
  objc: "objective-c",
  objcpp: "objective-cpp",
  plaintex: "latex",
  ps1: "powershell",
  sh: "shellscript",
  tex: "latex",
  text: "plaintext",
  zsh: "shellscript",
}));

const libraries = new Map<string, { at: number; snippets: Promise<Snippet[]> }>();
const files = new Map<string, { stamp: string; content: unknown }>();

/** The names under which snippets for a filetype may be filed. */
export function languageIds(filetype: string, grammar?: string): string[] {
  const names = [...filetype.split("."), grammar ?? "", "all", "global"].filter(Boolean);
  return [...new Set(names.flatMap((name) => [name, LANGUAGE_IDS.get(name) ?? name]))];
}

export function snippetsFor(
  ids: string[],
  paths: readonly string[],
  runtimepath: readonly string[],
  workspace: Workspace,
): Promise<Snippet[]> {
  const now = performance.now();
  for (const [key, { at }] of libraries) if (now - at > FRESH_MS) libraries.delete(key);
  const key = JSON.stringify([ids, paths, runtimepath]);
  if (!libraries.has(key)) {
    const isLanguage = (name: string) => Boolean(workspace.languages.store.forFiletype(name));
    const search = new Search(ids, workspace.report, isLanguage);
    libraries.set(key, { at: now, snippets: search.all(paths, runtimepath) });
  }
  return libraries.get(key)!.snippets;
}

class Search {
  /** The files that a package gives a language. As in VS Code, `scope` counts for nothing there. */
  readonly #bound = new Set<string>();

  constructor(
    private readonly ids: string[],
    private readonly report: Report,
    private readonly isLanguage: (name: string) => boolean,
  ) {}

  async all(paths: readonly string[], runtimepath: readonly string[]): Promise<Snippet[]> {
    const found = await Promise.all([
      ...paths.map((path) => this.#given(path)),
      ...runtimepath.map(async (root) =>
        await this.#package(root, () => {}) ?? await this.#folder(join(root, "snippets"))
      ),
    ]);
    const read = await Promise.all([...new Set(found.flat())].map((path) => this.#snippets(path)));
    return read.flat();
  }

  #isWanted(languages: string[]): boolean {
    return languages.some((language) => this.ids.includes(language));
  }

  async #given(path: string): Promise<string[]> {
    const info = await Deno.stat(path).catch(() => undefined);
    if (!info) this.report("error", `snippets: ${path} does not exist`);
    if (!info?.isFile) return await this.#folder(path);
    if (basename(path) === "package.json") return await this.#folder(dirname(path));
    const language = basename(path).toLowerCase().replace(/\.json$/, "");
    return this.isLanguage(language) && !this.#isWanted([language]) ? [] : [path];
  }

  async #folder(folder: string): Promise<string[]> {
    const listed = await this.#package(folder, this.report);
    if (listed) return listed;
    const entries = await Array.fromAsync(Deno.readDir(folder)).catch(() => []);
    return entries.map(({ name }) => name).sort()
      .filter((name) =>
        /\.code-snippets$/i.test(name) ||
        this.ids.some((id) => name.toLowerCase() === `${id}.json`.toLowerCase())
      )
      .map((name) => join(folder, name));
  }

  /** Nothing if the folder is no package of snippets. */
  async #package(folder: string, report: Report): Promise<string[] | undefined> {
    const listed = await read(join(folder, "package.json"), contributions, report);
    if (!listed?.length) return undefined;
    return listed.filter(({ languages }) => this.#isWanted(languages)).map(
      ({ path, languages }) => {
        if (!languages.includes("all")) this.#bound.add(join(folder, path));
        return join(folder, path);
      },
    );
  }

  async #snippets(path: string): Promise<Snippet[]> {
    const complain = (problem: string) => this.report("warn", `snippets: ${path}: ${problem}`);
    const snippets = await read(path, (json) => snippetsIn(json, complain), this.report) ?? [];
    if (this.#bound.has(path)) return snippets;
    return snippets.filter(({ scope }) => scope.length === 0 || this.#isWanted(scope));
  }
}

async function read<T>(path: string, take: (json: unknown) => T, report: Report) {
  const info = await Deno.stat(path).catch(() => undefined);
  if (!info?.isFile) return undefined;
  const stamp = `${info.mtime?.getTime()} ${info.size}`;
  if (files.get(path)?.stamp !== stamp) {
    const content = await Deno.readFile(path).then(parseJson).then(take).catch((error) => {
      report("error", `snippets: ${path} is left out: ${messageOf(error)}`);
    });
    files.set(path, { stamp, content });
  }
  return files.get(path)!.content as T | undefined;
}
