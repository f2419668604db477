/** The backend's part of `:Sprig health`: the grammars and the query files. */

import { startScript } from "../base/process.ts";
import { messageOf } from "../base/report.ts";
import { type GrammarSource, needsCompiler } from "../grammars/manifest.ts";
import type { GrammarStore, Status } from "../grammars/store.ts";
import type { CheckInput, CheckResult } from "./check_queries.ts";

export interface Finding {
  level: "ok" | "info" | "warn" | "error";
  text: string;
  remedy?: string;
}

export interface Section {
  title: string;
  findings: Finding[];
}

function origin(source: GrammarSource): string {
  if (source.kind === "wasm") return source.path;
  if (source.kind === "git") return `${source.url} at ${source.revision}`;
  return `${source.package}@${source.version}`;
}

function grammarFinding(store: GrammarStore, name: string, { state }: Status): Finding {
  const { source } = store.spec(name);
  const install = `Run :Sprig install ${name}`;
  const finding = (level: Finding["level"], text: string, remedy?: string): Finding => ({
    level,
    text: `${name}: ${text}`,
    remedy,
  });
  switch (state) {
    case "bundled":
      return finding("ok", "bundled");
    case "local":
    case "installed":
      return finding("ok", `${state}, from ${origin(source)}`);
    case "outdated":
      return finding("warn", `installed, but not from ${origin(source)}`, "Run :Sprig update.");
    case "newer":
      return finding(
        "warn",
        "installed by a newer sprig",
        "Update sprig, or set grammars.install_dir.",
      );
    case "damaged":
      return source.kind === "wasm"
        ? finding(
          "error",
          `${source.path} is missing or damaged`,
          `Check grammars.languages.${name}.`,
        )
        : finding("error", "its file or its record is missing or damaged", `${install}.`);
    case "absent": {
      const failure = store.failure(name);
      if (failure) {
        return finding("error", `not installed. ${failure.message}`, `${install} to try again.`);
      }
      const needs = needsCompiler(source) ? ", which needs clang and lld" : "";
      const auto = store.options.auto_install === false ? "" : ", or open such a file";
      return finding("info", "not installed", `${install}${needs}${auto}.`);
    }
  }
}

async function checkQueries(input: CheckInput): Promise<CheckResult> {
  const child = startScript(new URL("check_queries.ts", import.meta.url), [], input);
  // Not `output()`, which would close the input that the script watches.
  const [stdout, stderr, { success }] = await Promise.all([
    new Response(child.stdout).text(),
    new Response(child.stderr).text(),
    child.status,
  ]);
  await child.stdin.close().catch(() => {});
  if (!success) throw new Error(stderr.trim().split("\n")[0]);
  return JSON.parse(stdout.trim().split("\n").at(-1)!);
}

function queryFindings({ files, faults }: CheckResult): Finding[] {
  if (faults.length === 0) {
    return [{ level: "ok", text: `All ${files} files of the available grammars are sound` }];
  }
  const remedy = "Correct the file or remove it, and run :Sprig restart. " +
    "If it is sprig's own, run :Sprig update.";
  return faults.map((text) => ({ level: "error", text, remedy }));
}

export async function health(
  store: GrammarStore,
  runtimepath: readonly string[],
): Promise<Section[]> {
  const checked = await checkQueries({ options: store.options, runtimepath }).catch(messageOf);
  const grammars: Finding[] = [{ level: "info", text: `Folder: ${store.folder}` }];
  for (const name of store.names()) {
    const reason = typeof checked === "object" && Object.hasOwn(checked.unloadable, name) &&
      checked.unloadable[name];
    grammars.push(
      reason
        ? {
          level: "error",
          text: `${name}: does not load (${reason})`,
          remedy: `Name another build of it in grammars.languages.${name}.`,
        }
        : grammarFinding(store, name, await store.status(name)),
    );
  }
  const queries: Finding[] = typeof checked === "object" ? queryFindings(checked) : [{
    level: "error",
    text: `They could not be checked: ${checked}`,
    remedy: "Check that `deno` is on PATH, and run :Sprig restart.",
  }];
  return [{ title: "Grammars", findings: grammars }, { title: "Query files", findings: queries }];
}
