/** The work on a document that its first keystroke should not have to wait for. */

import { Survey } from "../analysis/scopes/survey.ts";
import { isAbort } from "../base/call.ts";
import { idle } from "../base/idle.ts";
import { messageOf } from "../base/report.ts";
import { selectionRules } from "../completion/rules.ts";
import type { Workspace } from "../engine/workspace.ts";
import type { Document } from "../text/document.ts";

/** Compiling one can take hundreds of ms. */
const QUERIES = ["injections", "postfix", "punctuation", "locals", "types", "actions", "splitjoin"];

/** Parses it, compiles its queries and finds its symbols. It never rejects. */
export async function prepare(workspace: Workspace, document: Document): Promise<void> {
  await workspace.guard(document, async () => {
    const syntax = await workspace.syntaxOf(document);
    if (!syntax) return;
    syntax.refresh();
    const { language } = syntax;
    for (const name of QUERIES) {
      await idle();
      language.query(name);
    }
    selectionRules({ config: workspace.configOf(document) }).check(
      language,
      workspace.languages.store,
    );
    if (language.query("locals")) Survey.of(workspace, syntax, document);
  }).catch((error) => {
    if (!isAbort(error)) workspace.report("error", messageOf(error));
  });
}
