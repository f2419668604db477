/** The names that the user has accepted from a menu since the backend started, in any buffer. */

import type { Workspace } from "../../engine/workspace.ts";

const MAX_NAMES = 100;
/**
 * What the latest one adds to its score. Where the file has the name, its uses there say most of
 * it already. Where it has none, this stands in for a use some way above.
 */
const [BONUS_IN_FILE, BONUS_ELSEWHERE] = [0.5, 4];

class Accepted {
  /** The latest comes last. */
  names: string[] = [];

  add(name: string): void {
    this.names = [...this.names.filter((each) => each !== name), name].slice(-MAX_NAMES);
  }

  /** It falls to half as other names are accepted. */
  bonus(name: string, isInFile: boolean): number {
    const at = this.names.indexOf(name);
    if (at < 0) return 0;
    const age = (this.names.length - 1 - at) / MAX_NAMES;
    return (isInFile ? BONUS_IN_FILE : BONUS_ELSEWHERE) * (1 - age / 2);
  }
}

const memories = new WeakMap<Workspace, Accepted>();

export function acceptedIn(workspace: Workspace): Accepted {
  if (!memories.has(workspace)) memories.set(workspace, new Accepted());
  return memories.get(workspace)!;
}
