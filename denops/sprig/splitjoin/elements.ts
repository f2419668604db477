/** What HTML's elements do with the white space in and around them, by their default styles. */

import type { View } from "../syntax/view.ts";
import type { SplitJoinRules } from "./rules.ts";
import type { Subject } from "./selector.ts";

const names = (text: string) => new Set(text.split(/\s+/));

const VERBATIM = names("pre textarea listing xmp plaintext");

/** A template in another language, and a style or a utility class that keeps white space. */
const VERBATIM_TAG = /^<template\b.*\slang=["']?(?!["']|html)|white-?space[-:]\s*(pre|break)/s;

/** No space shows on either side of their tags. */
const BLOCKS = names(`html head body title address article aside blockquote center details dialog
  dd div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li
  main menu nav ol p pre search section summary ul table caption colgroup col thead tbody tfoot tr
  td th option optgroup`);

/** No space shows at the ends of their content. */
const BOXES = names("button select video audio svg");

/** No space shows between their children. */
const TEXTLESS = names("head select");

/** The name in the tag that starts at `offset`. */
function nameAt(view: View, offset: number): string {
  return /^<\/?([^\s/>]+)/.exec(view.text.slice(offset, offset + 40))?.[1] ?? "";
}

function isAmong(set: Set<string>, view: View, rules: SplitJoinRules, offset: number): boolean {
  const name = nameAt(view, offset);
  // Where there are components, a capital marks one.
  return set.has(rules.data.markup.whitespace === "html" ? name.toLowerCase() : name);
}

export function isVerbatim(view: View, rules: SplitJoinRules, element: Subject): boolean {
  if (rules.data.markup.whitespace === "jsx") return false;
  const tag = view.text.slice(element.startIndex, view.text.indexOf(">", element.startIndex));
  return isAmong(VERBATIM, view, rules, element.startIndex) || VERBATIM_TAG.test(tag);
}

export function isBlock(view: View, rules: SplitJoinRules, offset: number): boolean {
  return isAmong(BLOCKS, view, rules, offset);
}

export function trimsContent(view: View, rules: SplitJoinRules, offset: number): boolean {
  return isBlock(view, rules, offset) || isAmong(BOXES, view, rules, offset);
}

export function isTextless(view: View, rules: SplitJoinRules, offset: number): boolean {
  return isAmong(TEXTLESS, view, rules, offset);
}
