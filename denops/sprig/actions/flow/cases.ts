/** Reads the cases of a switch as the branches that an `if` would have. */

import { refuse } from "../../rewrite/refusal.ts";
import type { Passage } from "../../rewrite/render.ts";
import { codeEnd, commentAfter, covers, parts, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import { bindingsOf } from "../context.ts";
import type { Site } from "../types.ts";
import { alwaysJumps, contentsOf, declares, passageOf, statementsOf } from "./statements.ts";

/** A branch or a case. The default has no labels. */
export interface Arm {
  labels: Span[];
  statements: Node[];
  contents?: Passage;
}

/** Cases with no statements of their own are joined to the next, and each loses its last `break`. */
export function armsOf(site: Site, cases: Node[]): Arm[] {
  const { view, roles, data: { switch: forms } } = site;
  const arms: Arm[] = [];
  let shared: Span[][] = [];
  for (const each of cases) {
    const { body, opener, guard } = roles.captures(each);
    if (guard) refuse("a case has a guard");
    shared.push(roles.parts(each, "label").flatMap((label) => alternativesOf(site, label)));
    const arm = body
      ? { statements: statementsOf(site, body), contents: contentsOf(site, each, body) }
      : opener
      ? afterOpener(site, each, opener)
      : { statements: [], contents: passageOf(view, { startIndex: 0, endIndex: 0 }, undefined) };
    const runsOn = !body && forms.break && each !== cases.at(-1) &&
      !("breaks" in arm && arm.breaks);
    if (runsOn && arm.statements.length === 0) continue;
    const fallsThrough = /^fallthrough\b/.test(arm.statements.at(-1)?.text ?? "");
    if (fallsThrough || runsOn && !alwaysJumps(site, arm.statements)) {
      refuse("a case falls through to the next");
    }
    arms.push({ ...arm, labels: shared.some(({ length }) => length === 0) ? [] : shared.flat() });
    shared = [];
  }
  for (const { statements } of arms.filter((arm) => declares(site, arm.statements))) {
    const own = { startIndex: statements[0].startIndex, endIndex: statements.at(-1)!.endIndex };
    const leak = bindingsOf(view).within(own).find(({ defines, binding }) =>
      defines && binding!.references.some((each) => !covers(own, each))
    );
    if (leak) refuse(`${leak.name} is used outside its case`);
  }
  return arms;
}

/** The parts of a pattern such as `1 | 2`. The wildcard has none. */
function alternativesOf(site: Site, label: Node): Span[] {
  const text = site.view.slice(label);
  if (text === "_" && site.data.switch.default.includes("_")) return [];
  const children = parts(label);
  if (children.length === 1 && site.view.slice(children[0]) === text) {
    return alternativesOf(site, children[0]);
  }
  const bars = (label.children as Node[]).filter(({ type }) => type === "|");
  if (bars.length === 0 || site.data.switch.separator.trim() !== "|") return [label];
  // A minus sign may stand outside its number's node.
  const [starts, ends] = [[label, ...bars], [...bars, undefined]];
  return starts.flatMap((from, at) => {
    const startIndex = at === 0 ? from.startIndex : from.endIndex;
    const endIndex = ends[at]?.startIndex ?? label.endIndex;
    const { span } = passageOf(site.view, { startIndex, endIndex }, undefined);
    const child = children.find((each) => covers(each, span));
    return child ? alternativesOf(site, child) : span;
  });
}

/** The code of a case that has no node for its body, without braces and without its last `break`. */
function afterOpener(site: Site, owner: Node, opener: Node) {
  const { view, roles, data } = site;
  let statements = statementsOf(site, owner).filter((each) => each.startIndex >= opener.endIndex);
  if (!roles.is(owner, "block")) {
    statements = parts(owner).filter((each) => each.startIndex >= opener.endIndex)
      .flatMap((each) => statementsOf(site, each));
  }
  let span = { startIndex: opener.endIndex, endIndex: Math.max(opener.endIndex, codeEnd(owner)) };
  const comment = commentAfter(view, span.endIndex);
  if (comment && !startsLine(view, comment.startIndex)) span.endIndex = comment.endIndex;
  let breaks = false;
  const dropBreak = () => {
    const last = statements.at(-1);
    if (!data.switch.captures.includes("break") || !roles.is(last, "break")) return;
    if (parts(last).length > 0) return;
    [statements, span.endIndex, breaks] = [statements.slice(0, -1), last!.startIndex, true];
  };
  dropBreak();
  const [first] = statements;
  if (statements.length === 1 && roles.is(first, "block")) {
    span = { startIndex: first.startIndex + 1, endIndex: first.endIndex - 1 };
    statements = statementsOf(site, first);
    dropBreak();
  }
  return { statements, contents: passageOf(view, span, statements[0]), breaks };
}
