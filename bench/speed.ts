/**
 * `deno task bench [--setup nvim/stdio]… [--language c]… [--part latency|startup|memory]…`
 *
 * The ratios of docs/performance.md, measured in real editors.
 */

import { parseArgs } from "node:util";
import { plugin } from "../tests/support/plugins.ts";
import { printTable } from "./measure.ts";
import { type Language, LANGUAGES, type Sample, samples } from "./speed/files.ts";
import { type Measure, measureLatency } from "./speed/latency.ts";
import { measureMemory } from "./speed/memory.ts";
import type { Setup } from "./speed/rig.ts";
import { timeStartup } from "./speed/startup.ts";

const SETUPS = ["nvim/stdio", "nvim/denops", "vim/stdio", "vim/denops"];
const PARTS = ["latency", "startup", "memory"];

/** Each is the first measure over the second, and may reach the limit. */
const RATIOS: [what: string, over: Measure, under: Measure, limit?: number][] = [
  ["Keystroke, 100,000 / 1,000 lines", "large", "small", 2],
  ["99th percentile / median, 100,000", "slowest", "large", 5],
  ["Postfix / LuaSnip", "postfix", "LuaSnip", 0.1],
  ["The same, with all default sources", "menu", "LuaSnip"],
  ["Editor's thread / cmp-buffer", "thread", "cmp-buffer", 1],
  ["First symbols / cmp-treesitter", "symbols", "cmp-treesitter", 0.05],
  ["Enter / empty round trip", "enter", "ping", 10],
  ["Split or join / treesj", "splitjoin", "treesj", 3],
  ["Keystroke / Neovim's reparse, 10,000", "medium", "mediumReparse"],
  ["Keystroke / Neovim's reparse, 100,000", "large", "largeReparse"],
];

export async function run(args: string[]): Promise<void> {
  const list = { type: "string", multiple: true } as const;
  const { values } = parseArgs({ args, options: { setup: list, language: list, part: list } });
  const parts = chosen(values.part, PARTS);
  const setups = chosen(values.setup, SETUPS).flatMap((name) => {
    const [editor, host] = name.split("/");
    if (host === "stdio" || plugin("denops.vim")) return [{ editor, host } as Setup];
    console.log(`${name} is skipped: SPRIG_PLUGINS has no denops.vim.`);
    return [];
  });
  const all: Sample[][] = [];
  for (const name of chosen(values.language, LANGUAGES)) all.push(await samples(name as Language));

  if (parts.includes("latency")) { for (const each of all) await latency(setups, each); }
  const rows = [["", "Ratio", "Limit"]];
  const [small, medium] = all[0];
  for (const name of parts.includes("startup") ? ["nvim", "vim"] as const : []) {
    const [withSprig, without] = await timeStartup(name, small);
    rows.push([`Start-up with / without, ${name}, ms`, cell(withSprig, without, 1.05), "1.05"]);
  }
  for (const setup of parts.includes("memory") ? setups : []) {
    const [late, early] = await measureMemory(setup, medium, small);
    rows.push([`Memory late / early, ${title(setup)}, MB`, cell(late, early, 1.3), "1.3"]);
  }
  if (rows.length > 1) printTable(rows);
}

async function latency(setups: Setup[], sizes: Sample[]): Promise<void> {
  const columns = await measureLatency(setups, sizes);
  printTable([
    [`${sizes[0].language}, ms`, ...setups.map(title), "Limit"],
    ...RATIOS.map(([what, over, under, limit]) => [
      what,
      ...columns.map((times) => cell(times[over], times[under], limit)),
      String(limit ?? ""),
    ]),
  ]);
  console.log();
}

function chosen(given: string[] | undefined, known: readonly string[]): readonly string[] {
  const unknown = given?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`"${unknown}" is none of ${known.join(", ")}.`);
  return given ?? known;
}

const title = ({ editor, host }: Setup) => `${editor}/${host}`;

/** A missed limit is in bold. */
function cell(over: number | undefined, under: number | undefined, limit = Infinity): string {
  if (over === undefined || under === undefined) return "skipped";
  const round = (value: number, digits: number) => Number(value.toPrecision(digits));
  const ratio = round(over / under, 3);
  return `${ratio > limit ? `**${ratio}**` : ratio} (${round(over, 3)} / ${round(under, 3)})`;
}
