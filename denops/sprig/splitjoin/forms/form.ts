import type { Rewrite } from "../../rewrite/rewrite.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import type { Document } from "../../text/document.ts";

export interface FormSite {
  document: Document;
  /** It has all lines of the node. */
  view: View;
  node: Node;
}

/**
 * A construct that has a short form and a long one. Each direction gives nothing if the node is not
 * in the other form, and may throw a `Refusal`. `split` is given only nodes of one line.
 */
export type Form = Record<"split" | "join", (site: FormSite) => Rewrite | undefined>;
