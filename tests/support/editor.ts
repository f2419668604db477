/**
 * Tests that type into real editors: Neovim ("nvim"), the current Vim ("vim") and Vim 9.0 ("vim90").
 *
 * ```ts
 * editorTest("postfix if", async (editor) => {
 *   await editor.open("a.py", "‸");       // writes and edits a file; waits for the backend
 *   await editor.type("irows.if");        // one key at a time; `burst` sends all as typeahead
 *   await editor.accept("if");            // waits for the item, then CTRL-N … CTRL-Y
 *   await editor.expect("if rows:\n    ‸"); // waits for the text; ‸ is the cursor, and optional
 * }, { editors: ["nvim"], config: { … }, plugins: [folder], init: ["set shiftwidth=2"] });
 * ```
 *
 * Each editor starts afresh, which with its backend takes about a second, so put related cases in
 * one test and `open` a file for each. `SPRIG_EDITORS=nvim,vim90` narrows a run. Any error message
 * from the editor (`v:errmsg`) fails the test.
 */

import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { ROOT } from "../../scripts/shell.ts";
import { type EditorName, type EditorProcess, startEditor } from "./editor/process.ts";

export type { EditorName };

export interface EditorOptions {
  /** All three by default. */
  editors?: EditorName[];
  /** `g:sprig`. */
  config?: unknown;
  /** Folders for 'runtimepath'. The test is skipped if one is undefined, as from `plugin()`. */
  plugins?: (string | undefined)[];
  /** Ex commands for the end of the vimrc, such as `lua require("sprig").setup({})`. */
  init?: string[];
  env?: Record<string, string>;
  /** Where sprig is, if not in this checkout. */
  root?: string;
  ignore?: boolean;
}

const EDITORS: EditorName[] = ["nvim", "vim", "vim90"];
const CURSOR = "‸";
const WAIT_MS = 20_000;

/** `value` as a Vim expression. */
export function literal(value: unknown): string {
  return `json_decode('${JSON.stringify(value).replaceAll("'", "''")}')`;
}

/** Each of `keys`, which are written as in a mapping. */
export function keysOf(keys: string): string[] {
  return keys.match(/<Plug>\(.*?\)|<Cmd>.*?<CR>|<[\w-]{2,}>|<\w-.>|[^]/gu) ?? [];
}

export class Editor {
  private constructor(
    readonly name: EditorName,
    /** The editor's working folder, which is removed afterwards. */
    readonly folder: string,
    readonly process: EditorProcess,
  ) {}

  /** For use outside `editorTest`, with `await using`. */
  static async start(name: EditorName, options: EditorOptions = {}): Promise<Editor> {
    const folder = await Deno.realPath(await Deno.makeTempDir({ prefix: "sprig-" }));
    const paths = [options.root ?? ROOT, ...options.plugins ?? []].join(",");
    const vimrc = [
      "set nocompatible hidden noswapfile belloff=all backspace=indent,eol,start",
      "set autoindent expandtab shiftwidth=4 shortmess+=IF ttimeout ttimeoutlen=0",
      // In Vim 9.0 it leaves an error behind when its buffer is wiped.
      "let g:loaded_matchparen = 1",
      // Neovim looks for one whenever a Python file opens, which can take seconds.
      "let g:loaded_python3_provider = 0",
      `let &runtimepath = ${literal(paths)} . ',' . &runtimepath`,
      "filetype plugin indent on",
      ...options.config === undefined ? [] : [`let g:sprig = ${literal(options.config)}`],
      ...options.init ?? [],
    ];
    return new Editor(name, folder, await startEditor(name, folder, vimrc, options.env ?? {}));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.process.stop();
    await Deno.remove(this.folder, { recursive: true });
  }

  /** The value of a Vim expression. */
  async eval<T = unknown>(expression: string): Promise<T> {
    return await this.process.ask({ expression }) as T;
  }

  call<T = unknown>(name: string, ...args: unknown[]): Promise<T> {
    return this.eval(`call('${name}', ${literal(args)})`);
  }

  /** Runs Ex commands, and gives their output. */
  async command(...commands: string[]): Promise<string> {
    return (await this.call<string>("execute", commands)).trim();
  }

  /** Runs a Lua chunk in Neovim, and gives what it returns. */
  lua<T = unknown>(code: string): Promise<T> {
    return this.call("luaeval", `(function() ${code}\nend)()`);
  }

  /** Presses keys, written as in a mapping, and lets the editor come to rest after each. */
  async type(keys: string): Promise<void> {
    for (const key of keysOf(keys)) await this.burst(key);
  }

  /** Presses keys faster than the editor can draw. */
  async burst(keys: string): Promise<void> {
    await this.process.ask({ keys });
  }

  /** Writes a file in the editor's folder, and gives its path. */
  async write(name: string, content: string | Uint8Array): Promise<string> {
    const path = join(this.folder, name);
    await Deno.mkdir(dirname(path), { recursive: true });
    await (typeof content === "string"
      ? Deno.writeTextFile(path, content)
      : Deno.writeFile(path, content));
    return path;
  }

