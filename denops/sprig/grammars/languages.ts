/** Turns a user's entry in `grammars.languages` into a line of the manifest. */

import { isAbsolute } from "node:path";
import { absolutePath } from "../base/paths.ts";
import type { GrammarSource, GrammarSpec } from "./manifest.ts";
import type { LanguageOptions } from "./options.ts";

const SOURCE_KEYS = ["wasm", "package", "version", "file", "git", "revision", "folder"] as const;

function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

function inside(key: string, path: string): string {
  const leaves = isAbsolute(path) || path.split(/[\\/]/).includes("..");
  demand(!leaves, `\`${key}\` must be a relative path without ".."`);
  return path;
}

function sourceOf(entry: LanguageOptions): GrammarSource | undefined {
  const given = SOURCE_KEYS.filter((key) => entry[key] !== undefined);
  const only = (...keys: string[]): void => {
    const stray = given.find((key) => !keys.includes(key));
    demand(!stray, `\`${stray}\` does not go with \`${keys[0]}\``);
  };
  const sha256 = entry.sha256?.toLowerCase();
  demand(sha256 === undefined || /^[0-9a-f]{64}$/.test(sha256), "`sha256` must be 64 hex digits");
  const folder = inside("folder", entry.folder ?? ".");
  if (entry.wasm !== undefined) {
    only("wasm");
    const path = absolutePath(entry.wasm);
    demand(path, "`wasm` must be an absolute path, or start with ~");
    return { kind: "wasm", path, sha256 };
  }
  if (entry.git !== undefined) {
    only("git", "revision", "folder");
    const url = absolutePath(entry.git) ?? entry.git;
    const remote = /^(\w[\w+]*:\/\/|\w[\w.@-]*:(?!:))/.test(url);
    demand(remote || isAbsolute(url), "`git` must be a URL or an absolute path");
    const { revision = "" } = entry;
    demand(/^\w[^\s:*]*$/.test(revision), "`git` needs a `revision`: a commit, a tag or a branch");
    return { kind: "git", url, revision, folder, sha256 };
  }
  if (entry.package !== undefined) {
    const { package: name, version = "", file } = entry;
    demand(/^(@[\w.-]+\/)?\w[\w.-]*$/.test(name), "`package` must be an npm package's name");
    const exact = /^\d+\.\d+\.\d+([-+][\w.+-]+)?$/.test(version);
    demand(exact, '`package` needs an exact `version`, such as "1.2.3"');
    if (file === undefined) {
      only("package", "version", "folder");
      return { kind: "npm-source", package: name, version, folder, sha256 };
    }
    only("file", "package", "version");
    return { kind: "npm", package: name, version, file: inside("file", file), sha256 };
  }
  demand(given.length === 0, `\`${given[0]}\` needs \`package\` or \`git\``);
}

/** Throws an Error that says what is wrong with the entry. */
export function userSpec(name: string, entry: LanguageOptions, pinned?: GrammarSpec): GrammarSpec {
  // The name becomes a file's and a folder's.
  demand(/^[a-z][a-z0-9_]*$/.test(name), "a name has lower-case letters, digits and _");
  const source = sourceOf(entry) ?? pinned?.source;
  demand(source, "it needs one of `wasm`, `package` and `git`");
  const lower = (words: string[] = []): string[] =>
    words.map((word) => word.toLowerCase().replace(/^\./, ""));
  return {
    source,
    requires: entry.requires ?? pinned?.requires ?? [],
    filetypes: [...lower(entry.filetypes), ...pinned?.filetypes ?? []],
    extensions: [...lower(entry.extensions), ...pinned?.extensions ?? []],
  };
}
