/** `deno task bench punctuation [enter|functions|autopairs|space]…`: all but the last by default. */

import { run as enter } from "./punctuation/enter.ts";
import { run as functions } from "./punctuation/functions.ts";
import { run as space } from "./punctuation/space.ts";

const PARTS: Record<string, typeof run> = {
  enter,
  functions,
  autopairs: (args) => functions(args, true),
  space,
};

export async function run(args: string[]): Promise<void> {
  const names = Object.keys(PARTS);
  const chosen = names.filter((name) => args.includes(name));
  for (const name of chosen.length > 0 ? chosen : names.slice(0, -1)) {
    await PARTS[name](args.filter((arg) => !names.includes(arg)));
    console.log();
  }
}
