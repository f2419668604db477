/** What sprig adds to `:global … normal` and to a macro, over 1,000 lines. */

import type { Editor } from "../../tests/support/editor.ts";
import { percentile } from "../measure.ts";
import { drive, type Setup, startSprig, startWithoutSprig, type Timing } from "./rig.ts";

const LINES = 1000;
const TEXT = `void f(void) {\n${"    int value = g(1);\n".repeat(LINES)}}`;
const APPEND = "A // a few more words";
const OPEN = "oint total = a + b;";

const global = (keys: string) => `global/value/normal ${keys}`;
const macro = (keys: string) => `let @q = "j${keys}\\e" | normal ${LINES}@q`;

const COMMANDS = {
  "`:global`, `A`": global(APPEND),
  "`:global`, `o`": global(OPEN),
  "Macro, `A`": macro(APPEND),
  "Macro, `o`": macro(OPEN),
};

/** `on_space` waits for the backend wherever a mark can be due, so it has no limit. */
const SETTINGS = [
  { name: "", punctuation: {}, rounds: 9, limit: 1.5 },
  { name: ", `on_enter`", punctuation: { on_enter: true }, rounds: 9, limit: 1.5 },
  { name: ", `on_space`", punctuation: { on_space: true }, rounds: 1 },
];

export interface MacroRow {
  what: string;
  /** In ms. */
  withSprig: number;
  without: number;
  limit?: number;
}

async function prepare(editor: Editor, hasSprig: boolean): Promise<void> {
  await editor.open("a.c", TEXT, { wait: hasSprig });
  if (hasSprig) {
    // This loads the parts of the client that a day's work would have.
    await editor.type("jovalue.not");
    await editor.accept("not");
    await editor.burst("<Esc>dd");
  }
  // Indenting would take most of the time on both sides, and so hide sprig's share.
  await editor.command("setlocal nocindent formatoptions=");
}

export async function measureMacros(setup: Setup): Promise<MacroRow[]> {
  await using bare = await startWithoutSprig(setup);
  await prepare(bare, false);
  const rows: MacroRow[] = [];
  for (const { name, punctuation, rounds, limit } of SETTINGS) {
    await using editor = await startSprig(setup, punctuation);
    await prepare(editor, true);
    for (const [what, command] of Object.entries(COMMANDS)) {
      const [own, plain]: Timing[][] = [[], []];
      for (let round = 0; round < rounds; round++) {
        await editor.ready();
        own.push(...await drive(editor, "bulk", command));
        plain.push(...await drive(bare, "bulk", command));
      }
      if ([...own, ...plain].some(({ ok }) => !ok)) throw new Error(`${what} changed nothing.`);
      const median = (timings: Timing[]) => percentile(timings.map(({ wall }) => wall), 50);
      rows.push({ what: what + name, withSprig: median(own), without: median(plain), limit });
    }
  }
  return rows;
}
