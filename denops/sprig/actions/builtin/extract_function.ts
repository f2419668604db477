/** Moves whole statements into a new function, and calls that in their place. */

import { factsOf } from "../../analysis/facts.ts";
import { freshName } from "../../analysis/scopes/fresh.ts";
import { hasTrait, type Trait, traitsIn, traitsNear, traitsOf } from "../../analysis/variables.ts";
import { quoted } from "../../rewrite/hoist.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { render, type Template } from "../../rewrite/render.ts";
import { codeOf, covers, parts, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { NodeAction } from "../types.ts";
import { sharedVariables } from "../variables/flow.ts";
import { filled, guarded, literal } from "../variables/naming.ts";
import { nodesAround, type Reach, reachOf } from "../variables/reach.ts";
import { signatureOf } from "../variables/signature.ts";
import { checkMovable, selectedStatements, suspensions } from "../variables/statements.ts";

export const extractFunction: NodeAction = {
  name: "extract_function",
  title: "Extract function",
  match: ["@block"],
  on: ["selection"],
  reads: "tokens",
  async propose(site) {
    if (!selectedStatements(site)) {
      const isLast = !site.ancestors.some((each) => site.roles.is(each, "block"));
      return isLast && site.selection && !site.isListing
        ? refuse("the selection is not whole statements of one block")
        : undefined;
    }
    const reach = await reachOf(site, "text");
    const selected = reach && selectedStatements(reach);
    if (!selected) return undefined;
    const { view, place, roles, rules, habits } = reach;
    const statements = selected.filter((each) => each.isNamed && !each.isExtra);
    const span = {
      startIndex: selected[0].startIndex,
      endIndex: Math.max(codeOf(selected.at(-1)!).endIndex, reach.selection?.endIndex ?? 0),
    };
    const { host, form, receiver } = hostOf(reach, span, statements);
    checkMovable(reach, span, statements);
    const isRecursive = reach.bindings.within(span).some(({ binding }) =>
      binding?.kind === "function" && covers(host, binding.definition)
    );
    if (isRecursive && form.above && rules.typed) refuse("it calls the function that it is in");
    const shared = sharedVariables(reach, span, covers(host, span) ? host : span)
      .filter(({ binding }) => !receiver || !covers(receiver, binding.definition));
    const signature = await signatureOf(reach, span, shared);
    checkResult(reach, statements.at(-1)!, Boolean(signature.give));

    const text = place.document.lines.join("\n");
    const name = freshName(
      [rules.function_name],
      (each) => !new RegExp(`\\b${each}\\b`).test(text),
    );
    const isAsync = suspensions(reach, span).length > 0;
    const own = receiver ? [literal(view.slice(receiver))] : [];
    const [throws] = traitsIn(view, host, "throws").filter(({ node }) =>
      node.parent!.id === host.id
    );
    const snippets = {
      name: `\${1:${name}}`,
      receiver: own.join(""),
      parameters: [...own, ...signature.parameters].join(", "),
      arguments: signature.arguments.join(", "),
      result: signature.result,
      async: isAsync ? "async " : "",
      throws: throws ? ` ${literal(view.slice(throws.node))}` : "",
      body: [...signature.locals, "$code", signature.give].filter(Boolean).join("\n\t"),
    };
    const call = (isAsync ? rules.await : "") + filled(form.call, snippets);
    const definition = habits.applied(filled(form.definition, snippets)).replace(
      /\* (?=\$\{1)/,
      "*",
    );
    const receive = habits.applied(filled(signature.receive, { call }));
    const lead = habits.terminator === "" && /^[([]/.test(receive)
      ? factsOf(view.language).terminator
      : "";
    const rewrite = render(
      view,
      place.document,
      [beside(reach, host, definition, form.above, span), { ...span, body: `${lead}${receive}$0` }],
      () => ({ span }),
    );
    const typed = rewrite.stops!.filter(({ index }) => index === 1)[form.above ? 1 : 0];
    const stops = rewrite.stops!.map((stop) =>
      stop === typed ? { ...stop, primary: true as const } : stop
    );
    const what = statements.length > 1
      ? `${statements.length} statements`
      : quoted(view, codeOf(statements[0]));
    const kind = roles.is(host, "function") && form !== rules.functions.function
      ? "method"
      : "function";
    return {
      ...guarded(reach, { ...rewrite, stops }, namesOfFile(reach, text)),
      title: `Extract ${what} into a ${kind}`,
      keepsComments: true,
    };
  },
};

/** What the new function stands beside, its form, and the host's parameter for its own object. */
function hostOf(reach: Reach, span: Span, statements: Node[]) {
  const { view, roles, rules } = reach;
  const around = nodesAround(view, statements[0]);
  const path = around.slice(around.findIndex(({ id }) => id === statements[0].id) + 1);
  const usesSelf = roles.inside(span, "self").length > 0;
  const block = statements[0].parent!;
  const isTop = !block.parent;
  if (
    hasTrait(view, block, "no_statements") || isTop && rules.typed ||
    statements.some((each) => roles.is(each, "function"))
  ) {
    refuse("only statements that run can become a function");
  }
  let trait: Trait | undefined;
  for (const node of path) {
    const traits = traitsOf(view, node).filter(({ settings }) => usesSelf || !settings.self);
    const fault = traits.find(({ name, settings }) =>
      name === "no_host" && (!settings.assigns || roles.inside(span, "assignment").length > 0)
    );
    if (fault) refuse(fault.settings.reason);
    trait = traits.findLast(({ name }) => name === "host");
    if (trait) break;
  }
  const host = trait?.node ?? (isTop ? statements[0] : path.at(-2)!);
  const form = rules.functions[trait?.settings.form ?? "function"];
  if (
    !form || !trait && traitsIn(view, span, "private").length > 0 ||
    !trait && usesSelf && rules.implicit_self
  ) {
    refuse("there is no place for a function that shares this object");
  }
  const receiver = form.receiver
    ? traitsNear(view, host).find(({ name, node }) => name === "receiver" && covers(host, node))
      ?.node
    : undefined;
  return { host, form, receiver };
}

/** Where a block's last statement is its value, the call must have that value too. */
function checkResult({ view, roles, rules }: Reach, last: Node, hasOutputs: boolean): void {
  const block = last.parent!;
  if (
    !rules.implicit_result ||
    parts(block).filter((each) => !hasTrait(view, each, "label")).at(-1)!.id !== last.id
  ) return;
  if (roles.is(block.parent ?? undefined, "loop") || !block.parent) return;
  const isVoid = view.slice(last).endsWith(";") || roles.is(roles.part(last, "expression"), "loop");
  if (rules.typed ? !isVoid : hasOutputs) {
    refuse("its last statement may be the value of its block");
  }
}

/** A definition above `host` and its comments, or below it. */
function beside(
  { view, rules }: Reach,
  host: Node,
  definition: string,
  isAbove: boolean,
  span: Span,
): Template {
  const gap = "\n".repeat(
    1 + (view.lineAt(host.startIndex).startIndex === host.startIndex ? rules.blank_lines : 1),
  );
  if (!isAbove && !covers(span, host)) {
    const code = codeOf(host);
    const lineEnd = view.lineAt(code.endIndex).endIndex;
    const comment = view.path(lineEnd - 1, lineEnd).find(({ isExtra }) => isExtra);
    const end = comment &&
        view.slice({ startIndex: code.endIndex, endIndex: comment.startIndex }).trim() === ""
      ? lineEnd
      : code.endIndex;
    return { startIndex: end, endIndex: end, anchor: host.startIndex, body: gap + definition };
  }
  let { startIndex } = host;
  for (let first: Node | undefined = host; first;) {
    const above: Node | null = first.previousSibling;
    const isAttached: boolean | undefined = above?.isExtra && startsLine(view, above.startIndex) &&
      !/\n\s*\n/.test(view.text.slice(above.endIndex - 1, first.startIndex)) &&
      !view.slice(above).startsWith("#!");
    if (isAttached) startIndex = above!.startIndex;
    first = isAttached ? above! : undefined;
  }
  startIndex = Math.min(startIndex, span.startIndex);
  return { startIndex, endIndex: startIndex, body: definition + gap };
}

/** The words that the file calls or defines, and the names that the function around uses. */
function namesOfFile({ bindings, extent }: Reach, text: string): string[] {
  const called = text
    .match(/[\p{L}_][\p{L}\p{N}_]*(?=\(| =)|(?<=^\s*\w+ )[\p{L}_][\p{L}\p{N}_]*/gmu) ?? [];
  return [...called, ...bindings.within(extent).map(({ name }) => name)];
}
