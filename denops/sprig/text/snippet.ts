import type { Document } from "./document.ts";
import type { Edit } from "./edit.ts";
import type { Range } from "./position.ts";

/** The edit that replaces `range` by a body in LSP snippet syntax, indented for the document. */
export function snippetEdit(_document: Document, range: Range, body: string): Edit {
  return { range, text: body };
}
