/**
 * What the editor client and the backend say to each other.
 *
 * Under either host the client sends a `Request` and gets one `Reply`: as the
 * JSON-RPC request `sprig/call` over stdio, or as denops.ts lays down under
 * denops. The backend never speaks first, because Vim 9.0 mistakes
 * a request from a server for a reply.
 *
 * Lines count from 0 and columns are bytes from 0. A byte that is not valid
 * UTF-8, or is NUL, travels as the code point U+10FF00 + byte in both
 * directions, and counts as one column.
 */

import type { Opinion, Standing } from "../completion/ranking/standing.ts";
import type { Menu } from "../engine/source.ts";
import type { DocumentOptions } from "../text/document.ts";
import type { Stop } from "../text/edit.ts";

export type Point = [line: number, column: number];

export interface Request {
  method: string;
  params?: unknown;
  /** What changed in the buffers that the method needs. The first is the one it acts on. */
  buffers?: BufferSync[];
}

export interface BufferSync {
  id: number;
  /** Names the state that the buffer is in now. Edits made for this state carry it back. */
  tick: number;
  /** All lines, when the backend has no copy yet or has asked for one. */
  lines?: string[];
  /** Replaces the lines from `start` up to, but without, `end` of the copy whose tick is `base`. */
  change?: { base: number; start: number; end: number; lines: string[] };
  /** Sent with `lines`, and again whenever any of it changes. `config` is `b:sprig`. */
  options?: DocumentOptions;
}

export interface Reply {
  /** The method's result. While `call` is set, a partial one if there is any. */
  result?: unknown;
  /** Why the method failed, as a sentence for the user. */
  error?: string;
  /** Set while the method still runs: send `resume` with it for the next reply. */
  call?: number;
  /** Questions for the editor. Send `answer` for each, whenever it is ready. */
  asks?: Ask[];
  /** To show to the user. The backend has already dropped repeats. */
  messages?: Message[];
  /** The method did not run, because these buffers are out of step: send their `lines`. */
  resync?: number[];
  /** The method did not run, because the backend is new: send `configure` and all `lines`. */
  unconfigured?: true;
}

/** Answered by `sprig#ask#{name}#answer(args, Reply)`. */
export interface Ask {
  id: number;
  name: string;
  args: unknown;
}

export interface Message {
  level: "info" | "warn" | "error";
  text: string;
}

export interface WireChange {
  start: Point;
  end: Point;
  /** The new text, split at line breaks. */
  lines: string[];
}

/** The input of the one apply step. */
export interface WireEdit {
  /** The buffer state that it was made for. */
  tick: number;
  /** Each trimmed to what differs, and last in the buffer first, so they apply in this order. */
  changes: WireChange[];
  /** Where the cursor ends, after the last tab stop, in the changed buffer. Absent: it keeps its place. */
  cursor?: Point;
  /** In the changed buffer, in order of position. Indices start at 1, and equal ones mirror each other. */
  stops?: (Omit<Stop, "start" | "end"> & { start: Point; end: Point })[];
}

export interface WireItem {
  label: string;
  /** The name of the source that made it. */
  source: string;
  /** An LSP kind's name, such as "Snippet". */
  kind: string;
  /** The column where the text that it was matched against starts. */
  start: number;
  /** What replaces the text from `start` to the cursor while it is selected. One line. */
  word: string;
  detail?: string;
  /** Markdown: the description, and a preview of the resulting code. */
  documentation?: string;
  /** Applies to the text as it was typed, without `word`. Absent: `word` is the whole result. */
  edit?: WireEdit;
  /**
   * `sprig#hook#{name}#accepted(args)` runs once the item is applied, in the same undo step.
   * With `describes`, `sprig#hook#{name}#describe(args, Reply)` gives its documentation.
   */
  hook?: { name: string; args: unknown; describes?: boolean };
  /** For nvim-cmp and blink.cmp: where it belongs among their other sources' items. */
  standing?: Standing;
}

/** The methods of the client's core. Features declare theirs under `methods/`. */
export interface CoreMethods {
  /** First, and whenever the configuration changes. An editor function in it is `{ "$function": id }`. */
  configure(params: {
    config: unknown;
    runtimepath: string[];
    editor: "vim" | "nvim";
    host: "stdio" | "denops";
  }): null;
  /** Starts parsing a buffer, and gives the settings that the editor acts on by itself. */
  attach(): {
    enabled: boolean;
    /** `auto`: true, false, or "auto" for "unless another completion plugin is loaded". */
    menu: { auto: boolean | "auto" };
    /** Which keys add punctuation: `on_enter`, `on_space` and the rest of `WAYS_IN`. */
    punctuation: Record<string, boolean>;
  };
  close(params: { id: number }): null;
  /**
   * Cancels the completion before it. Every result, partial or not, is the whole list in its final
   * order. With `keys` the editor types those after CTRL-X, in place of showing a menu. `server` says
   * that a language server is attached, and `accepted` has the names accepted since the last call.
   */
  complete(
    params: { cursor: Point; manual: boolean; menu: Menu; server?: true; accepted?: string[] },
  ): {
    items: WireItem[];
    /** For nvim-cmp and blink.cmp. */
    opinion?: Opinion;
    keys?: string;
  };
  /** The lines of `:Sprig inspect`. */
  inspect(params: { cursor: Point }): string[];
  /** The lines of `:Sprig config`. */
  config(): string[];
  /** The lines of `:Sprig log`. */
  log(): string[];
  /** The backend's copy of the buffer. */
  lines(): string[];
  /** The empty round trip. */
  ping(): { pid: number };
  resume(params: { call: number }): unknown;
  cancel(params: { call: number }): null;
  answer(params: { id: number; value?: unknown; error?: string }): null;
}
