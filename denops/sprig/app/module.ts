/** Loads configuration from a TypeScript module, or from a file on the command line. */

import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { bounded, detachedCall } from "../base/call.ts";
import { merge } from "../base/merge.ts";
import { absolutePath, fromCommandLine } from "../base/paths.ts";
import { messageOf } from "../base/report.ts";
import { asTable, type Complain, show } from "../base/schema.ts";
import { callUser } from "../config/user_code.ts";
import { parseJson } from "../text/json.ts";
import * as api from "./api.ts";

/** The first import may download the module's own dependencies. */
const MAX_IMPORT_MS = 30_000;

/** `raw` laid over the configuration that its `module` exports. */
export async function withModule(raw: unknown, complain: Complain): Promise<unknown> {
  const name = asTable(raw)?.module;
  if (typeof name !== "string") return raw;
  try {
    return merge(await load(name), raw);
  } catch (error) {
    complain("module", `${name} is left out: ${messageOf(error).split("\n")[0]}`);
    return raw;
  }
}

async function load(name: string): Promise<unknown> {
  // A relative path would run code from whichever folder is being edited.
  const path = absolutePath(name);
  if (!path) throw new Error("the path must be absolute, or start with ~");
  const call = detachedCall();
  const url = `${pathToFileURL(path).href}?saved=${statSync(path).mtimeMs}`;
  const { default: exported } = await bounded(import(url), call.signal, MAX_IMPORT_MS);
  const config = typeof exported === "function" ? await callUser(exported, call, [api]) : exported;
  if (asTable(config)) return config;
  throw new Error(`its default export must be or return a configuration, not ${show(config)}`);
}

/** What `--config` names. */
export async function configFromFile(file: string): Promise<unknown> {
  const path = fromCommandLine(file);
  try {
    const raw = /\.json$/i.test(path) ? parseJson(await Deno.readFile(path)) : { module: path };
    return await withModule(raw, (_, problem) => {
      throw new Error(problem.replace(`${path} is left out: `, ""));
    });
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${messageOf(error)}`);
  }
}
