/**
 * Retypes names of real code, and counts how often the menu has the wanted one first. With `--fit`
 * it makes the ranking's weights instead, from the other half of the files. `--alone` and
 * `--servers` each run one of the two measurements.
 */

import { join } from "node:path";
import { fromCaller, walk } from "../scripts/shell.ts";
import { parseArguments } from "./arguments.ts";
import { measureAlone } from "./menu/alone.ts";
import { measureBeside } from "./menu/beside.ts";
import { fit } from "./menu/fit.ts";
import type { Draw } from "./menu/places.ts";

const LANGUAGES = "c cpp c_sharp go java javascript typescript lua php python ruby rust".split(" ");
const MODES = ["--fit", "--alone", "--servers"];

export async function run(args: string[]): Promise<void> {
  const options = parseArguments(args.filter((arg) => !MODES.includes(arg)), {
    languages: LANGUAGES,
    files: 20,
  });
  const { languages, files, seed, verbose } = options;
  if (args.includes("--fit")) {
    return await fit(languages, { files, seed, spotsPerFile: 60, half: "fit" });
  }
  const drawFor = (language: string): Draw => {
    const own = options.in && [...walk(join(fromCaller(options.in), language))];
    const paths = own ? own.map(({ path }) => path).sort() : undefined;
    return { files, seed, spotsPerFile: 25, half: "measure", paths };
  };
  const note = verbose ? console.log : () => {};
  if (!args.includes("--servers")) await measureAlone(languages, drawFor, note);
  if (!args.includes("--alone")) await measureBeside(languages, drawFor, note);
}
