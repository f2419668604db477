/** Loads configuration from TypeScript modules and plugins, or from a file on the command line. */

import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { bounded, detachedCall } from "../base/call.ts";
import { absolutePath, fromCommandLine } from "../base/paths.ts";
import { messageOf } from "../base/report.ts";
import { asTable, type Complain, custom, list, show, string } from "../base/schema.ts";
import { callUser } from "../config/user_code.ts";
import { parseJson } from "../text/json.ts";
import * as api from "./api.ts";
import { overlay } from "./overlay.ts";
import { pluginConfig, pluginFiles } from "./plugins.ts";
import { MODULE_MARK, watchConsole } from "./printing.ts";

/** The first import may download the module's own dependencies. */
const MAX_IMPORT_MS = 30_000;

/** The key `module`: one path, or a list of them. */
export const modulePaths = custom<string | string[] | undefined>(
  "a path or a list of paths",
  undefined,
  (value, path, complain) => {
    if (typeof value === "string") return value;
    return Array.isArray(value) ? list(string()).parse(value, path, complain) : undefined;
  },
);

/**
 * All the configuration, each layer over those before it: the plugins on `runtimepath`, those that
 * the editor has registered (the key `$registered`), the modules that `raw` names, and `raw`. Where
 * `raw` comes from `setup()`, its key `$beneath` has `g:sprig`.
 */
export async function withModules(
  raw: unknown,
  complain: Complain,
  runtimepath: readonly string[] = [],
): Promise<unknown> {
  const { $registered = [], $blamed: _, $beneath, ...own } = asTable(raw) ?? {};
  const modules = own.module ?? asTable($beneath)?.module;
  const tryLoad = (path: string, origin: string) =>
    load(path).catch((error) =>
      complain(origin, `${path} is left out: ${messageOf(error).split("\n")[0]}`)
    );
  const layers = await Promise.all([
    ...pluginFiles(runtimepath).map(async (path) =>
      pluginConfig(await tryLoad(path, "plugin") ?? {}, path, complain)
    ),
    ...[$registered].flat().map((table) => pluginConfig(table, "register()", complain)),
    ...[modulePaths.parse(modules, "", () => {}) ?? []].flat()
      .map((path) => tryLoad(path, "module")),
  ]);
  return [...layers, $beneath, asTable(raw) ? own : raw].reduce(overlay);
}

/** How many backends this process has had before this one. */
let restarts = 0;

/** Has modules and their imports read again. Under denops, a restart keeps the module cache. */
export function forgetModules(): void {
  restarts++;
}

/**
 * Deno keeps a module by its URL, and a relative import inherits the folder but not the query. So
 * each restart spells the path anew: its count, in binary, says which letters are percent-encoded.
 */
function urlOf(path: string): string {
  let bits = restarts;
  const spelt = pathToFileURL(path).pathname.replace(/%..|[a-z](?!:)/gi, (letter) => {
    if (letter.length > 1) return letter;
    const isEncoded = bits & 1;
    bits >>= 1;
    return isEncoded ? `%${letter.charCodeAt(0).toString(16)}` : letter;
  });
  return new URL(`${spelt}${MODULE_MARK}${statSync(path).mtimeMs}`, pathToFileURL(path)).href;
}

async function load(name: string): Promise<unknown> {
  // A relative path would run code from whichever folder is being edited.
  const path = absolutePath(name);
  if (!path) throw new Error("the path must be absolute, or start with ~");
  const call = detachedCall();
  watchConsole();
  const { default: exported } = await bounded(import(urlOf(path)), call.signal, MAX_IMPORT_MS);
  const config = typeof exported === "function" ? await callUser(exported, call, [api]) : exported;
  if (asTable(config)) return config;
  throw new Error(`its default export must be or return a configuration, not ${show(config)}`);
}

/** Reads the file that `--config` names: JSON, or a TypeScript module. */
export async function configFromFile(file: string): Promise<unknown> {
  const path = fromCommandLine(file);
  try {
    const raw = /\.json$/i.test(path) ? parseJson(await Deno.readFile(path)) : { module: path };
    return await withModules(raw, (_, problem) => {
      throw new Error(problem.replace(`${path} is left out: `, ""));
    });
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${messageOf(error)}`);
  }
}
