import type { Edit } from "../text/edit.ts";

/** An edit that has passed every check, or the reason why there is none. */
export type Outcome = { edit: Edit } | { refusal: string };

/** Its message completes "<action> is refused: ". */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
