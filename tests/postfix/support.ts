import assert from "node:assert/strict";
import { accepted, MARK, offers, type Setup } from "../support/engine.ts";

/** The postfix items at the mark. */
export function templates(filetype: string, text: string, setup: Setup = {}) {
  const config = { completion: { default: "postfix" }, ...setup.config as object };
  return offers(filetype, text, { shiftwidth: 2, ...setup, config });
}

/** The text after accepting the template whose name, or the start of it, is typed at the mark. */
export async function expanded(filetype: string, text: string, setup: Setup = {}) {
  const typed = /\w*$/.exec(text.slice(0, text.indexOf(MARK)))![0];
  const items = await templates(filetype, text, setup);
  const item = items.find(({ label }) => label === typed) ?? items[0];
  return item && accepted(text, item);
}

export async function postfix(filetype: string, text: string, expected: string, setup?: Setup) {
  assert.equal(await expanded(filetype, text, setup), expected, `${filetype}: ${text}`);
}

/** Asserts the text of each item for the name that is typed, likeliest first. */
export async function readings(filetype: string, text: string, expected: string[], setup?: Setup) {
  const typed = /\w*$/.exec(text.slice(0, text.indexOf(MARK)))![0];
  const items = (await templates(filetype, text, setup)).filter(({ label }) => label === typed);
  assert.deepEqual(items.map(({ edit }) => edit!.text), expected, `${filetype}: ${text}`);
}

/** The same, where there is one reading. */
export const gives = (filetype: string, text: string, expected: string, setup?: Setup) =>
  readings(filetype, text, [expected], setup);

/** Asserts that the template whose name is typed, or with no name any template, is not offered. */
export async function absent(filetype: string, text: string, setup?: Setup) {
  const typed = /\w*$/.exec(text.slice(0, text.indexOf(MARK)))![0];
  const labels = (await templates(filetype, text, setup)).map(({ label }) => label);
  assert.deepEqual(labels.filter((label) => !typed || label === typed), [], `${filetype}: ${text}`);
}

const AROUND: Record<string, string> = {
  c: "void f() {\n§\n}",
  cpp: "void f() {\n§\n}",
  c_sharp: "class A { void F() {\n§\n} }",
  java: "class A { void f() {\n§\n} }",
  go: "func f() {\n§\n}",
  rust: "fn f() {\n§\n}",
  php: "<?php\n§",
};
export const inFunction = (filetype: string, code: string) =>
  (AROUND[filetype] ?? "§").replace("§", () => code);
/** `postfix`, inside a function where the language needs one. */
export const body = (filetype: string, text: string, expected: string) =>
  postfix(filetype, inFunction(filetype, text), inFunction(filetype, expected));
/** Likewise for `absent`. */
export const none = (filetype: string, text: string) =>
  absent(filetype, inFunction(filetype, text));
