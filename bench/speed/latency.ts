/** The times of sprig and its peers, each for the same keys in the same text. */

import { setTimeout as sleep } from "node:timers/promises";
import { MAX_PAUSE_MS } from "../../denops/sprig/syntax/syntax.ts";
import type { Editor } from "../../tests/support/editor.ts";
import { percentile } from "../measure.ts";
import { type Sample, type Site, symbolSite } from "./files.ts";
import { drive, load, settle, type Setup, startPeer, startSprig, type Timing } from "./rig.ts";

const PEERS = ["cmp-buffer", "treesj", "LuaSnip"] as const;
type Peers = { [Name in typeof PEERS[number]]?: Editor };

export type Measure =
  | keyof Peers
  | "cmp-treesitter"
  | `${"medium" | "large"}Reparse`
  | ("small" | "medium" | "large" | "slowest" | "thread")
  | ("postfix" | "menu" | "symbols" | "enter" | "ping" | "splitjoin");

/** In ms. A peer that is not there has none. */
type Times = { [Name in Measure]?: number };

interface Runner {
  editor: Editor;
  sample: Sample;
  /** A function of the driver and its arguments, for the sites of one turn. */
  step(sample: Sample): [string, ...unknown[]];
  config?: object;
}

/** Each text is typed below its site, and timed from the key numbered `from`. */
type Text = Site & { text: string; from: number };

const TYPED_LENGTH = 20;
/** A peer that has no symbols by then is stopped, and counts as having taken this long. */
const PEER_LIMIT_MS = 20_000;
const WARM_KEYS = 1000;
const SITES_PER_TURN = 5;
const POSTFIX_ALONE = { completion: { default: "defaults.postfix" } };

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
  const site = symbolSite(sample);
  return successful(subject, await drive(editor, "first_symbols", subject, sample.file, site));
}

/**
 * Runs each on a few sites at a time. A shared machine's speed drifts by a third within minutes,
 * and taking turns keeps that out of a ratio.
 */
async function inTurns<Name extends string>(
  runners: Record<Name, Runner | undefined>,
): Promise<Record<Name, Timing[]>> {
  const entries = Object.entries<Runner | undefined>(runners);
  const timings = Object.fromEntries(entries.map(([name]) => [name, [] as Timing[]]));
  const turns = Math.ceil(entries[0][1]!.sample.sites.length / SITES_PER_TURN);
  for (let turn = 0; turn < turns; turn++) {
    for (const [name, runner] of entries) {
      if (!runner) continue;
      const { editor, sample, step, config } = runner;
      await editor.command(`silent hide buffer ${sample.file}`);
      if (config) await editor.command(`let b:sprig = ${JSON.stringify(config)}`);
      const sites = sample.sites.filter((_, at) => at % turns === turn);
      timings[name].push(...await drive(editor, ...step({ ...sample, sites })));
      if (config) await editor.command("unlet b:sprig");
      // The background parse that follows these keys must not run into the next measure.
      if (!(PEERS as readonly string[]).includes(name)) await sleep(MAX_PAUSE_MS);
      await settle(sample);
    }
  }
  return timings as Record<Name, Timing[]>;
}

function typing(subject: string, text: keyof ReturnType<typeof texts>): Runner["step"] {
  return (sample) => ["typing", subject, texts(sample)[text]];
}

function splitting(...commands: string[]): Runner["step"] {
  return ({ sites }) => ["splitjoin", commands, sites];
}

/** All sizes are in one backend. The peers start afresh with it, as they too speed up with use. */
async function timeSetup(setup: Setup, sizes: Sample[]): Promise<Times> {
  const [small, medium, large] = sizes;
  await using stack = new AsyncDisposableStack();
  const peers: Peers = {};
  for (const name of PEERS) {
    const editor = peers[name] = stack.use(await startPeer(name));
    if (editor) await load(editor, medium);
  }
  await peers.treesj?.lua("require('treesj').setup({ dot_repeat = false, notify = false })");
  await using editor = await startSprig(setup, { on_enter: true });
  await load(editor, small);
  // Untimed, so that the compiler has done its work, as it has a minute into the day.
  await drive(editor, "edits", WARM_KEYS, small.sites);
  const symbols = await firstSymbols(editor, "symbols", medium);
  await editor.command("bwipeout!");
  await load(editor, medium);

  const own = (step: Runner["step"], sample = medium) => ({ editor, sample, step });
  const peer = (name: keyof Peers, step: Runner["step"]) =>
    peers[name] && { editor: peers[name], sample: medium, step };
  const compared = await inTurns({
    "keys": own(typing("items", "statement")),
    "thread": own(typing("thread", "statement")),
    "cmp-buffer": peer("cmp-buffer", typing("cmp-buffer", "statement")),
    "splitjoin": own(splitting("Sprig split", "Sprig join")),
    "treesj": peer("treesj", splitting("TSJSplit", "TSJJoin")),
    "enter": own(typing("enter", "unfinished")),
    "ping": own(typing("ping", "unfinished")),
    "menu": own(typing("postfix", "postfix")),
    "LuaSnip": peer("LuaSnip", typing("LuaSnip", "postfix")),
    "postfix": { ...own(typing("postfix", "postfix")), config: POSTFIX_ALONE },
  });
  await load(editor, large);
  const bySize = await inTurns({
    small: own(typing("items", "statement"), small),
    large: own(typing("items", "statement"), large),
  });
  return {
    "small": wall(bySize.small),
    "medium": wall(compared.keys),
    "large": wall(bySize.large),
    "slowest": wall(bySize.large, 99),
    "thread": cpu(compared.thread),
    "cmp-buffer": cpu(compared["cmp-buffer"]),
    "splitjoin": successful("split", compared.splitjoin),
    "treesj": successful("treesj", compared.treesj),
    // In code with no semicolons, the answer that no mark is due is the usual one.
    "enter": wall(compared.enter),
    "ping": wall(compared.ping),
    "menu": successful("postfix", compared.menu),
    "postfix": successful("postfix", compared.postfix),
    "LuaSnip": wall(compared.LuaSnip),
    symbols,
  };
}

async function timeReparse(sample: Sample): Promise<number> {
  await using editor = (await startPeer("reparse"))!;
  await load(editor, sample);
  return wall(await drive(editor, "typing", "reparse", texts(sample).postfix.slice(0, 5)));
}

async function timeCmpTreesitter(sample: Sample): Promise<number | undefined> {
  await using editor = await startPeer("cmp-treesitter");
  if (!editor) return undefined;
  await load(editor, sample);
  let isStopped = false;
  const stop = () => (isStopped = true, Deno.kill(editor.process.pid, "SIGKILL"));
  const timer = setTimeout(stop, PEER_LIMIT_MS);
  return await firstSymbols(editor, "cmp-treesitter", { ...sample, file: `new-${sample.file}` })
    .catch((error) => isStopped ? PEER_LIMIT_MS : Promise.reject(error))
    .finally(() => clearTimeout(timer));
}

/** For each set-up. `sizes` are one language's samples, smallest first. */
export async function measureLatency(setups: Setup[], sizes: Sample[]): Promise<Times[]> {
  const [, medium, large] = sizes;
  const once: Times = {
    "mediumReparse": await timeReparse(medium),
    "largeReparse": await timeReparse(large),
    "cmp-treesitter": await timeCmpTreesitter(medium),
  };
  const columns: Times[] = [];
  for (const setup of setups) columns.push({ ...once, ...await timeSetup(setup, sizes) });
  return columns;
}
