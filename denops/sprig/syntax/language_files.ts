/** Finds a language's files under `queries/`, on the runtimepath and among sprig's own. */

import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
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
}

const EMPTY = Symbol("a JSON file with no value");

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
  try {
    const bytes = readFileSync(path);
    const text = decodeSettings(bytes);
    return path.endsWith(".json")
      ? dataLayer(path, text, parseJson(bytes, EMPTY))
      : queryLayer(path, text);
  } catch (error) {
    const absent = ["ENOENT", "ENOTDIR"].includes((error as { code?: string }).code ?? "");
    if (!absent) report("error", `${path} is left out: ${messageOf(error)}`);
  }
}

function queryLayer(path: string, text: string): Layer {
  // A file that was just created, or cut short, must not take the place of sprig's own.
  if (text.trim() === "" && basename(path).startsWith("sprig-")) {
    throw new Error(
      'it is empty. Start it with "; extends" to add, or any other comment to replace',
    );
  }
  const header = /^(?:[ \t]*(?:;.*)?\n)*/.exec(text + "\n")![0];
  const inherits = [...header.matchAll(/^;+\s*inherits\s*:?[ \t]*([\w,() \t]+)$/gm)];
  return {
    path,
    text,
    inherits: inherits.flatMap(([, names]) => names.match(/\w+/g) ?? []),
    extends: /^;+\s*extends\s*$/m.test(header),
  };
}

function dataLayer(path: string, text: string, value: unknown): Layer {
  if (value === EMPTY) {
    throw new Error('it is empty. Write { "extends": true } to add, or {} to replace');
  }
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
  };
}
