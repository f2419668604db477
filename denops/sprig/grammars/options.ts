/** The configuration key `grammars`. */

/** A user's language: one of `wasm`, `package` and `git`, or none to add to a pinned language. */
export interface LanguageOptions {
  wasm?: string;
  package?: string;
  version?: string;
  /** In the package. Without it, the package's C source is compiled. */
  file?: string;
  git?: string;
  revision?: string;
  folder?: string;
  sha256?: string;
  requires?: string[];
  filetypes?: string[];
  extensions?: string[];
}

export interface GrammarOptions {
  ensure_installed: string[];
  auto_install: boolean;
  install_dir: string | undefined;
  languages: Record<string, LanguageOptions>;
}
