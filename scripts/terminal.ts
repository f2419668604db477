/** A program in a real terminal, on a tmux server of its own. */

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { output } from "./shell.ts";

export interface TerminalOptions {
  columns: number;
  rows: number;
  cwd?: string;
  env?: Record<string, string>;
}

const PATIENCE_MS = 30_000;

export class Terminal implements AsyncDisposable {
  #folder = Deno.makeTempDirSync({ prefix: "sprig-tmux-" });

  static async start(command: string[], options: TerminalOptions): Promise<Terminal> {
    const { columns, rows, ...place } = options;
    const terminal = new Terminal();
    const size = ["-x", String(columns), "-y", String(rows)];
    await terminal.#tmux(["new-session", "-d", ...size, "env", ...command], place);
    return terminal;
  }

  async type(text: string): Promise<void> {
    // An argument that ends in a semicolon would end the command.
    await this.#tmux(["send-keys", "-l", "--", text.replace(/;$/, "\\;")]);
  }

  /** Keys by their tmux names, such as "Enter" and "C-n". */
  async press(...keys: string[]): Promise<void> {
    await this.#tmux(["send-keys", ...keys]);
  }

  screen(): Promise<string> {
    return this.#tmux(["capture-pane", "-p"]);
  }

  colouredScreen(): Promise<string> {
    return this.#tmux(["capture-pane", "-p", "-e", "-N"]);
  }

  async cursor(): Promise<{ x: number; y: number }> {
    const text = await this.#tmux(["display-message", "-p", "#{cursor_x} #{cursor_y}"]);
    const [x, y] = text.split(" ").map(Number);
    return { x, y };
  }

  /** Waits until the screen matches. `nudge` is repeated meanwhile, with time to take effect. */
  async shows(pattern: RegExp, nudge?: () => Promise<void>): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    for (let screen; !pattern.test(screen = await this.screen());) {
      if (Date.now() > deadline) throw new Error(`Expected ${pattern} on this screen:\n${screen}`);
      await nudge?.();
      await sleep(nudge ? 500 : 30);
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    // The server has gone by itself if the program has ended.
    await this.#tmux(["kill-server"]).catch(() => {});
    await Deno.remove(this.#folder, { recursive: true });
  }

  #tmux(args: string[], options?: Deno.CommandOptions): Promise<string> {
    const socket = join(this.#folder, "socket");
    return output(["tmux", "-u", "-f", "/dev/null", "-S", socket, ...args], options);
  }
}
