/** `sprig install` and `sprig update`. */

import { parseArgs } from "node:util";
import { fromCommandLine } from "../base/paths.ts";
import { messageOf } from "../base/report.ts";
import { asTable } from "../base/schema.ts";
import { type Command, runBatch } from "../grammars/batch.ts";
import { manifest } from "../grammars/manifest.ts";
import { grammarOptions } from "../grammars/options.ts";
import { GrammarStore } from "../grammars/store.ts";
import { configFromFile } from "./module.ts";

const PURPOSE: Record<Command, string> = {
  install: `Installs these grammars and those that they require, or with none named, every
prebuilt one. A grammar that is bundled, or installed and sound, is left alone.`,
  update: `Brings installed grammars to their pinned versions and restores damaged ones: those
named, or with none named, all.`,
};

function help(command: Command): string {
  const names = Object.keys(manifest).join(" ").replace(/(.{1,84})( |$)/g, "  $1\n");
  return `Usage: sprig ${command} [--config FILE] [--dir FOLDER] [LANGUAGE...]

${PURPOSE[command]}

Options:
  --config FILE  sprig's configuration, as JSON or as a TypeScript module, for its
                 grammars.languages and grammars.install_dir
  --dir FOLDER   where grammars are kept. The default is grammars.install_dir, then
                 $SPRIG_GRAMMAR_DIR, then sprig/grammars in your data folder
  -h, --help     show this text

Languages, which may also be named by filetype:
${names}
Exit status: 0 on success, 1 if a grammar could not be installed, 2 for a wrong argument.`;
}

async function run(command: Command, args: string[]): Promise<number> {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        config: { type: "string" },
        dir: { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help) {
      console.log(help(command));
      return 0;
    }
    const problems: string[] = [];
    const options = grammarOptions.parse(
      values.config ? asTable(await configFromFile(values.config))?.grammars : undefined,
      "grammars",
      (path, problem) => problems.push(`${path}: ${problem}`),
    );
    const install_dir = values.dir ? fromCommandLine(values.dir) : options.install_dir;
    const store = new GrammarStore({ ...options, install_dir }, (_, text) => problems.push(text));
    if (problems.length > 0) throw new Error(problems.join("\nsprig: "));
    const { text, errors } = await runBatch(store, command, positionals, console.error);
    if (text) console.log(text);
    for (const error of errors) console.error(`sprig: ${error}`);
    return errors.length > 0 ? 1 : 0;
  } catch (error) {
    console.error(`sprig: ${messageOf(error)}`);
    return 2;
  }
}

export function install(args: string[]): Promise<number> {
  return run("install", args);
}

export function update(args: string[]): Promise<number> {
  return run("update", args);
}
