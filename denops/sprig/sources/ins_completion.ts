/** Hands over to one of the editor's own CTRL-X modes. */

import { custom } from "../base/schema.ts";
import { defineSource } from "../engine/source.ts";

/** The keys that start a completion after CTRL-X, each with CTRL. */
const MODES = "LNKTI]FDVUOSPR";
const WRITTEN = /^(?:<C-X>|\^X)?(?:<C-(.)>|(?:C-|CTRL-|\^)?(.))$/i;

const control = (letter: string) => String.fromCharCode(letter.charCodeAt(0) - 64);

const key = custom(`a key that follows CTRL-X, such as "<C-F>"`, control("N"), (value) => {
  if (typeof value !== "string") return undefined;
  const [, bracketed, bare] = WRITTEN.exec(value.replace(control("X"), "")) ?? [];
  const given = (bracketed ?? bare)?.toUpperCase();
  const mode = [...MODES].find((letter) => given === letter || given === control(letter));
  return mode && control(mode);
});

export const insCompletion = defineSource(key, ({ manual, keyword, menu }, keys) => {
  return menu === "builtin" && (manual || keyword !== "") ? [{ label: keyword, keys }] : [];
});
