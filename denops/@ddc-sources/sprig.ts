/**
 * The ddc.vim source, named "sprig". It only carries lists from `autoload/sprig/ddc.vim`, and
 * declares the little of ddc's interface that it uses, so that it loads with no download.
 */

interface Item {
  word: string;
  info: string;
}

interface Arguments {
  denops: {
    name: string;
    dispatcher: Record<string, (...args: unknown[]) => unknown>;
    call(name: string, ...args: unknown[]): Promise<unknown>;
  };
  context: { event: string };
}

interface List {
  /** In bytes, or -1 if there are no items. */
  start: number;
  items: Item[];
}

export class Source {
  /** ddc sets this to the name or alias that the user gave. */
  name = "sprig";
  apiVersion = 6;
  isBytePos = true;

  #requests = 0;
  #items: Item[] = [];

  params(): Record<string, never> {
    return {};
  }

  onInit(): void {}

  /**
   * Only the items say where they start, so they are fetched here. ddc's own `onCallback` does not
   * serve: any event revokes it, even one that ddc then skips as a repeat, which leaves no menu.
   */
  async getCompletePosition({ denops, context }: Arguments): Promise<number> {
    const method = `${this.name}/${++this.#requests}`;
    const answer = new Promise((resolve) => denops.dispatcher[method] = resolve);
    try {
      await denops.call("sprig#ddc#request", denops.name, method, context.event === "Manual");
      const { start, items } = await answer as List;
      this.#items = items;
      return start;
    } finally {
      delete denops.dispatcher[method];
    }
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
