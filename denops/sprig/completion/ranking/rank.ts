/** The stage `rank`: drops what does not match, and puts the likeliest item first. */

import { neighbourhoodOf } from "../../analysis/names/neighbourhood.ts";
import { usagesIn } from "../../analysis/names/usage.ts";
import {
  type Context,
  isGuestIn,
  type Item,
  type Items,
  nameOf,
  prefixOf,
  textOf,
} from "../../engine/source.ts";
import { type Case, mindsCase } from "../filters.ts";
import { fitOf, OTHER_CASE_FIT, PREFIX_FIT } from "../fuzzy.ts";
import { isPlainName, type Scores, scoresOf } from "./model.ts";

/** Items are sorted by this, and by score only within one group. */
enum Group {
  /** A template or a name that was typed in full. */
  Whole,
  /** It starts with what was typed, and after a dot it is known as a member. */
  Name,
  /** The same, if case is ignored. */
  OtherCase,
  /** A template whose name starts with what was typed. */
  Template,
  /** After a dot, a word that the file never has there. */
  NoMember,
  /** It only contains the typed letters. */
  Loose,
  /** It is on offer whatever was typed, as a mark is. */
  Unmatched,
}

/** A word of fewer letters is more often the start of a longer one than meant as it stands. */
const WHOLE_WORD_LETTERS = 3;
/** What a name loses if a server has answered with others that match, but not with it. */
export const UNSERVED_PENALTY = 4;
/**
 * The score of a loose match that no line nearby has, which is not worth the time to weigh. Those
 * come after the others that fit as well, in their sources' order.
 */
const UNWEIGHED = -100;

/** What the last `rank` of a request made of it, for menus that sort other sources' items. */
export interface Verdict extends Scores {
  /** The templates that belong above every name. */
  leaders: Set<Item>;
}

const verdicts = new WeakMap<Context["call"], Verdict>();

export const verdictOf = (call: Context["call"]): Verdict | undefined => verdicts.get(call);

export function rank(items: Items, context: Context, options: { case: Case }): Items {
  const { typed, isMember } = neighbourhoodOf(context);
  const matches = items.flatMap((item) => {
    const prefix = prefixOf(item, context);
    const fit = fitOf(prefix, textOf(item), mindsCase(prefix, options.case));
    return fit === undefined ? [] : { item, prefix, fit, name: nameOf(item, context, typed) };
  });
  if (matches.length === 0 && !isGuestIn(context.menu)) return [];
  const usages = usagesIn(neighbourhoodOf(context));
  const weighed = matches.filter(({ prefix, fit, name }) =>
    prefix === "" || fit >= OTHER_CASE_FIT || usages.has(name)
  );
  const scores = scoresOf(context, weighed.map(({ item }) => item));
  const served = servedScores(
    matches.filter(({ item, fit, prefix }) =>
      item.source === "lsp" && (prefix === "" || fit >= OTHER_CASE_FIT)
    ),
    scores,
  );
  const members = new Set(
    matches.filter(({ item, name }) =>
      item.source !== "postfix" && (item.source !== "buffer" || usages.get(name)?.count)
    ).map(({ name }) => name),
  );
  const declared = matches.some(({ item, fit }) => item.isDeclared && fit >= PREFIX_FIT);

  const groupOf = ({ item, prefix, fit, name }: typeof matches[number]): Group => {
    if (item.source === "postfix") {
      const leads = fit === 1 && !served.has(name) && !meansMember(context, members, declared);
      return leads ? Group.Whole : Group.Template;
    }
    if (item.source === "punctuation" || prefix === "" && typed !== "") return Group.Unmatched;
    if (prefix !== "" && fit < OTHER_CASE_FIT) return Group.Loose;
    if (isMember && !members.has(name)) return Group.NoMember;
    if (fit === 1 && (prefix.length >= WHOLE_WORD_LETTERS || !isName(item))) return Group.Whole;
    return prefix === "" || fit >= PREFIX_FIT ? Group.Name : Group.OtherCase;
  };
  const scoreOf = ({ item, name }: typeof matches[number]): number => {
    if (!isName(item)) return item.source === "postfix" ? 0 : scores.unknown;
    const own = scores.names.get(name) ?? UNWEIGHED;
    return served.get(name) ?? own - (served.size > 0 ? UNSERVED_PENALTY : 0);
  };
  const ranked = matches.map((match) => {
    const [group, { item, fit }] = [groupOf(match), match];
    const order = (group === Group.Loose ? -fit : 0) -
      (group === Group.Template ? 0 : item.boost ?? 0);
    return { item, group, order, score: scoreOf(match) };
  }).sort((a, b) => a.group - b.group || a.order - b.order || b.score - a.score);

  const leaders = ranked.filter(({ item, group }) => group === Group.Whole && !isName(item));
  verdicts.set(context.call, { ...scores, leaders: new Set(leaders.map(({ item }) => item)) });
  return ranked.map(({ item }) => item);
}

const isName = (item: Item) => item.source === "lsp" || isPlainName(item);

/**
 * The score of each name that a server offers. Those that the file does not have share the chance
 * of an unknown name, by the server's own order: the first gets half, the next a sixth, and so on.
 */
function servedScores(matches: { name: string }[], scores: Scores): Map<string, number> {
  const served = new Map<string, number>();
  for (const { name } of matches) {
    if (served.has(name)) continue;
    const place = served.size + 1;
    const share = scores.unknown - Math.log(place * (place + 1));
    const own = scores.names.get(name) ?? -Infinity;
    served.set(name, Math.max(own, share) + Math.log1p(Math.exp(-Math.abs(own - share))));
  }
  return served;
}

/**
 * Whether a template's whole name is more likely the start of a member. It is if the file has
 * such a member on the same receiver, as `rows.length` for `rows.le`, or has that very name after a
 * dot. Two letters start so many names that there any member counts: `Object.as`.
 */
function meansMember(context: Context, members: ReadonlySet<string>, isDeclared: boolean): boolean {
  const around = neighbourhoodOf(context);
  const { typed, isMember } = around;
  if (!isMember || isDeclared) return isMember;
  const isShort = typed.length < WHOLE_WORD_LETTERS;
  if (isShort && [...members].some((name) => name.startsWith(typed))) return true;
  return [...usagesIn(around)].some(([name, { count, sameTokens }]) =>
    name.startsWith(typed) && count > 0 && (isShort || name === typed || sameTokens[2] > 0)
  );
}
