import { object } from "../base/schema.ts";
import { defineSource, type Definition, type Source } from "../engine/source.ts";
import { actions } from "./actions.ts";
import { bridge } from "./bridge.ts";
import { buffer } from "./buffer.ts";
import { insCompletion } from "./ins_completion.ts";
import { keywords } from "./keywords.ts";
import { lsp } from "./lsp.ts";
import { members } from "./members.ts";
import { omnifunc } from "./omnifunc.ts";
import { path } from "./path.ts";
import { postfix } from "./postfix.ts";
import { punctuation } from "./punctuation.ts";
import { snippets } from "./snippets.ts";
import { symbols } from "./symbols.ts";
import { tags } from "./tags.ts";

/** The sources that a configuration can name. */
export const sources: Record<string, Definition<Source>> = {
  postfix,
  punctuation,
  actions,
  symbols,
  keywords,
  members,
  buffer,
  path,
  tags,
  lsp,
  omnifunc,
  snippets,
  cmp: bridge("cmp"),
  blink: bridge("blink"),
  ins_completion: insCompletion,
  none: defineSource(object({}), () => []),
};
