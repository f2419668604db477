/** The work on a document that its first keystroke should not have to wait for. */

import { Survey } from "../analysis/scopes/survey.ts";
import { isAbort } from "../base/call.ts";
import { idle, lull } from "../base/idle.ts";
import { messageOf } from "../base/report.ts";
import { selectionRules } from "../completion/rules.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Document } from "../text/document.ts";

/** Compiling one can take hundreds of ms, so those that the first menu does not need come later. */
const FIRST_QUERIES = ["injections", "locals"];
const LATER_QUERIES = ["postfix", "punctuation", "types", "actions", "splitjoin"];

/** Parses it, compiles its queries and finds its symbols. It never rejects. */
export async function prepare(workspace: Workspace, document: Document): Promise<void> {
  await workspace.guard(document, async () => {
    const syntax = await workspace.syntaxOf(document);
    if (!syntax) return;
    syntax.refresh();
    const { language } = syntax;
    for (const name of FIRST_QUERIES) {
      await idle();
      language.query(name);
    }
    selectionRules({ config: workspace.configOf(document) }).check(
      language,
      workspace.languages.store,
    );
    if (language.query("locals")) Survey.of(workspace, syntax, document);
    for (const name of LATER_QUERIES) {
      await lull();
      language.query(name);
    }
  }).catch((error) => {
    if (!isAbort(error)) workspace.report("error", messageOf(error));
  });
}
