/** `toggle_switch`: a chain of `if`s that compare one value with constants, and a `switch`. */

import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import type { Variable } from "../../rewrite/render.ts";
import { parts } from "../../syntax/nodes.ts";
import type { Node } from "../../syntax/runtime.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import { demandMovable, sameText } from "../code.ts";
import { hasEffect, isBareCall, typesOf } from "../context.ts";
import type { NodeAction, Rewrite, Site } from "../types.ts";
import { operand, written } from "../writing.ts";
import { type Arm, armsOf } from "./cases.ts";
import {
  alwaysJumps,
  type Branch,
  branchesOf,
  contentsOf,
  declares,
  extentOf,
  jumpsOutOf,
  standingOf,
  statementsOf,
} from "./statements.ts";

export const toggleSwitch: NodeAction = {
  name: "toggle_switch",
  title: "Toggle switch",
  match: ["@if", "@chain", "@switch"],
  on: ["start", "opener"],
  propose(site) {
    if (!site.data.switch.form) return undefined;
    return site.roles.is(site.node, "if", "chain") ? toSwitch(site) : toChain(site);
  },
};

async function toSwitch(site: Site): Promise<Rewrite | undefined> {
  const { view, node, ancestors, roles, habits, data: { switch: forms } } = site;
  const isChained = ancestors.slice(0, 2).some((each) =>
    roles.parts(each, "else_if").some(({ id }) => id === node.id)
  );
  const branches = chainOf(site, node);
  const conditions = branches.flatMap(({ condition }) => condition ?? []);
  // The climb goes on to the first `if` of a chain.
  if (isChained || conditions.length < 2 && !roles.is(conditions[0], "or")) return undefined;
  const isPlain = ({ owner }: { owner: Node }) =>
    !roles.part(owner, "initializer") && !roles.part(owner, "modifier") &&
    !roles.is(owner, "negated");
  if (!branches.every(isPlain)) refuse("a header is more than a condition");
  const tests = conditions.map((condition) => comparisonsIn(site, condition));
  const value = tests[0][0]?.value;
  const isUniform = value &&
    tests.flat().every((test) => test && sameText(view.slice(test.value), view.slice(value)));
  if (!isUniform && !forms.without_value) {
    refuse(`its conditions do not all compare one value with constants by ${forms.equals}`);
  }
  const subject = isUniform && (!forms.without_value || !hasEffect(site, value)) && value;
  const arms = branches.map(({ owner, condition, body }, at): Arm => ({
    labels: !condition ? [] : subject ? tests[at].map((test) => test!.label) : [condition],
    statements: statementsOf(site, body),
    contents: body && contentsOf(site, owner, body),
  }));
  await demandEquivalent(site, arms, subject || undefined);
  demandMovable(site, node, [node]);
  if (forms.needs_default && arms.at(-1)!.labels.length > 0) {
    arms.push({ labels: [], statements: [] });
  }

  const variables: Record<string, Variable | undefined> = { value: operand(site, value ?? node) };
  const cases = arms.map((arm, at) => {
    const labels = arm.labels.map((label) => escapeSnippet(view.slice(label)));
    if (labels.length > 1 && !forms.separator) refuse("a case can have only one value");
    let form = labels.length > 0
      ? forms.case.replace("$label", () => labels.join(forms.separator))
      : forms.default;
    if (forms.break && !alwaysJumps(site, arm.statements)) form += `\n\t${forms.break}`;
    // The cases that need a `break` share one scope.
    if (forms.break && declares(site, arm.statements)) {
      form = form.replace("\n\t$body", " {$&") + "\n}";
    }
    return withBody(site, form, arm, `body${at}`, variables, forms.empty);
  });
  const form = (subject ? forms.form : forms.without_value)
    .replace(/(\t*)\$cases/, (_, tabs) => cases.join("\n").replace(/^/gm, tabs));
  const span = extentOf(site, node, branches.at(-1)!.body);
  return {
    ...written(site, [{ ...span, body: "${0}" + habits.applied(form) }], variables),
    replaces: node,
    title:
      `Turn ${roles.is(node, "if") ? "`if`s" : `\`${keywordOf(view.slice(node))}\``} into \`${
        keywordOf(form)
      }\`` +
      (subject ? ` on ${quoted(site, subject)}` : ""),
  };
}

/** In a language without `else if`, an `if` that is all of an `else` continues the chain. */
function chainOf(site: Site, node: Node): Branch[] {
  const branches = branchesOf(site, node).slice(site.roles.is(node, "chain") ? 1 : 0);
  const { condition, body } = branches.at(-1)!;
  const [only, ...more] = statementsOf(site, body);
  const continues = site.data.switch.chain && !condition && more.length === 0 &&
    site.roles.is(only, "if");
  return continues ? [...branches.slice(0, -1), ...chainOf(site, only)] : branches;
}

