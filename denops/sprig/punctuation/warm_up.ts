/**
 * The first Enter in a language costs thirty times as much as a later one: it compiles the rules,
 * and the parts of the parser that only broken code reaches. On a busy machine that outlasts the
 * editor's deadline and the mark is lost, so this does the same work before any key needs it.
 */

import { detachedCall } from "../base/call.ts";
import type { Workspace } from "../engine/workspace.ts";
import { Document } from "../text/document.ts";
import { type Locate, Typist } from "./typist.ts";

/** It need not be valid in the language. It only has to lead through the same code. */
const SAMPLE = ["void f() {", "  a = b", "", "  g([", "    c", "", "  ]);", "  d ", "}"];
const AFTER_ENTER = [{ line: 2, character: 0 }, { line: 5, character: 0 }];
const AFTER_SPACE = { line: 7, character: 4 };

export async function warmUp(workspace: Workspace, buffer: Document): Promise<void> {
  const language = (await workspace.syntaxOf(buffer))?.language;
  await language?.memo(warmUp, async () => {
    const document = new Document(SAMPLE, { filetype: buffer.options.filetype });
    const at: Locate = (position, work) => workspace.at(document, position, detachedCall(), work);
    const typist = Typist.of(document);
    try {
      for (const cursor of AFTER_ENTER) await typist.enter(cursor, at);
      await typist.space(AFTER_SPACE, at);
    } finally {
      document.close();
    }
  });
}
