/** With `splitjoin.reshape`: a split or join that changes the form, as from `x => y` to a block. */

import { type Outcome, refuse } from "../rewrite/refusal.ts";
import { settle, toEdit } from "../rewrite/settle.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Edit } from "../text/edit.ts";
import type { Range } from "../text/position.ts";
import { Code } from "./code.ts";
import { type Cursor, orRefusal, readWhole } from "./cursor.ts";
import { demandNoError } from "./errors.ts";
import { elixirDo } from "./forms/elixir.ts";
import type { Form } from "./forms/form.ts";
import { goGroup } from "./forms/go.ts";
import { jsxParentheses } from "./forms/jsx.ts";
import { rubyBegin, rubyIfValue, rubyWhen } from "./forms/ruby.ts";
import { rustUse } from "./forms/rust.ts";
import { bareTuple } from "./forms/tuple.ts";
import { yamlStyle } from "./forms/yaml.ts";
import { joinCandidates } from "./join.ts";
import { wholeAsList } from "./lists.ts";
import { pathOf } from "./parts.ts";
import { demandBreakable } from "./split.ts";
import type { Target } from "./targets.ts";
import { demandFits, firstSound } from "./verify.ts";

/** Runs a node action on the node that has exactly this range. */
export type RunAction = (name: string, range: Range) => Promise<Outcome | undefined>;

/** By their names in `split_with` and `join_with`. Any other name there is an action's. */
const FORMS: Record<string, Partial<Form>> = {
  bare_tuple: bareTuple,
  elixir_do: elixirDo,
  go_group: goGroup,
  jsx_parentheses: jsxParentheses,
  ruby_begin: rubyBegin,
  ruby_if_value: rubyIfValue,
  ruby_when: rubyWhen,
  rust_use: rustUse,
  yaml_style: yamlStyle,
};

/** The first of the target's forms that can be had, or else why one cannot, or nothing. */
export async function reshape(
  cursor: Cursor,
  { part, settings }: Target,
  mode: "split" | "join",
  runAction?: RunAction,
): Promise<Outcome | undefined> {
  const { place } = cursor;
  const code = await readWhole(cursor, pathOf(part), false);
  if (!code || code.text(code.root).includes("\n") !== (mode === "join")) return undefined;
  let refusal: Outcome | undefined;
  for (const name of settings[`${mode}_with`]) {
    const outcome = await orRefusal(async () => {
      demandNoError(place, code, false);
      if (mode === "split") demandBreakable(code);
      const edit = Object.hasOwn(FORMS, name)
        ? byForm(cursor, code, FORMS[name][mode])
        : runAction && await byAction(code, name, runAction);
      if (edit && mode === "join") return { edit: await onOneLine(cursor, edit) };
      // An action that toggles may have gone the other way.
      return edit?.text.includes("\n") ? { edit } : undefined;
    });
    if (outcome && "edit" in outcome) return outcome;
    refusal ??= outcome;
  }
  return refusal;
}

function byForm(
  { place }: Cursor,
  { view, path }: Code,
  propose?: Form["split"],
): Edit | undefined {
  const rewrite = propose?.({ document: place.document, view, node: path[0] });
  return rewrite && toEdit(place, view, settle(view, [{ ...rewrite, keepsComments: true }]));
}

/** The action may be bound to what the node is the body or the value of. */
async function byAction({ view, path }: Code, name: string, runAction: RunAction) {
  const isOwner = (node: Node, at: number) => at < 2 || node.endIndex === path[0].endIndex;
  for (const node of path.filter(isOwner).slice(0, 3)) {
    const outcome = await runAction(name, view.range(node));
    if (outcome) return "edit" in outcome ? outcome.edit : refuse(outcome.refusal);
  }
}

/** A short form may still have line breaks, as a Ruby block of two statements has in braces. */
async function onOneLine({ place, rules }: Cursor, edit: Edit): Promise<Edit> {
  const { range } = edit;
  let { text } = edit;
  if (text.includes("\n")) {
    const view = await place.tree!.syntax.window(place.scope, range.start.line, range.end.line);
    const [startIndex, endIndex] = [view.offset(range.start), view.offset(range.end)];
    const after = view.edited({ startIndex, endIndex, text });
    const code = new Code(after, rules, after.path(startIndex, startIndex + text.length));
    if (code.text(code.root) !== text) refuse("it cannot be put on one line");
    text = firstSound(joinCandidates(code, wholeAsList(code), place.document)).text;
  }
  demandFits(place, range, text);
  const isHeld = edit.cursor === undefined || !edit.text.slice(0, edit.cursor).includes("\n");
  return { ...edit, text, cursor: isHeld ? edit.cursor : 0 };
}
