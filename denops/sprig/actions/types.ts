import type { Habits } from "../analysis/habits.ts";
import type { Place } from "../engine/place.ts";
import type { Change } from "../syntax/layout.ts";
import type { Span } from "../syntax/query.ts";
import type { Node } from "../syntax/runtime.ts";
import type { View } from "../syntax/view.ts";
import type { Edit, Replacement } from "../text/edit.ts";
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
  data: ActionData;
  habits: Habits;
  /** From the query that bound it, if one did. */
  captures: Readonly<Record<string, Node>>;
}

/** What an action proposes. Nothing has checked it yet. */
export interface Rewrite extends Change {
  /** An offset into `text`. Without it the cursor stays about where it is. */
  cursor?: number;
  /** The node whose place in the tree the new text must take, with all around it unchanged. */
  replaces?: Node;
  /** Parts of `text` that must each be read as one node. */
  nodes?: Span[];
  /** The reason to give if they are not. */
  misread?: string;
  /** A further demand on the reparsed text. */
  holds?(after: View): boolean;
  also?: Replacement[];
  effects?: Effects;
}

/** Nothing if the action has no business with the node. Of several, the first sound one is used. */
export type Proposal = Rewrite | Rewrite[] | undefined;

/** An edit of `place.document` that has passed every check. */
export interface Success {
  edit: Edit;
  effects?: Effects;
}

export type Outcome = Success | { refusal: string };

interface Named {
  name: string;
  title: string;
  /** It is left out of lists, and runs only by its name. */
  unlisted?: boolean;
}

export interface NodeAction extends Named {
  /** The action whose bindings it shares. */
  boundAs?: string;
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
