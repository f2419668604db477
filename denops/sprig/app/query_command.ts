/** `sprig query`. */

import { parseArgs } from "node:util";
import { detachedCall } from "../base/call.ts";
import { rerunWith } from "../base/process.ts";
import { messageOf } from "../base/report.ts";
import { Files, type Text } from "../search/files.ts";
import { firstLine, formatted, jsonLines } from "../search/format.ts";
import { leavesOf, type Search, type Value } from "../search/found.ts";
import { type Plan, planOf } from "../search/plan.ts";
import { type Rewrite, rewrite, rewrites } from "../search/replace.ts";
import { stream } from "../search/run.ts";
import { SearchError } from "../search/term.ts";
import { toByteColumn } from "../text/columns.ts";
import { decodeFile } from "../text/decode.ts";
import { createWorkspace } from "./config.ts";
import { configFromFile } from "./module.ts";
import { USAGE } from "./query_usage.ts";
import { Writer } from "./query_writer.ts";

const OPTIONS = {
  json: { type: "boolean" },
  write: { type: "boolean" },
  language: { type: "string" },
  encoding: { type: "string" },
  config: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

const [FOUND, NOT_FOUND, TROUBLE] = [0, 1, 2];

interface Options {
  json?: boolean;
  write?: boolean;
}

/** Gives the exit status. */
export async function query(args: string[]): Promise<number> {
  const seen = { found: false, failed: false };
  const note = (text: string, failed = false): void => {
    console.error(`sprig: ${text}`);
    seen.failed ||= failed;
  };
  try {
    const { values, positionals: [line, ...paths] } = parse(args);
    if (values.help) return await print([USAGE]).then(() => FOUND);
    if (line === undefined) throw new Error("a query is missing. See sprig query --help.");
    if (values.write && Deno.permissions.querySync({ name: "write" }).state !== "granted") {
      return await rerunWith("--allow-write");
    }

    const writer = values.write ? new Writer(note) : undefined;
    const workspace = createWorkspace((level, text) => note(text, level === "error"));
    if (values.config) await workspace.configure(await configFromFile(values.config));
    if (seen.failed) return TROUBLE;
    const { language, encoding } = values;
    if (encoding !== undefined) checkEncoding(encoding, values);
    const { store } = workspace.languages;
    if (language !== undefined && !store.forFiletype(language)) {
      throw new Error(`--language: "${language}" is none of ${store.names().join(", ")}.`);
    }
    const plan = planOf(line, workspace);
    checkSink(plan, values);
    const search: Search = { workspace, call: detachedCall(), note };
    const targets = await Promise.all(
      paths.map((path) => path === "-" ? stdin(language, encoding) : path),
    );
    if (values.write && paths.includes("-")) throw new Error("--write needs files.");
    const inputs = new Files(search, language, encoding).inputs(paths.length > 0 ? targets : ["."]);
    for await (const value of stream(plan, inputs, search)) {
      seen.found ||= value === undefined ? plan.endsInFunction : isSomething(value);
      await send(value, plan, values, search, writer);
    }
  } catch (error) {
    // Whoever reads the output has seen enough, as `head` does.
    if (!(error instanceof Deno.errors.BrokenPipe)) note(messageOf(error), true);
  }
  return seen.failed ? TROUBLE : seen.found ? FOUND : NOT_FOUND;
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Error(`${messageOf(error).split(/\.\s/)[0]}. See sprig query --help.`);
  }
}

function checkEncoding(encoding: string, { write }: Options): void {
  if (write) throw new Error("--write does not go with --encoding.");
  try {
    new TextDecoder(encoding);
  } catch {
    throw new Error(`--encoding: "${encoding}" is not known. Try a name such as gbk or cp1251.`);
  }
}

function checkSink({ sink }: Plan, { write }: Options): void {
  if (sink && sink.name !== "print" && !rewrites(sink)) {
    throw new SearchError(`${sink.name} needs an editor`, sink.at);
  }
  if (write && !rewrites(sink)) {
    throw new Error("--write needs a query with replace, rewrite or action.");
  }
}

async function stdin(filetype?: string, encoding?: string): Promise<Text> {
  if (!filetype) throw new Error("standard input needs --language.");
  const bytes = new Uint8Array(await new Response(Deno.stdin.readable).arrayBuffer());
  return { path: "-", text: decodeFile(bytes, encoding).text, filetype };
}

/** As with `grep -c`, a count of 0 is printed, but is not a find. */
function isSomething(value: Value): boolean {
  return typeof value === "object" ? leavesOf(value).length > 0 : value !== 0 && value !== false;
}

async function send(
  value: Value,
  { sink }: Plan,
  { json }: Options,
  search: Search,
  writer?: Writer,
): Promise<void> {
  if (!rewrites(sink)) {
    const form = sink?.name === "print" ? sink.form : "display";
    return print(json ? jsonLines(value) : formatted(value, form));
  }
  for (const each of await rewrite(sink, value, search)) {
    if (writer && !writer.save(each)) continue;
    // A reader that leaves early must not leave the files half done.
    await print(changeLines(each, json)).catch((error) => writer ?? Promise.reject(error));
  }
}

function changeLines({ input: { path }, document, replacements }: Rewrite, json = false): string[] {
  return replacements.map(({ range, text }) => {
    if (json) {
      return JSON.stringify({ path, text: document.slice(range), range, replacement: text });
    }
    const column = toByteColumn(document.line(range.start.line), range.start.character);
    return `${path}:${range.start.line + 1}:${column + 1}:${firstLine(text)}`;
  });
}

/** Not `console.log`, which neither waits for a slow reader nor tells of one that has gone. */
async function print(lines: readonly string[]): Promise<void> {
  if (lines.length === 0) return;
  const bytes = new TextEncoder().encode(lines.join("\n") + "\n");
  for (let sent = 0; sent < bytes.length;) sent += await Deno.stdout.write(bytes.subarray(sent));
}
