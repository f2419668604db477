/** What shared actions must know of a language that its data cannot say. */

import type { Node } from "../syntax/runtime.ts";
import { rubyQuirks } from "./ruby/code.ts";
import type { Site } from "./types.ts";

export interface Quirks {
  /** A name in `reader` that is a variable only if `writer` comes before it in the text. */
  newVariable?(site: Site, reader: Node, writer: Node): Promise<string | undefined>;
  /** Whether evaluating `writer` changes something that `reader` reads, with no call to show it. */
  changesUnseen?(writer: Node, reader: Node): boolean;
}

const QUIRKS: Record<string, Quirks> = { ruby: rubyQuirks };

export function quirksOf({ view }: Site): Quirks {
  return QUIRKS[view.language.name] ?? {};
}
