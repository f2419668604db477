import { initialsOf, isScattered, type Name, type Shortlist } from "./shortlist.ts";

/** A branch with more names splits them by their next character. */
const MAX_LEAF = 32;
/** A search reads at most this many names, so that a keystroke costs the same in any file. */
const MAX_READS = 1500;
/**
 * Among more names, a few letters are scattered through hundreds by chance. So a search that is not
 * thorough wants them in a row or as an abbreviation, from the start of a part: `name` or `gn` for
 * `getName`. And it takes only the first few, since a further letter will find the rest.
 */
const MANY_NAMES = 3000;
const FEW_LOOSE = 8;

interface Branch<T> {
  names: T[];
  children?: Map<string, Branch<T>>;
}

/** A set of names that can be searched in bounded time: a burst trie, and a row of their masks. */
export class Lexicon<T extends Name> {
  readonly #root: Branch<T> = { names: [] };
  readonly #slots = new Map<string, number>();
  readonly #names: T[] = [];
  /** For each name its mask, and then the mask of its initials. */
  #masks = new Int32Array(128);

  get size(): number {
    return this.#names.length;
  }

  get(text: string): T | undefined {
    return this.#names[this.#slots.get(text) ?? this.#names.length];
  }

  /** It must not be there yet. */
  add(name: T): void {
    const slot = this.#names.push(name) - 1;
    if (2 * slot === this.#masks.length) {
      const grown = new Int32Array(4 * slot);
      grown.set(this.#masks);
      this.#masks = grown;
    }
    this.#masks[2 * slot] = name.mask;
    this.#masks[2 * slot + 1] = initialsOf(name);
    this.#slots.set(name.text, slot);
    insert(this.#root, name, 0);
  }

  delete(name: T): void {
    const slot = this.#slots.get(name.text)!;
    const last = this.#names.pop()!;
    if (last !== name) {
      this.#names[slot] = last;
      this.#masks.copyWithin(2 * slot, 2 * this.size, 2 * this.size + 2);
      this.#slots.set(last.text, slot);
    }
    this.#slots.delete(name.text);
    remove(this.#root, name, 0);
  }

  /**
   * Calls `visit` with the names that may belong on `list`, for as long as it has room. A
   * `thorough` search takes the time to miss none.
   */
  search(list: Shortlist<unknown>, thorough: boolean, visit: (name: T) => void): void {
    const { lower, mask } = list.typed;
    const most = thorough ? Infinity : MAX_READS;
    let start: Branch<T> | undefined = this.#root;
    for (let at = 0; at < lower.length && start?.children; at++) {
      start = start.children.get(lower[at]);
    }
    // Breadth first, which finds the shorter names.
    const queue = start ? [start] : [];
    for (let at = 0, reads = 0; at < queue.length && reads < most && !list.isFull; at++) {
      const { names, children } = queue[at];
      for (const name of names) visit(name);
      reads += names.length;
      if (children) queue.push(...children.values());
    }

    if (!list.wantsLooser) return;
    const [masks, size] = [this.#masks, this.#names.length];
    const isStrict = !thorough && size > MANY_NAMES;
    const initial = isStrict ? initialsOf(list.typed, 1) : 0;
    for (let slot = 0, reads = 0, taken = 0; slot < size && taken < FEW_LOOSE; slot++) {
      if ((masks[2 * slot] & mask) !== mask || (masks[2 * slot + 1] & initial) !== initial) {
        continue;
      }
      const name = this.#names[slot];
      if (!isStrict) visit(name);
      else if (!isScattered(list.typed, name) && list.wants(name)) visit(name), taken++;
      if (++reads >= most || !list.wantsLooser) break;
    }
  }
}

function insert<T extends Name>(branch: Branch<T>, name: T, depth: number): void {
  for (; branch.children && depth < name.lower.length; depth++) {
    let child = branch.children.get(name.lower[depth]);
    if (!child) branch.children.set(name.lower[depth], child = { names: [] });
    branch = child;
  }
  if (branch.names.push(name) <= MAX_LEAF || branch.children) return;
  branch.children = new Map();
  for (const each of branch.names.splice(0)) insert(branch, each, depth);
}

/** Returns whether `branch` is empty now. */
function remove<T extends Name>(branch: Branch<T>, name: T, depth: number): boolean {
  const key = name.lower[depth];
  const child = branch.children?.get(key);
  if (!child) branch.names.splice(branch.names.indexOf(name), 1);
  else if (remove(child, name, depth + 1)) branch.children!.delete(key);
  return branch.names.length === 0 && !branch.children?.size;
}
