import type { Habits } from "../analysis/habits.ts";
import type { Roles } from "../analysis/roles.ts";
import type { Place } from "../engine/place.ts";
import type { Rewrite as PlainRewrite } from "../rewrite/rewrite.ts";
import type { Captures } from "../rewrite/selector.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Edit } from "../text/edit.ts";
import type { ActionData } from "./data.ts";
import type { Effects } from "./effects.ts";

/** A node that an action is bound to. */
export interface Site {
  place: Place;
  view: View;
  node: Node;
  /** Innermost first. */
  ancestors: Node[];
  /** The cursor, in `view`. */
  offset: number;
  /** What the user has selected, in `view`. */
  selection?: Span;
  /** Whether it is asked for a list, and not by its name. */
  isListing?: boolean;
  /** Whether the node was chosen by its range, as a query does, and not by climbing from the cursor. */
  isExact?: boolean;
  data: ActionData;
  habits: Habits;
  roles: Roles;
  /** From the query that bound it, or the parts that its role gives it. */
  captures: Captures;
}

export interface Rewrite extends PlainRewrite {
  effects?: Effects;
}

/** Nothing if the action has no business with the node. Of several, the first sound one is used. */
export type Proposal = Rewrite | Rewrite[] | undefined;

/** An edit of `place.document` that has passed every check. */
export interface Success {
  edit: Edit;
  /** For this offer, in place of the action's. */
  title?: string;
  effects?: Effects;
}

export type Outcome = Success | { refusal: string };

interface Named {
  name: string;
  title: string;
  /** It is left out of lists, and runs only by its name. */
  unlisted?: boolean;
  /** It does nothing until the user types in its tab stops, so it is no LSP code action. */
  needsTyping?: boolean;
}

export interface NodeAction extends Named {
  /** The action whose bindings it shares. */
  boundAs?: string;
  /** Roles, node types or queries that bind it in every language, beside a language's own bindings. */
  match?: readonly string[];
  /** The grammars that `match` is for, if not all. */
  languages?: readonly string[];
  /**
   * Where in its node the cursor must be for it to be listed: on a "keyword" or an operator, in the
   * "head", which is all but the bodies, or in the parts of these names. With "selection", it is
   * listed for a selection anywhere in its node, and with "word" if its node is one word.
   * By name it runs from anywhere.
   */
  on?: readonly string[];
  /**
   * How much of the node it reads. "tokens": none that a window may lack. "all": every line,
   * however many. By default every line, and it is not listed for a very long node.
   */
  reads?: "tokens" | "all";
  /** May throw a `Refusal`. */
  propose(site: Site): Proposal | Promise<Proposal>;
}

/** An action that finds its own node, and checks its own edit. */
export interface PlaceAction extends Named {
  run(place: Place): Promise<Outcome | undefined>;
}

export type Action = NodeAction | PlaceAction;
