/** A real editor as a child process, with the driver loaded. */

import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { currentEditor, debianVim } from "../../../scripts/editors.ts";
import { withDeno } from "../../../scripts/shell.ts";

export type EditorName = "nvim" | "vim" | "vim90";

const ANSWER_MS = 30_000;
const DRIVER = join(import.meta.dirname!, "driver.vim");

/** `nvim_ui_attach(80, 24, {})` in MessagePack. With no screen, Neovim never prompts. */
const ATTACH_UI = [
  0x93,
  2,
  0xae,
  ...new TextEncoder().encode("nvim_ui_attach"),
  0x93,
  80,
  24,
  0x80,
];

export interface EditorProcess {
  pid: number;
  exited: Promise<unknown>;
  /** Presses keys or evaluates an expression, and resolves once the editor is idle. */
  ask(request: { keys: string } | { expression: string }): Promise<unknown>;
  stop(): Promise<void>;
}

export async function startEditor(
  name: EditorName,
  folder: string,
  vimrc: string[],
  env: Record<string, string>,
): Promise<EditorProcess> {
  const [init, address] = [join(folder, ".init.vim"), join(folder, ".socket")];
  await Deno.writeTextFile(init, [...vimrc, `source ${DRIVER.replaceAll(" ", "\\ ")}`].join("\n"));
  const program = await (name === "vim90" ? debianVim() : currentEditor(name));
  const server = createServer().listen(address);
  const flags = name === "nvim" ? ["--embed"] : ["--not-a-term", "-T", "xterm"];
  const child = new Deno.Command(program, {
    args: ["--clean", "-n", ...flags, "-u", init],
    cwd: folder,
    env: {
      ...withDeno(),
      LC_ALL: "C.UTF-8",
      LINES: "24",
      COLUMNS: "80",
      TMPDIR: folder,
      XDG_STATE_HOME: join(folder, ".state"),
      SPRIG_TEST_SOCKET: address,
      ...env,
    },
    stdin: "piped",
    stdout: "null",
    stderr: "null",
  }).spawn();
  const input = child.stdin.getWriter();
  if (name === "nvim") await input.write(new Uint8Array(ATTACH_UI));

  const kill = () => {
    try {
      child.kill("SIGKILL");
    } catch {
      // It has exited already.
    }
  };
  /** An editor that is stuck is killed, which fails whatever waits for it. */
  async function inTime<T>(work: Promise<T>): Promise<T> {
    const timer = setTimeout(kill, ANSWER_MS);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
    }
  }

  const [socket] = await inTime(
    Promise.race([once(server, "connection"), child.status.then(() => [])]),
  )
    .finally(() => server.close()) as [Socket?];
  if (!socket) throw new Error(`${name} did not start.`);
  socket.on("error", () => socket.destroy());
  const lines = createInterface({ input: socket }).on("error", () => {})[Symbol.asyncIterator]();

  return {
    pid: child.pid,
    exited: child.status,
    async ask(request) {
      socket.write(JSON.stringify(request) + "\n");
      const { value: line } = await inTime(
        Promise.race([lines.next(), child.status.then(() => ({ value: "" }))]),
      );
      const what = JSON.stringify(request).slice(0, 200);
      if (!line) throw new Error(`${name} exited or hung at ${what}`);
      const { value, error } = JSON.parse(line);
      if (error) throw new Error(`${error}, at ${what}`);
      return value;
    },
    async stop() {
      socket.write(JSON.stringify({ keys: "<C-\\><C-N>:qall!<CR>" }) + "\n");
      const timer = setTimeout(kill, 3000);
      await child.status;
      clearTimeout(timer);
      socket.destroy();
      await input.close().catch(() => {});
    },
  };
}
