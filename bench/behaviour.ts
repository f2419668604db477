/**
 * Applies actions all over real libraries, and has each library's own tests judge the result.
 *
 * `deno task bench behaviour [languages] [--actions a,b] [--batches 3] [--reasons] [--keep folder]`
 */

import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { knownNames } from "../denops/sprig/actions/offers.ts";
import { createWorkspace } from "../denops/sprig/app/config.ts";
import { messageOf } from "../denops/sprig/base/report.ts";
import type { Workspace } from "../denops/sprig/engine/workspace.ts";
import { Scope } from "../denops/sprig/syntax/scope.ts";
import { View } from "../denops/sprig/syntax/view.ts";
import { Document } from "../denops/sprig/text/document.ts";
import { guessIndentation } from "../denops/sprig/text/indentation.ts";
import { walk, which } from "../scripts/shell.ts";
import { batchesOf, bisect, type Failure, type Rewrite, Sandbox } from "./behaviour/judge.ts";
import { folderOf, LIBRARIES, type Library } from "./behaviour/libraries.ts";
import { attemptsIn } from "./behaviour/rewrites.ts";
import { readLines } from "./corpus.ts";
import { printTable } from "./measure.ts";

/** Those that must keep behaviour. By default, each of them that exists is run. */
const ACTIONS = ("toggle_braces toggle_ternary toggle_arrow_body invert_if extract_variable " +
  "inline_variable extract_function rename_local guard_clause remove_else merge_if split_if " +
  "flip_operands de_morgan toggle_interpolation toggle_comprehension toggle_switch " +
  "toggle_function toggle_compound remove_parentheses").split(" ");

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      actions: { type: "string" },
      /** The most test runs for one action in one library, if none fails. */
      batches: { type: "string", default: "3" },
      /** Lists the commonest reasons for refusing. */
      reasons: { type: "boolean" },
      /** A folder for the rewritten files of each batch that fails, which is then not bisected. */
      keep: { type: "string" },
    },
  });
  const workspace = createWorkspace((level, text) => level === "info" || console.error(text));
  const known = knownNames({ config: workspace.configOf(new Document([""])) });
  const actions = values.actions?.split(",") ?? ACTIONS.filter((name) => known.includes(name));
  const unknown = actions.find((action) => !known.includes(action));
  if (unknown) throw new Error(`There is no action "${unknown}".`);
  const missing = positionals.find((name) => !LIBRARIES.some(({ language }) => language === name));
  if (missing) throw new Error(`There is no library in "${missing}".`);

  const rows = [["Library", "Action", "Constructs", "Offered", "Share", "Run", "Failures"]];
  for (const library of LIBRARIES) {
    const { name, language, needs } = library;
    if (positionals.length > 0 && !positionals.includes(language)) continue;
    if (!which(needs)) {
      console.error(`${name} is skipped: it needs ${needs}.`);
      continue;
    }
    const folder = await folderOf(library).catch((error) => {
      console.error(`${name} is skipped: ${messageOf(error)}`);
      Deno.exitCode = 1;
    });
    if (!folder) continue;
    using sandbox = new Sandbox(library, folder);
    const fault = await sandbox.test([]);
    if (fault !== undefined) {
      console.error(`${name} is skipped: its tests fail with no rewrite.\n${fault}`);
      Deno.exitCode = 1;
      continue;
    }
    for (const action of actions) {
      const { constructs, rewrites, refusals } = await rewritesIn(
        workspace,
        library,
        folder,
        action,
      );
      if (constructs === 0) continue;
      if (values.reasons) listReasons(`${name}, ${action}`, refusals);
      const batches = batchesOf(rewrites).slice(0, Number(values.batches));
      const failures: Failure[] = [];
      for (const batch of batches) {
        if (!values.keep) failures.push(...await bisect(batch, (some) => sandbox.test(some)));
        else {
          const copy = join(values.keep, `${name}-${action}-${batches.indexOf(batch)}`);
          const output = await sandbox.test(batch, copy);
          if (output !== undefined) failures.push({ rewrites: [], output: `${copy}\n${output}` });
        }
      }
      for (const failure of failures) report(folder, action, failure);
      const share = `${Math.floor(100 * rewrites.length / constructs)}%`;
      const counts = [constructs, rewrites.length, share, batches.flat().length, failures.length];
      rows.push([`${name} (${language})`, action, ...counts.map(String)]);
      if (values.reasons) console.error(`  = ${counts.join(", ")}`);
    }
  }
  printTable(rows);
}

async function rewritesIn(workspace: Workspace, library: Library, folder: string, action: string) {
  const found = { constructs: 0, rewrites: [] as Rewrite[], refusals: [] as Refused[] };
  const paths = [...walk(folder)].map(({ path }) => relative(folder, path));
  for (const path of paths.filter((path) => library.files.test(path)).sort()) {
    const lines = readLines(join(folder, path));
    const document = new Document(lines, {
      filetype: library.language,
      ...guessIndentation(lines),
    });
    await Scope.run(async (scope) => {
      const whole = View.of((await workspace.syntaxOf(document))!.language, lines, scope);
      for (
        const { offset, changes, stretches, refusal } of await attemptsIn(
          workspace,
          document,
          whole,
          action,
        )
      ) {
        found.constructs++;
        const line = whole.position(offset).line + 1;
        if (changes) found.rewrites.push({ path, line, before: whole.text, changes, stretches });
        else found.refusals.push({ reason: refusal ?? "not offered", where: `${path}:${line}` });
      }
    });
    document.close();
  }
  return found;
}

interface Refused {
  reason: string;
  where: string;
}

function listReasons(heading: string, refusals: Refused[]): void {
  const groups = Map.groupBy(refusals, ({ reason }) => reason.replace(/`.*`/, "…"));
  console.error(heading);
  for (const [reason, all] of [...groups].sort(([, a], [, b]) => b.length - a.length).slice(0, 8)) {
    console.error(`  ${all.length} ${reason} (${all[all.length >> 1].where})`);
  }
}

function report(folder: string, action: string, { rewrites, output }: Failure): void {
  Deno.exitCode = 1;
  for (const { path, line, before, changes } of rewrites) {
    console.error(`${join(folder, path)}:${line}: ${action}`);
    for (const { startIndex, endIndex, text } of changes) {
      const old = JSON.stringify(before.slice(startIndex, endIndex));
      console.error(`  ${old} became ${JSON.stringify(text)}`);
    }
  }
  console.error(output.replace(/^/gm, "    "));
}
