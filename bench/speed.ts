/**
 * `deno task bench [--setup nvim/stdio]… [--language c]… [--part latency]… [--sites 20]`
 *
 * The ratios of docs/performance.md, measured in real editors. With fewer sites, the statements
 * that are typed, the part `latency` is quicker and rougher.
 */

import { parseArgs } from "node:util";
import { plugin } from "../tests/support/plugins.ts";
import { printTable } from "./measure.ts";
import { type Language, LANGUAGES, type Sample, samples } from "./speed/files.ts";
import { type Measure, measureLatency } from "./speed/latency.ts";
import { measureMacros } from "./speed/macros.ts";
import { idleDeno, measureBuffers, measureDay } from "./speed/memory.ts";
import type { Setup } from "./speed/rig.ts";
import { timeFirstMenu, timeStartup } from "./speed/startup.ts";

const SETUPS = ["nvim/stdio", "nvim/denops", "vim/stdio", "vim/denops"];

type Limit = number | Record<Setup["host"], number>;

/** For each set-up, two figures. The first over the second may reach the limit. */
type Row = [what: string, pairs: (number | undefined)[][], limit?: Limit];

/** `languages` has the three samples of each. A part prints its tables. */
type Part = (setups: Setup[], languages: Sample[][]) => Promise<void>;

const LATENCIES: [what: string, over: Measure, under: Measure, limit?: Limit][] = [
  ["Keystroke / empty round trip", "medium", "ping", 4],
  ["The same for a postfix template", "menu", "ping", 4],
  ["Keystroke, 100,000 / 1,000 lines", "large", "small", 1.3],
  ["99th percentile / median, 100,000", "slowest", "large", 5],
  ["Editor's thread / cmp-buffer", "thread", "cmp-buffer", 1],
  ["Postfix alone / LuaSnip", "postfix", "LuaSnip"],
  ["The same, with all default sources", "menu", "LuaSnip"],
  ["First symbols / cmp-treesitter", "symbols", "cmp-treesitter", 0.05],
  ["Enter / empty round trip", "enter", "ping", 10],
  ["Split or join / treesj", "splitjoin", "treesj", { stdio: 2, denops: 3 }],
  ["Keystroke / Neovim's reparse, 10,000", "medium", "mediumReparse"],
  ["Keystroke / Neovim's reparse, 100,000", "large", "largeReparse"],
];

const PARTS: Record<string, Part> = {
  async latency(setups, languages) {
    for (const sizes of languages) {
      const columns = await measureLatency(setups, sizes);
      const rows = LATENCIES.map(([what, over, under, limit]): Row => [
        what,
        columns.map((times) => [times[over], times[under]]),
        limit,
      ]);
      print(`${sizes[0].language}, ms`, setups, rows);
    }
  },

  async macros(setups) {
    const columns = await inOrder(setups, measureMacros);
    const rows = columns[0].map(({ what, limit }, at): Row => [
      what,
      columns.map((column) => [column[at].withSprig, column[at].without]),
      limit,
    ]);
    print("With sprig / without, ms", setups, rows);
  },

  async startup(setups, languages) {
    const starts = await inOrder(
      setups,
      async ({ editor, host }) =>
        host === "stdio" ? await timeStartup(editor, languages[0][0]) : [],
    );
    const menus = await inOrder(languages, async ([small]): Promise<Row> => [
      `First menu / empty Deno, ${small.language}`,
      await inOrder(setups, (setup) => timeFirstMenu(setup, small)),
    ]);
    print("Start-up, ms", setups, [["Editor with sprig / without", starts, 1.05], ...menus]);
  },

  async memory(setups, languages) {
    const rows = await inOrder(languages, async ([small]): Promise<Row[]> => {
      const [idle, sizes] = await Promise.all([
        idleDeno(),
        Promise.all(setups.map((setup) => measureBuffers(setup, small))),
      ]);
      // The denops server has denops.vim's own memory too.
      const alone = sizes.map(([before], at) => setups[at].host === "stdio" ? [before, idle] : []);
      return [
        [`One file / idle Deno, ${small.language}`, alone, 2.5],
        [`After / before 200 buffers, ${small.language}`, sizes.map((it) => it.toReversed()), 1.3],
      ];
    });
    print("Memory, MB", setups, rows.flat());
  },

  async day(setups, [[, medium]]) {
    const sizes = await Promise.all(setups.map((setup) => measureDay(setup, medium)));
    const what = `After 20,000 / 1,000 keys, ${medium.language}`;
    print("Memory, MB", setups, [[what, sizes.map((it) => it.toReversed()), 1.3]]);
  },
};

export async function run(args: string[]): Promise<void> {
  const list = { type: "string", multiple: true } as const;
  const sites = { type: "string", default: "20" } as const;
  const { values } = parseArgs({
    args,
    options: { setup: list, language: list, part: list, sites },
  });
  if (!/^[1-9]\d*$/.test(values.sites)) throw new Error("--sites takes a number from 1 up.");
  const parts = chosen(values.part, Object.keys(PARTS));
  const setups = chosen(values.setup, SETUPS).flatMap((name) => {
    const [editor, host] = name.split("/");
    if (host === "stdio" || plugin("denops.vim")) return [{ editor, host } as Setup];
    console.log(`${name} is skipped: SPRIG_PLUGINS has no denops.vim.`);
    return [];
  });
  const languages = await inOrder(
    chosen(values.language, LANGUAGES),
    (name) => samples(name as Language, Number(values.sites)),
  );
  for (const part of setups.length > 0 ? parts : []) await PARTS[part](setups, languages);
}

/** One after the other, so that no measurement disturbs another. */
async function inOrder<T, R>(values: readonly T[], work: (value: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const value of values) results.push(await work(value));
  return results;
}

function chosen(given: string[] | undefined, known: readonly string[]): readonly string[] {
  const unknown = given?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`"${unknown}" is none of ${known.join(", ")}.`);
  return given ?? known;
}

function print(title: string, setups: Setup[], rows: Row[]): void {
  printTable([
    [title, ...setups.map(({ editor, host }) => `${editor}/${host}`), "Limit"],
    ...rows.map(([what, pairs, limit]) => [
      what,
      ...pairs.map((pair, at) =>
        cell(pair, typeof limit === "object" ? limit[setups[at].host] : limit)
      ),
      typeof limit === "object" ? `${limit.stdio}, denops ${limit.denops}` : String(limit ?? ""),
    ]),
  ]);
  console.log();
}

/** A missed limit is in bold. */
function cell(pair: (number | undefined)[], limit = Infinity): string {
  const [over, under] = pair;
  if (over === undefined || under === undefined) return pair.length > 0 ? "skipped" : "";
  const round = (value: number) => Number(value.toPrecision(3));
  const ratio = round(over / under);
  return `${ratio > limit ? `**${ratio}**` : ratio} (${round(over)} / ${round(under)})`;
}
