/** The configuration key `grammars`. */

import { boolean, list, object, optional, type Parsed, record, string } from "../base/schema.ts";

const text = optional(string());
const words = optional(list(string()));

/** A user's language: one of `wasm`, `package` and `git`, or none to add to a pinned language. */
const languageOptions = object({
  wasm: text,
  package: text,
  version: text,
  /** In the package. Without it, the package's C source is compiled. */
  file: text,
  git: text,
  revision: text,
  folder: text,
  sha256: text,
  requires: words,
  filetypes: words,
  extensions: words,
});

export const grammarOptions = object({
  ensure_installed: list(string()),
  auto_install: boolean(true),
  install_dir: text,
  languages: record(languageOptions),
});

export type LanguageOptions = Partial<Parsed<typeof languageOptions>>;
export type GrammarOptions = Parsed<typeof grammarOptions>;
