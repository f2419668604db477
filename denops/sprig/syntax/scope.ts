import type { Tree } from "./runtime.ts";

/** Owns the trees of one request. They live in wasm memory, which no collector frees. */
export class Scope {
  #trees: Tree[] = [];

  own(tree: Tree): Tree {
    this.#trees.push(tree);
    return tree;
  }

  /** No node of these trees may be used afterwards. */
  dispose(): void {
    for (const tree of this.#trees.splice(0)) tree.delete();
  }

  /** Runs `work`, whose result must be plain data. */
  static async run<T>(work: (scope: Scope) => T | Promise<T>): Promise<T> {
    const scope = new Scope();
    try {
      return await work(scope);
    } finally {
      scope.dispose();
    }
  }
}
