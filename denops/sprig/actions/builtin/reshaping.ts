/** The actions that only move line breaks. */

import { splitChain } from "../../splitjoin/split_chain.ts";
import { type Mode, splitjoin } from "../../splitjoin/mod.ts";
import { toggleTag } from "../../splitjoin/tag.ts";
import type { PlaceAction } from "../types.ts";

function action(name: string, title: string, mode: Mode, recursive = false): PlaceAction {
  const unlisted = recursive || mode === "toggle";
  return { name, title, unlisted, run: (place) => splitjoin(place, { mode, recursive }) };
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
