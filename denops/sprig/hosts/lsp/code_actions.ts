/** `textDocument/codeAction`: each node action, and finish, with its edit. */

import type { CodeAction, CodeActionContext, Range } from "vscode-languageserver-types";
import { isOffer } from "../../actions/offers.ts";
import { findActions } from "../../actions/run.ts";
import { trimmedSelection } from "../../actions/selection.ts";
import type { Action } from "../../actions/types.ts";
import { finish } from "../../punctuation/finish.ts";
import type { Edit } from "../../text/edit.ts";
import { comparePositions } from "../../text/position.ts";
import type { LspFeature } from "./server.ts";

const KIND = "refactor.rewrite";
const FINISH = `${KIND}.finish`;
const kindOf = ({ name }: Action) => `${KIND}.${name}`;

export const codeActions: LspFeature<{ range: Range; context?: CodeActionContext }> = {
  method: "textDocument/codeAction",
  capabilities: { codeActionProvider: { codeActionKinds: [KIND] } },
  async handle({ params: { range, context }, uri, file, at }) {
    const only = context?.only?.length ? context.only : [KIND];
    const wantsAll = only.some((kind) => kind === "" || `${KIND}.`.startsWith(`${kind}.`));
    // A client binds a key to a kind, and `toggle` is the one that serves in both directions.
    const wants = (action: Action) =>
      !action.needsTyping &&
      (only.includes(kindOf(action)) || wantsAll && (!action.unlisted || action.name === "toggle"));
    const between = comparePositions(range.start, range.end) === 0;
    /** None if the edit changes nothing. */
    const codeAction = (title: string, kind: string, edit?: Edit): CodeAction[] => {
      const edits = (edit ? file.textEdits(edit) : [])
        .filter(({ range, newText }) => newText || comparePositions(range.start, range.end));
      return edits.length > 0 ? [{ title, kind, edit: { changes: { [uri]: edits } } }] : [];
    };
    const selection = trimmedSelection(file.document, range);
    return await at(selection?.start ?? range.start, async (place) => {
      const findings = await findActions(place, { wants, between, selection, isNamed: !wantsAll });
      const actions = findings.filter(isOffer).flatMap(({ action, title, place, outcome }) =>
        codeAction(title, kindOf(action), place.toHost(outcome.edit))
      );
      const edit = wantsAll || only.includes(FINISH)
        ? finish(place, { opensLine: false })
        : undefined;
      return [...actions, ...codeAction("Finish statement", FINISH, edit && place.toHost(edit))];
    }) ?? [];
  },
};
