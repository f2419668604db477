export interface GrammarOptions {
  ensure_installed: string[];
  auto_install: boolean;
  install_dir: string | undefined;
}
