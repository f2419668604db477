/**
 * Postfix templates before real code and real compilers. `deno task bench postfix [part] [languages]`
 * runs one of the parts below, or all.
 */

import { parseArguments } from "./arguments.ts";
import { CODE_LANGUAGES } from "./corpus.ts";
import { compiling } from "./postfix/compiling.ts";
import { parsing } from "./postfix/parsing.ts";
import { receivers } from "./postfix/receivers.ts";
import { retyping } from "./postfix/retyping.ts";

const PARTS = { receivers, parsing, compiling, retyping };

export type Options = ReturnType<typeof parseArguments>;

export async function run(args: string[]): Promise<void> {
  const named = Object.entries(PARTS).filter(([name]) => args.includes(name));
  const options = parseArguments(args.filter((arg) => !Object.hasOwn(PARTS, arg)), {
    languages: CODE_LANGUAGES,
    files: 60,
  });
  for (const [, part] of named.length > 0 ? named : Object.entries(PARTS)) await part(options);
}
