/** Finds a language's files under `queries/`, on the runtimepath and among sprig's own. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PLUGIN_ROOT } from "../base/paths.ts";
import { messageOf, type Report } from "../base/report.ts";
import { boolean, isTable, list, string } from "../base/schema.ts";
import { decodeSettings } from "../text/decode.ts";
import { parseJson } from "../text/json.ts";

export interface LanguageFile {
  path: string;
  text: string;
  /** A JSON file's content, without `inherits` and `extends`. */
  data?: Record<string, unknown>;
}

interface Layer extends LanguageFile {
  inherits: string[];
  extends: boolean;
  isEmpty: boolean;
}

const EMPTY = {};

/**
 * The files that make up `queries/<language>/<name>`, the most basic first. As in Neovim, the first
 * on the runtimepath that does not say `extends` is the base, and each can inherit other languages.
 */
export function languageFiles(
  runtimepath: readonly string[],
  language: string,
  name: string,
  report: Report,
  visited = new Set<string>(),
): LanguageFile[] {
  if (visited.has(language)) return [];
  visited.add(language);
  const own = join(PLUGIN_ROOT, "queries", language, name);
  const users = runtimepath.map((root) => join(root, "queries", language, name));
  // sprig's own come last, so that a base anywhere on the runtimepath overrides them.
  const paths = new Set([...users.filter((path) => path !== own), own]);
  const layers = [...paths].flatMap((path) => readLayer(path, report) ?? []);
  const base = layers.find((layer) => !layer.extends);
  // An empty file switches a query off, as in Neovim. But it may just have been created.
  if (base?.isEmpty && name.startsWith("sprig-")) {
    const [adds, replaces] = base.data ? ['{ "extends": true }', "{}"] : ["; extends", "a comment"];
    const remedy = `Write ${adds} in it to add to that, or ${replaces} if you mean it`;
    report("warn", `${base.path} is empty, and so switches off sprig's own. ${remedy}`);
  }
  const used = [...base ? [base] : [], ...layers.filter((layer) => layer.extends)];
  const inherited = used.flatMap(({ path, inherits }) =>
    inherits.flatMap((parent) => {
      if (
        ![PLUGIN_ROOT, ...runtimepath].some((root) => existsSync(join(root, "queries", parent)))
      ) {
        report("error", `${path} inherits "${parent}", but there is no folder queries/${parent}`);
      }
      return languageFiles(runtimepath, parent, name, report, visited);
    })
  );
  return [...inherited, ...used];
}

function readLayer(path: string, report: Report): Layer | undefined {
  // Most entries of a runtimepath have no such file, and an exception for each would be slow.
  if (!existsSync(path)) return undefined;
  try {
    const bytes = readFileSync(path);
    const text = decodeSettings(bytes);
    return path.endsWith(".json")
      ? dataLayer(path, text, parseJson(bytes, EMPTY))
      : queryLayer(path, text);
  } catch (error) {
    report("error", `${path} is left out: ${messageOf(error)}`);
  }
}

function queryLayer(path: string, text: string): Layer {
  const header = /^(?:[ \t]*(?:;.*)?\n)*/.exec(text + "\n")![0];
  const inherits = [...header.matchAll(/^;+\s*inherits\s*:?[ \t]*([\w,() \t]+)$/gm)];
  return {
    path,
    text,
    inherits: inherits.flatMap(([, names]) => names.match(/\w+/g) ?? []),
    extends: /^;+\s*extends\s*$/m.test(header),
    isEmpty: text.trim() === "",
  };
}

function dataLayer(path: string, text: string, value: unknown): Layer {
  if (!isTable(value)) throw new Error("it must hold a JSON object");
  const { inherits, extends: extending, ...data } = value;
  const reject = (key: string, problem: string) => {
    throw new Error(`${key}: ${problem}`);
  };
  return {
    path,
    text,
    data,
    inherits: list(string()).parse([inherits].flat(), "inherits", reject),
    extends: boolean(false).parse(extending, "extends", reject),
    isEmpty: value === EMPTY,
  };
}
