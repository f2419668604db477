/**
 * After a dot, the names that the code nearby has after a dot, the same receiver's first.
 * Those that the file declares for the receiver's type come before them.
 */

import { neighbourhoodOf } from "../analysis/names/neighbourhood.ts";
import { type Usage, usagesIn } from "../analysis/names/usage.ts";
import { KINDS } from "../analysis/scopes/capture.ts";
import { Types } from "../analysis/types/types.ts";
import { integer, object } from "../base/schema.ts";
import { type Context, defineSource, type Items } from "../engine/source.ts";

const schema = object({ limit: integer(60, 1) });

/** The receiver's last token and the dot are the two tokens before a use. */
const onReceiver = ({ sameTokens }: Usage) => sameTokens[2];

const AFTER_NUMBER = /(?<!\w)\d+\.$|^\d/;

export const members = defineSource(schema, (context, { limit }) => {
  const { tree, keyword, before } = context;
  if (tree?.region !== "code" || AFTER_NUMBER.test(keyword || before)) return [];
  return neighbourhoodOf(context).isMember ? memberItems(context, limit) : [];
});

async function memberItems(context: Context, limit: number): Promise<Items> {
  const around = neighbourhoodOf(context);
  const [{ typed }, { manual }] = [around, context];
  // With nothing typed, the members of every other receiver would only bury the templates.
  const isWanted = (usage: Usage) => typed || manual ? usage.count : onReceiver(usage);
  const used = [...usagesIn(around)].filter(([, usage]) => isWanted(usage))
    .sort(([, a], [, b]) => onReceiver(b) - onReceiver(a) || b.sameTokens[0] - a.sameTokens[0])
    .map(([label, { follower }]) => ({ label, kind: follower?.text === "(" ? "Method" : "Field" }));
  const declared = (await declaredMembers(context, typed)).map(({ name, kind }) => {
    return { label: name, kind: KINDS[kind], isDeclared: true };
  });
  const seen = new Set<string>();
  return [...declared, ...used]
    .filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()))
    .filter(({ label }) => !seen.has(label) && seen.add(label))
    .slice(0, limit).map((item) => ({ ...item, prefix: typed }));
}

/** The members that the file declares for the receiver's type. */
async function declaredMembers(context: Context, typed: string) {
  const { tree, before, document, position } = context;
  const lead = before.slice(0, before.length - typed.length);
  // The keys of one name share the answer.
  const last = document.companion(declaredMembers, () => ({ key: "", members: [] as Member[] }));
  const key = `${position.line} ${lead}`;
  if (last.key === key && typed !== "") return last.members;
  const end = tree!.offset - typed.length - /[^\w$)\]]*$/.exec(lead)![0].length;
  const view = tree!.repaired;
  const receiver = view.path(Math.max(0, end - 1), end)
    .findLast((node) => node.isNamed && !node.isError && node.endIndex === end);
  const types = receiver && await Types.at(context);
  return Object.assign(last, { key, members: types?.members(types.of(view, receiver!)) ?? [] })
    .members;
}

type Member = ReturnType<Types["members"]>[number];
