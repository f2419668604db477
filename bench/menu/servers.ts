/** Neovim with a real menu and a real language server, for the benchmark and the tests. */

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { which } from "../../scripts/shell.ts";
import { type Editor, type EditorOptions, literal } from "../../tests/support/editor.ts";
import { plugin } from "../../tests/support/plugins.ts";

export const SERVERS: Record<string, string[]> = {
  typescript: ["typescript-language-server", "--stdio"],
  python: ["pyright-langserver", "--stdio"],
  c: ["clangd", "--log=error", "--background-index=false"],
};

const PLUGINS = { builtin: [], cmp: ["nvim-cmp", "cmp-nvim-lsp"], blink: ["blink.cmp"] };

export type MenuName = keyof typeof PLUGINS;

/** With `sprig: "source"`, sprig is a source, but the menu sorts without its help. */
export function besideServer(
  menu: MenuName,
  language: string,
  sprig: boolean | "source",
): EditorOptions {
  const [server, plugins] = [SERVERS[language], PLUGINS[menu].map(plugin)];
  return {
    editors: ["nvim"],
    ignore: !which(server[0]) || plugins.includes(undefined),
    plugins,
    init: [
      ...sprig ? [] : ["let g:loaded_sprig = 1"],
      `let g:menu_setup = ${literal({ menu, server, sprig })}`,
      `luafile ${join(import.meta.dirname!, "beside.lua")}`,
    ],
  };
}

export function serverReady(editor: Editor): Promise<void> {
  return editor.until(`luaeval('#vim.lsp.get_clients({ bufnr = 0 })')`);
}

/** Longer than nvim-cmp's debounce and throttle together. */
const QUIET_MS = 130;

/** The menu's labels, once every source has answered and it has stopped changing. */
export async function settledRows(editor: Editor): Promise<string[]> {
  for (let last: string[] | false = false;; await sleep(QUIET_MS)) {
    const rows = await editor.lua<string[] | false>("return menu_rows()");
    if (rows && last && rows.join() === last.join()) return rows;
    last = rows;
  }
}
