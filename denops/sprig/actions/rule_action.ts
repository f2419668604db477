/** Makes an action of a rule: tests its parts, and renders its edits in their places. */

import { pathTo } from "../base/schema.ts";
import { bodySpan } from "../rewrite/bodies.ts";
import { shortened } from "../rewrite/quoted.ts";
import { refuse } from "../rewrite/refusal.ts";
import { render, type Template, type Variable } from "../rewrite/render.ts";
import { type Captures, isForeign, selectorKind } from "../rewrite/selector.ts";
import { codeOf, descendants } from "../syntax/nodes.ts";
import type { Node } from "../syntax/runtime.ts";
import { fieldsOf, parseSnippet } from "../text/snippet_parser.ts";
import { standardVariable } from "../text/snippet_variables.ts";
import { demandMovable, sameText } from "./code.ts";
import { quirksOf } from "./languages.ts";
import { BODIES, firstMatched, isA } from "./matching.ts";
import type { Call, Rule, Test } from "./rule_format.ts";
import type { NodeAction, Rewrite, Site } from "./types.ts";
import { negated } from "./writing.ts";

/** Before the name of a body, for the body with its comments and its layout. */
const WHOLE_BODY = "_whole_";

export function ruleAction(name: string, variants: readonly Rule[]): NodeAction {
  return {
    name,
    title: variants[0].title || name,
    unlisted: variants.every(({ unlisted }) => unlisted),
    match: variants.flatMap(({ match }) => match),
    on: variants.flatMap(({ on }) => on ?? "anywhere"),
    languages: variants.every(({ languages }) => languages)
      ? variants.flatMap(({ languages }) => languages!)
      : undefined,
    async propose(site) {
      for (const rule of variants) {
        const parts = partsFor(site, rule);
        const rewrites = parts && await applied({ ...site, captures: parts }, name, rule);
        if (rewrites) return rewrites;
      }
    },
  };
}

function partsFor({ view, node }: Site, rule: Rule): Captures | undefined {
  const parts = firstMatched(view, node, rule, (error) => {
    if (!isForeign(error)) throw error;
  });
  return parts && { ...parts, node };
}

async function applied(site: Site, ruleName: string, rule: Rule): Promise<Rewrite[] | undefined> {
  const { view, place, node, captures, roles } = site;
  if (!await allHold(site, rule.where)) return undefined;
  for (const [reason, tests] of Object.entries(rule.refuse)) {
    if (await allHold(site, tests)) refuse(reason);
  }
  const values = new Map<string, Variable | undefined>();
  for (const [name, part] of Object.entries(captures)) values.set(name, passage(site, name, part));
  for (const [name, call] of Object.entries(rule.let)) values.set(name, called(site, call));
  if ([...values.values()].includes(undefined)) return undefined;
  demandKnownNames(site, ruleName, rule, values);
  demandMovable(site, node, [node]);

  const templates = Object.entries(rule.edit).map(([name, body]): Template => {
    const [target, source] = [captures[name], /^\$\{?(\w+)\}?$/.exec(body)?.[1] ?? ""];
    if (isBody(site, name) && isBody(site, source)) {
      const anchor = node.startIndex;
      values.set(WHOLE_BODY + source, { ...bodySpan(view, node, captures[source]), anchor });
      return { ...bodySpan(view, node, target).span, anchor, body: `$${WHOLE_BODY}${source}` };
    }
    const isOperand = name === "condition" || !isBody(site, name) && roles.is(target, "expression");
    const as = isOperand ? "operands" : undefined;
    return { ...codeOf(target), body: site.habits.applied(body), as };
  });
  const rewrite: Rewrite = {
    ...render(view, place.document, templates, (name) => values.get(name), codeOf(node)),
    title: titleOf(site, rule, values) || undefined,
    keepsComments: true,
  };
  // In a block, a statement may give way to several, or to none.
  const mayMultiply = "node" in rule.edit && roles.is(site.ancestors[0], "block");
  return [{ ...rewrite, replaces: node }, ...mayMultiply ? [rewrite] : []];
}

