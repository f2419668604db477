/** The actions that split and join. */

import type { Place } from "../../engine/place.ts";
import type { RunAction } from "../../splitjoin/reshape.ts";
import { splitChain } from "../../splitjoin/split_chain.ts";
import { type Mode, splitjoin } from "../../splitjoin/mod.ts";
import { toggleTag } from "../../splitjoin/tag.ts";
import type { PlaceAction } from "../types.ts";

/** The module is loaded late, because it lists the actions of this one. */
function runnerAt(place: Place): RunAction {
  return async (name, range) => (await import("../run.ts")).runAction(place, name, range);
}

function action(name: string, title: string, mode: Mode, recursive = false): PlaceAction {
  const unlisted = recursive || mode === "toggle";
  return {
    name,
    title,
    unlisted,
    run: (place) => splitjoin(place, { mode, recursive, runAction: runnerAt(place) }),
  };
}

export const SPLITJOIN: PlaceAction[] = [
  action("split", "Split", "split"),
  action("join", "Join", "join"),
  action("toggle", "Split or join", "toggle"),
  action("toggle_multiline", "Split or join", "toggle"),
  action("split_recursive", "Split recursively", "split", true),
  action("join_recursive", "Join recursively", "join", true),
  action("toggle_recursive", "Split or join recursively", "toggle", true),
  action("toggle_multiline_recursive", "Split or join recursively", "toggle", true),
];

export const reshaping: PlaceAction[] = [
  ...SPLITJOIN,
  { name: "split_chain", title: "Split chain", run: splitChain },
  { name: "toggle_tag", title: "Expand or collapse tag", run: toggleTag },
];
