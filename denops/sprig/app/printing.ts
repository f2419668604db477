/** Sends what users' modules print with `console` to `:Sprig log`. */

import { format } from "node:util";

/** Stands in the URL of each module that sprig loads, and so in the stack of its calls. */
export const MODULE_MARK = "?sprig=";

let log: ((text: string) => void) | undefined;
let isWatching = false;

/** Until this is called, as on the command line, modules print to the console. */
export function logPrinting(to: (text: string) => void): void {
  log = to;
}

/** Under denops every plugin has the same console, so only calls that come from a module are taken. */
export function watchConsole(): void {
  if (isWatching || !log) return;
  isWatching = true;
  for (const level of ["log", "info", "debug", "warn", "error"] as const) {
    const print = console[level].bind(console);
    console[level] = (...values: unknown[]) => {
      if (new Error().stack?.includes(MODULE_MARK)) log?.(`console.${level}: ${format(...values)}`);
      else print(...values);
    };
  }
}
