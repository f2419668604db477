/** The command line of the benchmarks on real code: languages, and the options below. */

import { parseArgs } from "node:util";

export function parseArguments(args: string[], defaults: { languages: string[]; files?: number }) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      /** Shows each miss. */
      verbose: { type: "boolean", short: "v", default: false },
      seed: { type: "string", default: "1" },
      /** How many are drawn for a language. */
      files: { type: "string", default: String(defaults.files ?? 0) },
      /** For `actions`: how many places in a language, and a file to keep the edits in. */
      places: { type: "string", default: "1000" },
      save: { type: "string" },
      /** For `punctuation`: a folder with one for each language, to use in place of the corpus. */
      in: { type: "string" },
    },
  });
  return {
    ...values,
    seed: Number(values.seed),
    files: Number(values.files),
    places: Number(values.places),
    languages: positionals.length > 0 ? positionals : defaults.languages,
  };
}
