/** Scores the names that could be meant at a cursor. */

import { type Neighbourhood, neighbourhoodOf } from "../../analysis/names/neighbourhood.ts";
import { Usage, usagesIn } from "../../analysis/names/usage.ts";
import { type Context, isGuestIn, type Item, type Items, nameOf } from "../../engine/source.ts";
import { acceptedIn } from "./accepted.ts";
import { type Candidate, FEATURES, UNKNOWN_FEATURES } from "./features.ts";
import { partsOf, type Situation, situationOf } from "./situation.ts";
import weights from "./weights.json" with { type: "json" };

/** Members and plain names have weights of their own. */
export type Role = "member" | "name";

export interface Field {
  role: Role;
  situation: Situation;
  /** By name: those of the items, and those nearby that start with what was typed. */
  candidates: Map<string, Candidate>;
}

/** On one scale: a score that is higher by 1 is e times as likely. */
export interface Scores {
  names: Map<string, number>;
  /** For all the names that the file and sprig's sources do not have, together. */
  unknown: number;
}

const UNUSED = new Usage();

/** Whether one of sprig's sources, or a user's, offers the item as a plain name. */
export function isPlainName({ edit, hook, keys, source }: Item): boolean {
  return !edit && !hook && keys === undefined && source !== "lsp";
}

/** With `offered`, only those of the names nearby that it has are candidates. */
export function fieldOf(
  context: Context,
  items: Items,
  around: Neighbourhood,
  offered?: ReadonlySet<string>,
): Field {
  const usages = usagesIn(around);
  const candidates = new Map<string, Candidate>();
  const enter = (name: string): Candidate => {
    let candidate = candidates.get(name);
    if (!candidate) {
      const [token, usage] = [around.lexer.word(name), usages.get(name) ?? UNUSED];
      candidates.set(
        name,
        candidate = { token, usage, parts: partsOf(token), isDueKeyword: false },
      );
    }
    return candidate;
  };
  const typed = around.typed.toLowerCase();
  const fits = (name: string) => name.toLowerCase().startsWith(typed);
  let order = 0;
  for (const item of items) {
    if (!isPlainName(item)) continue;
    const candidate = enter(nameOf(item, context, around.typed));
    if (item.source === "keywords") candidate.isDueKeyword = true;
    if (item.isDeclared) candidate.isDeclared = true;
    if (item.source === "symbols") candidate.symbol ??= { kind: item.kind!, order: order++ };
  }
  for (const name of [...usages.keys(), ...acceptedIn(context.workspace).names]) {
    if ((offered?.has(name) ?? true) && fits(name)) enter(name);
  }
  const role = around.isMember ? "member" : "name";
  return { role, situation: situationOf(context, around), candidates };
}

type Weighted<F> = { feature: F; weight: number }[];

function weighted<F>(features: Readonly<Record<string, F>>): Record<Role, Weighted<F>> {
  const of = (own: Record<string, number>): Weighted<F> =>
    Object.entries(features).flatMap(([name, feature]) =>
      own[name] ? { feature, weight: own[name] } : []
    );
  return { member: of(weights.member), name: of(weights.name) };
}

const [KNOWN, UNKNOWN] = [weighted(FEATURES), weighted(UNKNOWN_FEATURES)];

export function scoresOf(context: Context, items: Items): Scores {
  const around = neighbourhoodOf(context);
  // Another plugin's menu has sources whose names are not known here.
  const offered = isGuestIn(context.menu)
    ? undefined
    : new Set(items.map((item) => nameOf(item, context, around.typed)));
  const { role, situation, candidates } = fieldOf(context, items, around, offered);
  const accepted = acceptedIn(context.workspace);
  const names = new Map<string, number>();
  for (const [name, candidate] of candidates) {
    let score = accepted.bonus(name, candidate.usage.count > 0);
    for (const { feature, weight } of KNOWN[role]) score += weight * +feature(candidate, situation);
    names.set(name, score);
  }
  let unknown = 0;
  for (const { feature, weight } of UNKNOWN[role]) unknown += weight * +feature(situation);
  return { names, unknown };
}