/** Refuses a name that is no part here, and reports one that could be no part of any node. */
function demandKnownNames(
  site: Site,
  ruleName: string,
  rule: Rule,
  values: ReadonlyMap<string, unknown>,
): void {
  const { document, position } = site.place;
  const used = Object.values(rule.edit).flatMap((body) => fieldsOf(parseSnippet(body)))
    .flatMap(({ name, parts }) => typeof name === "string" && !parts ? name : [])
    .filter((name) =>
      !values.has(name) && standardVariable(name, document, position) === undefined
    );
  const [missing] = [...Object.keys(rule.edit).filter((name) => !site.captures[name]), ...used];
  if (!missing) return;
  const { language } = site.view;
  const isPossible = language.query("roles")?.captureNames.includes(missing) ||
    language.grammar.fieldIdForName(missing) ||
    rule.match.some((each) => each.includes(`@${missing}`));
  const path = pathTo(pathTo("actions.rewrites", ruleName), "edit");
  if (!isPossible) {
    site.place.workspace.report("error", `${path}: there is no part "${missing}"`, path);
  }
  refuse(`it has no part "${missing}"`);
}

function isBody({ node, captures, roles }: Site, name: string): boolean {
  return BODIES.includes(name) && name in captures && roles.is(node, "if", "loop", "function");
}

function passage(site: Site, name: string, part: Node): Variable {
  const as = isBody(site, name) || part.childCount === 0 ? undefined : "operands";
  return { span: codeOf(part), as };
}

function called(site: Site, { name, part, table }: Call): Variable | undefined {
  const { view, roles, captures: { [part]: node } } = site;
  if (!node) refuse(`it has no part "${part}"`);
  switch (name) {
    case "text":
      return view.slice(node);
    case "lookup":
      return table[view.slice(node).replace(/\s+/g, " ")];
    case "unwrap":
      return passage(site, part, roles.unwrapped(node));
    case "negate":
      return negated(site, node);
  }
}

async function allHold(site: Site, tests: Record<string, Test>): Promise<boolean> {
  for (const [name, test] of Object.entries(tests)) {
    if (!await holds(site, site.captures[name], test)) return false;
  }
  return true;
}

async function holds(site: Site, part: Node | undefined, test: Test): Promise<boolean> {
  if (!part || !test.exists) return !part && !test.exists;
  const { view, roles, captures } = site;
  const { is, is_not, contains, text, before, has_effect, same_as, uses_variable_of } = test;
  const isIt = (selector: string) => isA(view, part, selector);
  const isInside = (selector: string) =>
    (selectorKind(selector) === "capture"
      ? roles.inside(part, selector.slice(1))
      : descendants(part, selector)).length > 0;
  const [twin, writer] = [same_as, uses_variable_of].map((name) =>
    name ? captures[name] : undefined
  );
  return (!is || is.some(isIt)) && !is_not?.some(isIt) && (!contains || contains.some(isInside)) &&
    (!text || text.test(view.slice(part))) &&
    (!before ||
      before.test(view.text.slice(view.lineAt(part.startIndex).startIndex, part.startIndex))) &&
    (has_effect === undefined || has_effect === (roles.effectOf(part) !== "none")) &&
    (!same_as || twin !== undefined && sameText(view.slice(part), view.slice(twin))) &&
    (!uses_variable_of ||
      Boolean(writer && await quirksOf(site).newVariable?.(site, part, writer)));
}

function titleOf(
  { view }: Site,
  { title }: Rule,
  values: ReadonlyMap<string, Variable | undefined>,
) {
  return title.replace(/\$(\w+)/g, (written, name) => {
    const value = values.get(name) ?? written;
    const text = typeof value === "string"
      ? value
      : "span" in value
      ? view.slice(value.span)
      : written;
    return shortened(text);
  });
}
