/** The times of sprig and its peers, each for the same keys in the same text. */

import type { Editor } from "../../tests/support/editor.ts";
import { percentile } from "../measure.ts";
import type { Sample, Site } from "./files.ts";
import { drive, load, type Setup, startPeer, startSprig, type Timing } from "./rig.ts";

/** By the name of a measure, in ms. A peer that is not there has none. */
export type Times = Record<string, number | undefined>;

/** Each text is typed below its site, and timed from the key numbered `from`. */
type Text = Site & { text: string; from: number };

const TYPED_LENGTH = 30;

function texts({ sites }: Sample): Record<"statement" | "postfix" | "unfinished", Text[]> {
  const lastKey = (site: Site, text: string) => ({ ...site, text, from: text.length });
  const twice = [...sites, ...sites];
  return {
    statement: sites.map((site) => ({
      ...site,
      text: site.statement.slice(0, TYPED_LENGTH),
      from: 1,
    })),
    postfix: twice.map((site) => lastKey(site, `${site.name}.if`)),
    unfinished: twice.map((site) =>
      lastKey(site, site.statement.endsWith(";") ? site.statement.slice(0, -1) : `if ${site.name}`)
    ),
  };
}

const wall = (timings: Timing[], rank = 50) => percentile(timings.map(({ wall }) => wall), rank);
const cpu = (timings: Timing[]) => percentile(timings.map(({ cpu }) => cpu), 50) || undefined;

/** The median of the steps that had a result, since giving up is quick. */
function successful(what: string, timings: Timing[]): number {
  const good = timings.filter(({ ok }) => ok);
  if (good.length < timings.length / 2) {
    throw new Error(`${what} had a result in only ${good.length} of ${timings.length} tries.`);
  }
  return wall(good);
}

async function firstSymbols(editor: Editor, subject: string, sample: Sample): Promise<number> {
  await editor.write(sample.file, sample.lines.join("\n"));
  const site = sample.sites.find(({ name }) => /^[a-z]/.test(name))!;
  return successful(subject, await drive(editor, "first_symbols", subject, sample.file, site));
}

export async function timeSprig(setup: Setup, sample: Sample): Promise<Times> {
  await using editor = await startSprig(setup);
  const { statement, postfix, unfinished } = texts(sample);
  // The backend runs, and has loaded the language, as it has for all files but the first.
  await load(editor, { ...sample, file: `first-${sample.file}`, lines: [""] });
  const symbols = await firstSymbols(editor, "symbols", sample);
  await load(editor, sample);
  // An untimed round, for the compiler.
  await drive(editor, "typing", "items", statement.slice(0, 8));
  const keys = await drive(editor, "typing", "items", statement);
  const commands = ["Sprig split", "Sprig join"];
  return {
    symbols,
    keystroke: wall(keys),
    slowest: wall(keys, 99),
    thread: cpu(keys),
    postfix: successful("postfix", await drive(editor, "typing", "postfix", postfix)),
    enter: successful("Enter", await drive(editor, "typing", "enter", unfinished)),
    ping: wall(await drive(editor, "typing", "ping", unfinished)),
    splitjoin: successful("split", await drive(editor, "splitjoin", commands, sample.sites)),
  };
}

export async function timePeers(sample: Sample): Promise<Times> {
  const { statement, postfix } = texts(sample);
  const peers: Record<string, (editor: Editor) => Promise<number | undefined>> = {
    "reparse": async (editor) => wall(await drive(editor, "typing", "reparse", postfix)),
    "LuaSnip": async (editor) => wall(await drive(editor, "typing", "LuaSnip", postfix)),
    "cmp-buffer": async (editor) => cpu(await drive(editor, "typing", "cmp-buffer", statement)),
    "cmp-treesitter": (editor) =>
      firstSymbols(editor, "cmp-treesitter", { ...sample, file: `new-${sample.file}` }),
    "treesj": async (editor) => {
      await editor.lua("require('treesj').setup({ dot_repeat = false, notify = false })");
      const commands = ["TSJSplit", "TSJJoin"];
      return successful("treesj", await drive(editor, "splitjoin", commands, sample.sites));
    },
  };
  const times: Times = {};
  for (const [name, time] of Object.entries(peers)) {
    // Only the baseline is compared at every size.
    if (name !== "reparse" && sample.size !== 10_000) continue;
    await using editor = await startPeer(name);
    if (!editor) continue;
    await load(editor, sample);
    times[name] = await time(editor);
  }
  return times;
}