  /** Edits a new file in Normal mode, with the cursor at ‸, and waits until sprig is `ready`. */
  async open(name: string, text = "", { wait = true } = {}): Promise<void> {
    await this.burst("<C-\\><C-N>");
    await this.command("silent! %bwipeout!");
    const path = await this.write(name, text.replace(CURSOR, "") + "\n");
    await this.eval(`execute('edit ' . fnameescape(${literal(path)}))`);
    const before = text.slice(0, Math.max(0, text.indexOf(CURSOR))).split("\n");
    await this.call("cursor", before.length, new TextEncoder().encode(before.at(-1)).length + 1);
    if (wait) await this.ready();
  }

  /** Waits until the backend has attached to the current buffer and has its grammar. */
  async ready(): Promise<void> {
    await this.until("[sprig#buffer#prepare(), !empty(b:_sprig.key) && b:_sprig.call.done][1]");
    await this.request("inspect", { cursor: [0, 0] });
  }

  /** The result of a method of the backend, for the current buffer. */
  request<T = unknown>(method: string, params: unknown = {}): Promise<T> {
    return this.call("sprig#rpc#call", method, params, WAIT_MS, { wait: 1 });
  }

  /** The buffer, with ‸ at the cursor if asked for. */
  async text({ cursor = false } = {}): Promise<string> {
    const [lines, row, head] = await this.eval<[string[], number, string]>(
      "[getline(1, '$'), line('.') - 1, strpart(getline('.'), 0, col('.') - 1)]",
    );
    if (cursor) lines[row] = head + CURSOR + lines[row].slice(head.length);
    return lines.join("\n");
  }

  /** Waits until the buffer holds `text`. With a ‸ in it, the cursor must be there too. */
  expect(text: string): Promise<void> {
    return this.eventually(() => this.text({ cursor: text.includes(CURSOR) }), text);
  }

  /** Waits until `read` gives `expected`, and fails with the difference otherwise. */
  async eventually<T>(read: () => Promise<T>, expected: T, message?: string): Promise<void> {
    const deadline = Date.now() + Number(Deno.env.get("SPRIG_TEST_WAIT_MS") ?? WAIT_MS);
    let actual = await read();
    while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) {
      await delay(10);
      actual = await read();
    }
    assert.deepEqual(actual, expected, message);
  }

  /** Waits until a Vim expression is true. */
  until(expression: string): Promise<void> {
    return this.eventually(
      () => this.eval(`!empty(${expression})`),
      1,
      `Never true: ${expression}`,
    );
  }

  /** The labels in the editor's own menu now. */
  menu(): Promise<string[]> {
    return this.eval(
      "pumvisible() ? map(complete_info(['items']).items, {_, i -> empty(i.abbr) ? i.word : i.abbr}) : []",
    );
  }

  /** Waits until the editor's own menu has `label`, and moves to it with CTRL-N. */
  async select(label: string): Promise<void> {
    await this.until("sprig#complete#is_idle()");
    await this.eventually(async () => {
      const labels = await this.menu();
      return labels.includes(label) ? [label] : labels;
    }, [label]);
    await this.type("<C-N>".repeat((await this.menu()).indexOf(label) + 1));
  }

  async accept(label: string): Promise<void> {
    await this.select(label);
    await this.type("<C-Y>");
  }

  /** What sprig has said so far. */
  async messages(): Promise<string[]> {
    return (await this.command("messages")).split("\n").filter((line) => line.startsWith("sprig:"));
  }

  /** Waits until sprig has said something that contains `text`. */
  said(text: string): Promise<void> {
    return this.eventually(async () => {
      const messages = await this.messages();
      return messages.some((each) => each.includes(text)) || messages;
    }, true);
  }

  /** The rows of the screen. Neovim leaves its menu and floating windows out. */
  screen(): Promise<string[]> {
    return this.eval("DriverScreen()");
  }
}

/** Registers one test for each editor. */
export function editorTest(
  name: string,
  body: (editor: Editor) => Promise<void>,
  options: EditorOptions = {},
): void {
  const chosen = Deno.env.get("SPRIG_EDITORS")?.split(",") ?? EDITORS;
  for (const editorName of options.editors ?? EDITORS) {
    Deno.test({
      name: `${name} (${editorName})`,
      ignore: options.ignore || options.plugins?.includes(undefined) ||
        !chosen.includes(editorName),
      async fn() {
        await using editor = await Editor.start(editorName, options);
        try {
          await body(editor);
          // Neovim 0.11's own syntax file for shell scripts leaves this one.
          assert.match(await editor.eval("v:errmsg"), /^(?:E184: .* ShFoldIfDoFor)?$/);
        } catch (error) {
          const said = await editor.command("messages").catch(String);
          throw new Error(`The editor's messages:\n${said}`, { cause: error });
        }
      },
    });
  }
}
