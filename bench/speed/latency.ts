/** The times of sprig and its peers, each for the same keys in the same text. */

import type { Editor } from "../../tests/support/editor.ts";
import { percentile } from "../measure.ts";
import type { Sample, Site } from "./files.ts";
import { drive, load, type Setup, startPeer, startSprig, type Timing } from "./rig.ts";

/** By the name of a measure, in ms. A peer that is not there has none. */
export type Times = Record<string, number | undefined>;

/** Each text is typed below its site, and timed from the key numbered `from`. */
type Text = Site & { text: string; from: number };

const TYPED_LENGTH = 20;
/** A peer that has no symbols by then is stopped, and counts as having taken this long. */
const PEER_LIMIT_MS = 20_000;
const WARM_KEYS = 1000;
/** Peers, and all but the keystroke, are timed at this size. */
const COMPARED_SIZE = 10_000;

function texts(
  { sites, language }: Sample,
): Record<"statement" | "postfix" | "unfinished", Text[]> {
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
      lastKey(site, language === "python" ? `if ${site.name}` : site.statement.replace(/;$/, ""))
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

/** By size, all in one backend. */
export async function timeSprig(setup: Setup, sizes: Sample[]): Promise<Times[]> {
  await using editor = await startSprig(setup);
  await load(editor, sizes[0]);
  // Untimed, so that the compiler has done its work, as it has a minute into the day.
  await drive(editor, "edits", WARM_KEYS, sizes[0].sites);
  const all: Times[] = [];
  for (const sample of sizes) {
    const { statement, postfix, unfinished } = texts(sample);
    const times: Times = {};
    const isCompared = sample.size === COMPARED_SIZE;
    if (isCompared) times.symbols = await firstSymbols(editor, "symbols", sample);
    await load(editor, sample);
    const keys = await drive(editor, "typing", "items", statement);
    all.push(
      Object.assign(times, { keystroke: wall(keys), slowest: wall(keys, 99), thread: cpu(keys) }),
    );
    if (!isCompared) continue;

    const commands = ["Sprig split", "Sprig join"];
    times.splitjoin = successful("split", await drive(editor, "splitjoin", commands, sample.sites));
    // In code with no semicolons, the answer that no mark is due is the usual one.
    times.enter = wall(await drive(editor, "typing", "enter", unfinished));
    times.ping = wall(await drive(editor, "typing", "ping", unfinished));
    times.menu = successful("postfix", await drive(editor, "typing", "postfix", postfix));
    await editor.command("let b:sprig = {'completion': {'default': 'defaults.postfix'}}");
    times.postfix = successful("postfix", await drive(editor, "typing", "postfix", postfix));
  }
  return all;
}

export async function timePeers(sample: Sample): Promise<Times> {
  const { statement, postfix } = texts(sample);
  const peers: Record<string, (editor: Editor) => Promise<number | undefined>> = {
    "reparse": async (editor) =>
      wall(await drive(editor, "typing", "reparse", postfix.slice(0, 9))),
    "LuaSnip": async (editor) => wall(await drive(editor, "typing", "LuaSnip", postfix)),
    "cmp-buffer": async (editor) => cpu(await drive(editor, "typing", "cmp-buffer", statement)),
    "cmp-treesitter": async (editor) => {
      let isStopped = false;
      const stop = () => (isStopped = true, Deno.kill(editor.process.pid, "SIGKILL"));
      const timer = setTimeout(stop, PEER_LIMIT_MS);
      const fresh = { ...sample, file: `new-${sample.file}` };
      return await firstSymbols(editor, "cmp-treesitter", fresh)
        .catch((error) => isStopped ? PEER_LIMIT_MS : Promise.reject(error))
        .finally(() => clearTimeout(timer));
    },
    "treesj": async (editor) => {
      await editor.lua("require('treesj').setup({ dot_repeat = false, notify = false })");
      const commands = ["TSJSplit", "TSJJoin"];
      return successful("treesj", await drive(editor, "splitjoin", commands, sample.sites));
    },
  };
  const times: Times = {};
  for (const [name, time] of Object.entries(peers)) {
    if (sample.size !== COMPARED_SIZE && (name !== "reparse" || sample.size < COMPARED_SIZE)) {
      continue;
    }
    await using editor = await startPeer(name);
    if (!editor) continue;
    await load(editor, sample);
    times[name] = await time(editor);
  }
  return times;
}
