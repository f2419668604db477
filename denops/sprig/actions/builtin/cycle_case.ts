import { isReserved } from "../../analysis/facts.ts";
import { callUser } from "../../config/user_code.ts";
import { pointData } from "../../engine/node_data.ts";
import { forLanguage, type Place } from "../../engine/place.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { replacing } from "../../rewrite/rewrite.ts";
import { luaPattern } from "../../syntax/patterns.ts";
import type { View } from "../../syntax/view.ts";
import { actionOptions, type CustomCase } from "../options.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { CASES, DEFAULT_CASES, wordsOf } from "./cases.ts";
import { isTaken, namesakes } from "./namesakes.ts";

type Format = string | CustomCase;

/** Sigils and underscores, the name proper, and marks such as Ruby's `?`. */
const NAME = /^((?:r#)?[^\p{L}\p{N}]*)(\p{L}[\p{L}\p{M}\p{N}_.$-]*?)([_$]*[?!=]?)$/u;

/**
 * The words behind each spelling of the name last cycled. `parse_http_url` no longer shows its
 * acronyms, nor `Vec3d` its words, and yet a full turn must come back to where it began.
 */
class Spellings {
  start = "";
  readonly words = new Map<string, string[]>();
}

function cycle(name: string, title: string, step: number): NodeAction {
  return {
    name,
    title,
    boundAs: "cycle_case",
    unlisted: step < 0,
    reads: "tokens",
    async propose(site) {
      const { place, view, node } = site;
      const [, lead, core, tail] = NAME.exec(view.slice(node)) ?? [];
      if (core === undefined) return undefined;
      const spelt = (await spellings(site, core, step)).map((each) => lead + each + tail);
      const names = spelt.filter((each) => !isReserved(view.language, each));
      if (spelt.length === 0) return undefined;
      if (names.length === 0) refuse(`"${spelt[0]}" is a reserved word`);
      return await hasRenamer(place) ? byServer(site, names[0]) : await inPlace(site, names);
    },
  };
}

export const cycleCase: NodeAction = cycle("cycle_case", "Cycle case", 1);
export const cycleCaseBackward: NodeAction = cycle("cycle_case_backward", "Cycle case back", -1);

/** The other ways to write `core`, in the order of the cycle. */
async function spellings({ place, view, node }: Site, core: string, step: number) {
  const { formats: table } = actionOptions.of(place).cycle_case;
  const chosen = forLanguage(place, table) ?? table["*"];
  const formats: Format[] = chosen?.length ? chosen : DEFAULT_CASES;
  const known = place.host.companion(Spellings, () => new Spellings());
  const start = JSON.stringify(view.position(node.startIndex));
  if (known.start !== start) known.words.clear();
  known.start = start;

  const current = formats.findIndex((format) => matches(format, core));
  const words = known.words.get(core) ?? await standardize(place, formats[current], core);
  const written: string[] = [];
  for (const format of formats) written.push(await apply(place, format, words));
  for (const each of written) known.words.set(each, words);
  const from = written.includes(core) ? written.indexOf(core) : current;
  // A name in none of the formats goes to the first, or backwards to the last.
  const origin = from < 0 && step < 0 ? 0 : from;
  const turn = written.map((_, at) => written.at((origin + (at + 1) * step) % written.length)!);
  return [...new Set(turn)].filter((each) => each !== core);
}

function matches(format: Format, name: string): boolean {
  if (typeof format === "string") return CASES[format].matches(name);
  const { pattern } = format;
  return name.search(typeof pattern === "string" ? luaPattern(pattern) : pattern) >= 0;
}

async function standardize(place: Place, format: Format | undefined, name: string) {
  if (typeof format !== "object" || !format.standardize) return wordsOf(name);
  const words = await callUser(format.standardize, place.call, [name]);
  if (Array.isArray(words) && words.length > 0) return words.map(String);
  throw new Error("a format's `standardize` must return a list of words");
}

async function apply(place: Place, format: Format, words: string[]): Promise<string> {
  if (typeof format === "string") return CASES[format].apply(words);
  const name = await callUser(format.apply, place.call, [words.map((word) => word.toLowerCase())]);
  if (typeof name === "string") return name;
  throw new Error("a format's `apply` must return a string");
}

async function hasRenamer(place: Place): Promise<boolean> {
  const { workspace, call } = place;
  return actionOptions.of(place).cycle_case.lsp_rename && workspace.editor !== "none" &&
    Boolean(await call.ask("renamer", null));
}

function byServer({ place, view, node }: Site, name: string): Rewrite {
  const at = pointData(place, view.position(node.startIndex));
  return { ...replacing(node, view.slice(node)), effects: { rename: { at, name } } };
}

async function inPlace(site: Site, names: string[]): Promise<Rewrite[]> {
  const { node } = site;
  const others = await namesakes(site);
  const rewrites: Rewrite[] = [];
  for (const text of names) {
    if (await isTaken(site, text)) continue;
    const also = others.length > 0 ? others.map((range) => ({ range, text })) : undefined;
    // A format such as kebab-case makes several tokens of a name, in most languages.
    const holds = (after: View) =>
      after.root.descendantForIndex(node.startIndex, node.startIndex + text.length)!.childCount <=
        node.childCount;
    rewrites.push({ ...replacing(node, text), also, holds });
  }
  return rewrites.length > 0 ? rewrites : refuse(`"${names[0]}" is declared here already`);
}
