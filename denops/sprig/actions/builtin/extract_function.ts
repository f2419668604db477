/** Moves whole statements into a new function, and calls that in their place. */

import { factsOf } from "../../analysis/facts.ts";
import { freshName } from "../../analysis/scopes/fresh.ts";
import { traitsIn } from "../../analysis/variables.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { render } from "../../rewrite/render.ts";
import { codeOf, covers } from "../../syntax/nodes.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";
import { withSignature } from "../context.ts";
import type { NodeAction } from "../types.ts";
import { sharedVariables } from "../variables/flow.ts";
import { beside, hostOf } from "../variables/host.ts";
import { filled, withNamesTaken } from "../variables/naming.ts";
import { type Reach, reachOf } from "../variables/reach.ts";
import { signatureOf } from "../variables/signature.ts";
import {
  checkMovable,
  checkResult,
  propagations,
  selectedStatements,
  suspensions,
} from "../variables/statements.ts";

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
    const shared = sharedVariables(
      reach,
      span,
      covers(host, span) ? withSignature(roles, host) : span,
    )
      .filter(({ binding }) => !receiver || !covers(receiver, binding.definition));
    const signature = await signatureOf(reach, span, shared);
    checkResult(reach, statements.at(-1)!, Boolean(signature.give));

    const text = place.document.lines.join("\n");
    const name = freshName(
      [rules.function_name],
      (each) => !new RegExp(`\\b${each}\\b`).test(text),
    );
    const isAsync = suspensions(reach, span).length > 0;
    const own = receiver ? [escapeSnippet(view.slice(receiver))] : [];
    const [throws] = traitsIn(view, host, "throws").filter(({ node }) =>
      node.parent!.id === host.id
    );
    const fails = propagations(reach, span).length > 0;
    const snippets = {
      name: `\${1:${name}}`,
      parameters: [...own, ...signature.parameters].join(", "),
      arguments: signature.arguments.join(", "),
      result: signature.result,
      async: isAsync ? "async " : "",
      throws: throws ? ` ${escapeSnippet(view.slice(throws.node))}` : fails ? rules.throws : "",
      body: [...signature.locals, "$code", signature.give].filter(Boolean).join("\n\t"),
    };
    const call = (fails ? rules.try : "") + (isAsync ? rules.await : "") +
      filled(form.call, snippets);
    const definition = habits.applied(
      filled(isAsync && form.async_definition || form.definition, snippets),
    ).replace(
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
      : quoted(reach, codeOf(statements[0]));
    const kind = roles.is(host, "function") && form !== rules.functions.function
      ? "method"
      : "function";
    return {
      ...withNamesTaken(reach, { ...rewrite, stops }, namesOfFile(reach, text)),
      title: `Extract ${what} into a ${kind}`,
      keepsComments: true,
    };
  },
};

/** The words that the file calls or defines, and the names that the function around uses. */
function namesOfFile({ bindings, extent }: Reach, text: string): string[] {
  const called = text
    .match(/[\p{L}_][\p{L}\p{N}_]*(?=\(| =)|(?<=^\s*\w+ )[\p{L}_][\p{L}\p{N}_]*/gmu) ?? [];
  return [...called, ...bindings.within(extent).map(({ name }) => name)];
}
