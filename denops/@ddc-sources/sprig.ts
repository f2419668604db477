/**
 * The ddc.vim source, named "sprig". It only carries lists from `autoload/sprig/ddc.vim`, and
 * declares the little of ddc's interface that it uses, so that it loads with no download.
 */

interface Item {
  word: string;
  info: string;
}

interface SourceOptions {
  minManualCompleteLength: number;
  isVolatile: boolean;
}

interface Arguments {
  denops: { call(name: string, ...args: unknown[]): Promise<unknown> };
  context: { event: string };
  sourceOptions?: SourceOptions;
}

interface List {
  /** In bytes, or -1 if there are no items. */
  start: number;
  items: Item[];
}

const MAX_POLL_MS = 20;

/** A source has no other way to set options of its own. ddc reads them after asking for the position. */
function setDefaults(options: SourceOptions): void {
  // ddc's default of 1 would drop the list where nothing is typed yet.
  if (options.minManualCompleteLength === 1) options.minManualCompleteLength = 0;
  // A key that aborts an update leaves an empty list in ddc's cache, for the rest of the word.
  options.isVolatile = true;
}

export class Source {
  /** ddc sets this to the name or alias that the user gave. */
  name = "sprig";
  apiVersion = 6;
  isBytePos = true;

  #items: Item[] = [];
  /** Counts ddc's completions. A manual one or an update may overlap with that of a key. */
  #latest = 0;

  params(): Record<string, never> {
    return {};
  }

  onInit(): void {}

  /**
   * Only the items say where they start, so they are fetched here, and by polling. ddc's own
   * `onCallback` is revoked by any event, even one that ddc then skips, which leaves no menu. And a
   * notification from Vim waits 40 ms in its socket, unless this side sends something.
   */
  async getCompletePosition({ denops, context, sourceOptions }: Arguments): Promise<number> {
    if (sourceOptions) setDefaults(sourceOptions);
    const completion = ++this.#latest;
    let list = await denops.call("sprig#ddc#request", context.event === "Manual") as List | null;
    for (let round = 1; !list && completion === this.#latest; round++) {
      await new Promise((resolve) => setTimeout(resolve, Math.min(round, MAX_POLL_MS)));
      list = await denops.call("sprig#ddc#list") as List | null;
    }
    // ddc has aborted the earlier one. If that went on to gather, ddc would cache an empty list
    // for this position, and show it in place of the later one's.
    if (!list || completion !== this.#latest) return -1;
    this.#items = list.items;
    return list.start;
  }

  /** Being incomplete keeps ddc from reusing the list after the next key. */
  gather(): Promise<{ items: Item[]; isIncomplete: true }> {
    return Promise.resolve({ items: this.#items, isIncomplete: true });
  }

  getPreviewer({ item }: { item: Item }): { kind: "text" | "empty"; contents?: string[] } {
    return item.info ? { kind: "text", contents: item.info.split("\n") } : { kind: "empty" };
  }

  async onCompleteDone({ denops, userData }: Arguments & { userData: unknown }): Promise<void> {
    await denops.call("sprig#ddc#done", userData);
  }
}