/** For each alternative of `condition`, what it compares with a label, if it does so. */
function comparisonsIn(site: Site, condition: Node): ({ value: Node; label: Node } | undefined)[] {
  const { view, roles, data: { switch: forms } } = site;
  const node = roles.unwrapped(condition);
  const { left, operator, right } = roles.captures(node);
  if (roles.is(node, "or")) return [left, right].flatMap((each) => comparisonsIn(site, each));
  if (!roles.is(node, "binary") || view.slice(operator) !== forms.equals) return [undefined];
  if (forms.labels.test(view.slice(right))) return [{ value: left, label: right }];
  return [forms.labels.test(view.slice(left)) ? { value: right, label: left } : undefined];
}

async function toChain(site: Site): Promise<Rewrite | undefined> {
  const { view, node, roles, habits, data: { forms, valued_if, switch: own } } = site;
  const { value, body = node } = site.captures;
  const cases = parts(body).filter((each) => roles.is(each, "case"));
  if (cases.length === 0) return undefined;
  const isOwn = (each: Node) => each.id === value?.id || roles.is(each, "case");
  if (!parts(body).every(isOwn) || !value && !own.without_value) {
    refuse("it has more than a value and cases");
  }
  if (!valued_if && !standingOf(site)) refuse("it is not a statement of a block");
  const arms = armsOf(site, cases);
  const labels = arms.flatMap(({ labels }) => labels);
  if (labels.length === 0) refuse("it has only a default");
  if (arms.slice(0, -1).some((arm) => arm.labels.length === 0)) refuse("its default is not last");
  if (own.needs_default && arms.at(-1)!.labels.length > 0) refuse("it has no default");
  const odd = value && labels.find((label) => !own.labels.test(view.slice(label)));
  if (odd) refuse(`${quoted(site, odd)} is not matched as ${own.equals} would match it`);
  await demandEquivalent(site, arms, value);
  demandMovable(site, node, [node]);
  if (!own.chain && arms.at(-1)!.labels.length === 0 && !view.slice(arms.at(-1)!.contents!.span)) {
    arms.pop();
  }

  const variables: Record<string, Variable | undefined> = { value: value && operand(site, value) };
  const links = own.chain ?? forms;
  const chain = arms.map((arm, at) => {
    const tests = arm.labels.map((label, index) => {
      variables[`label${at}_${index}`] = value ? view.slice(label) : operand(site, label);
      return `${value ? `$value ${own.equals} ` : ""}$label${at}_${index}`;
    });
    const form = at === 0 ? links.if : tests.length > 0 ? links.else_if : links.else;
    const headed = form.replace("$condition", () => tests.join(` ${forms.or} `));
    return withBody(site, headed, arm, `body${at}`, variables);
  });
  const span = extentOf(site, node, roles.part(cases.at(-1)!, "body"));
  const template = { ...span, body: "${0}" + habits.applied(chain.join("") + links.end) };
  const title = `Turn \`${keywordOf(own.form)}\` into ${
    own.chain ? `\`${keywordOf(own.chain.if)}\`` : "`if`s"
  }`;
  return { ...written(site, [template], variables), replaces: node, title };
}

/** The first word of a snippet that is no variable, such as `match` in `$value match {`. */
const keywordOf = (form: string) => /(?<![$\w])\w+/.exec(form)![0];

/** Refuses what a switch on `value` and a chain of comparisons would not do alike. */
async function demandEquivalent(site: Site, arms: Arm[], value: Node | undefined): Promise<void> {
  const { view, roles, data: { switch: forms } } = site;
  for (const { contents } of arms) {
    const [jump] = contents ? jumpsOutOf(site, contents.span, forms.captures) : [];
    if (jump) refuse(`a \`${/\w+/.exec(view.slice(jump))}\` would change its target`);
  }
  if (!value) return;
  const isCase = (jump: Node) => /^goto\s+(case|default)\b/.test(view.slice(jump));
  if (roles.inside(site.node, "goto").some(isCase)) refuse("a goto leads to a case");
  const labels = arms.flatMap((arm) => arm.labels).map((label) => view.slice(label));
  if (new Set(labels).size < labels.length) refuse("a value is tested twice");
  if (hasEffect(site, value) || await isBareCall(site, value)) {
    refuse(`${quoted(site, value)} would run another number of times`);
  }
  if (!forms.types) return;
  const [type] = await typesOf(site, value);
  const isFit = type?.text
    ? forms.types.test(type.text)
    : !forms.needs_type && !(forms.needs_default && labels.some((label) => label[0] === '"'));
  if (!isFit) refuse(`the type of ${quoted(site, value)} may not suit both forms`);
}

/** `form` with `$body` renamed, and the arm's code under that name. An empty arm gets `empty`, or no line. */
function withBody(
  { view }: Site,
  form: string,
  { contents }: Arm,
  name: string,
  variables: Record<string, Variable | undefined>,
  empty = "",
): string {
  variables[name] = contents;
  return contents && view.slice(contents.span)
    ? form.replace("$body", () => `$${name}`)
    : empty
    ? form.replace("$body", empty)
    : form.replace("\n\t$body", "");
}
