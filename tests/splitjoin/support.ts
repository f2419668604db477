import { casesOf } from "../actions/support.ts";

export const [split, join, toggle, chain, tag] = [
  "split",
  "join",
  "toggle",
  "split_chain",
  "toggle_tag",
].map(casesOf);

export const RESHAPE = { config: { splitjoin: { reshape: true } } };
